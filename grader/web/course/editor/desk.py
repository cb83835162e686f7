"""All that the editor's form holds. The server keeps nothing of it between requests."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from flask import request

from grader.bank.problem import Problem
from grader.classroom import PART_LETTERS, part_label
from grader.files.wording import fill
from grader.web.course.site import opened
from grader.web.place import posted_texts, words
from grader.workflows.course.editing.own_files import OwnFile, as_typed, file_named, free_id, new_file

MOST_SEED = 10**6
GIVEN_FIELD = "given-"


@dataclass(frozen=True)
class Desk:
    own: OwnFile
    text: str
    edition: str  # of the file that the text began from
    seed: int = 1
    checked: str = ""  # the digest of the text that the full check was asked for
    givens: Mapping[str, str] = field(default_factory=dict)  # set by hand
    answers: Mapping[str, str] = field(default_factory=dict)  # by label
    is_live: bool = False  # sent by the script, which keeps the last good preview itself

    def givens_of(self, problem: Problem) -> dict[str, str]:
        """Without those that the text no longer has."""
        return {name: text for name, text in self.givens.items() if name in problem.given}


def opened_desk(own: OwnFile | None) -> Desk:
    """Without a file, on a small working example."""
    if own is None or own.latest is None:
        say = words("editor")["new"]
        return Desk(new_file(opened()), fill(say["text"], id=free_id(opened(), say["id"])), "")
    seed, checked = request.args.get("seed", 1, int) % MOST_SEED, request.args.get("checked", "")
    return Desk(own, own.text_in(own.latest), own.edition, seed, checked)


def posted_desk() -> Desk:
    """If the file has gone meanwhile, the text is that of a new problem."""
    form = request.form
    givens = {name.removeprefix(GIVEN_FIELD): text for name, text in form.items() if name.startswith(GIVEN_FIELD)}
    return Desk(
        own=file_named(opened(), form.get("file", "")) or new_file(opened()),
        text=as_typed(form["text"]),
        edition=form.get("edition", ""),
        seed=form.get("seed", 1, int) % MOST_SEED,
        checked=form.get("checked", ""),
        givens={name: text.strip() for name, text in givens.items() if text.strip()},
        answers=posted_texts(part_label(1, index) for index in range(len(PART_LETTERS))),
        is_live="live" in form,
    )
