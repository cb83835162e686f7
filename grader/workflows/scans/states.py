"""Where each box of one student's scanned pages stands."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from grader.classroom import Person, Typed
from grader.ledger.counting import Ledger
from grader.ledger.sameness import gist
from grader.marking.marks import Verdict
from grader.marking.results import Part, Result
from grader.record.database import Record
from grader.record.scans import KeptBox, Page, looked_over, page_of

State = Literal["waiting", "accepted", "blank", "decided"]
_RIGHT = (Verdict.CORRECT, Verdict.CARRIED)


@dataclass(frozen=True)
class BoxState:
    page: Page
    box: KeptBox
    person: Person | None  # nobody's yet, on a row's page
    state: State
    text: str  # as the lecturer confirmed it, or else as it was read
    written_on: tuple[Page, ...] = ()  # the pages in whose loose writing the lecturer should seek its answer
    is_unseen: bool = False  # its points rest on the machine's word alone


def states_on(
    record: Record, pages: Sequence[Page], result: Result, ledger: Ledger, waiting: Container[tuple[int | None, str]]
) -> Iterator[BoxState]:
    """`waiting` are the student's `waiting_boxes`."""
    parts = {part.label: part for part in result.parts}
    person, seen = result.sheet.person, looked_over(record, result.sheet.person.id)
    written_on = tuple(sorted((page for page in pages if page.loose_writing), key=lambda page: page.page))
    last_words: dict[tuple[int | None, str], Typed] = {
        (page_of(entry), label): typed
        for entry in ledger.history.entries
        if ledger.history.stands(entry)
        for label, typed in entry.answers.items()
    }
    for page in pages:
        for box in page.answer_boxes:
            typed, part = last_words.get((page.id, box.label)), parts.get(box.label)
            state = "waiting" if (page.id, box.label) in waiting else _settled_state(typed, part)
            text = typed.text if typed and not typed.is_scanned else box.handwriting.text
            is_sought = state == "waiting" and (box.handwriting.lacks_answer or not text)
            is_unseen = _needs_a_look(state, page, box, part) and box.label not in seen.get(page.id, ())
            yield BoxState(page, box, person, state, text, written_on if is_sought else (), is_unseen)


def _settled_state(typed: Typed | None, part: Part | None) -> State:
    if typed is None:
        return "blank"
    is_marked_right = part and part.mark.verdict in _RIGHT and gist(typed.text) == gist(part.mark.text)
    return "accepted" if typed.is_scanned and is_marked_right else "decided"


def _needs_a_look(state: State, page: Page, box: KeptBox, part: Part | None) -> bool:
    if state == "waiting" or not part or not part.out_of or part.override:
        return False
    if part.mark.verdict is not Verdict.BLANK:
        return state == "accepted"
    # While its answer was sought, an empty box was in the picture only if the writing was on its own page.
    return state == "blank" or (box.handwriting.blank and not page.loose_writing)
