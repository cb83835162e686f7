"""The course's own problems as the bank lists them, whatever state their files are in."""

import re
from dataclasses import dataclass
from functools import lru_cache

from grader.bank.catalogue import shared_id
from grader.bank.loading import load_problem
from grader.bank.problem import Problem
from grader.documents.views import View
from grader.errors import InputError
from grader.files.text import stamp_of
from grader.files.yaml_tree import parse_yaml
from grader.web.course.editor.wording import fault_text
from grader.web.course.site import opened
from grader.web.place import time_text
from grader.workflows.course.editing.deleting import deleted_problems
from grader.workflows.course.editing.own_files import PROBLEMS, OwnFile, own_files

_TITLE_LINE = re.compile(r"""^title:[ \t]*["']?(\w.{0,199}?)["']?(?:\s+#.*)?\s*$""", re.MULTILINE)


@dataclass(frozen=True)
class Listed:
    own: OwnFile
    id: str
    problem: Problem | None = None  # None for a faulty file, and for a draft alone
    fault: InputError | None = None


def listed_files() -> list[Listed]:
    stamps = tuple(map(stamp_of, sorted((opened().folder / PROBLEMS).rglob("*"))))  # the pictures' too
    return _read(tuple(own_files(opened())), stamps)


@lru_cache(maxsize=1)
def _read(files: tuple[OwnFile, ...], stamps: object) -> list[Listed]:
    ids = {own: own.id for own in files}

    def listed(own: OwnFile) -> Listed:
        if not ids[own]:
            return Listed(own, "")
        if twin := next((other for other in files if other != own and ids[other] == ids[own]), None):
            return Listed(own, ids[own], fault=shared_id(ids[own], own.path, twin.path))
        try:
            return Listed(own, ids[own], load_problem(parse_yaml(own.read(own.path), str(own.path))))
        except InputError as fault:
            return Listed(own, ids[own], fault=fault)

    return list(map(listed, files))


def own_view(listed: Listed) -> View:
    return {
        "name": listed.own.name,
        "title": listed.problem.title if listed.problem else title_of(listed.own),
        "fault": fault_text(listed.fault, listed.own) if listed.fault else "",
        "has_draft": listed.own.draft.is_file(),
    }


def deleted_views() -> list[View]:
    return [
        {"name": one.name, "title": title_of(one.kept), "when": time_text(one.when)}
        for one in deleted_problems(opened())
    ]


def title_of(own: OwnFile) -> str:
    """Read without parsing, since the text may be faulty."""
    stated = _TITLE_LINE.search(own.text_in(own.latest)) if own.latest else None
    return stated[1] if stated else own.name
