"""What a form showed when it was opened, so that what was typed in it can be told from what merely stood there."""

import json
import zlib
from collections.abc import Mapping

from grader.ledger.counting import Ledger
from grader.variants.sheet import Sheet

_MARK_LENGTH = 8


def labels_on(sheet: Sheet) -> list[str]:
    return [label for task in sheet.tasks for label in task.labels.values()]


def manual_labels_on(sheet: Sheet) -> list[str]:
    return [task.labels[step.name] for task in sheet.tasks for step in task.problem.asked if step.is_manual]


def edition_of(sheet: Sheet, ledger: Ledger, shown: Mapping[str, str]) -> str:
    """For a hidden field: the number of attempts (answers.js reads it), what counts, and a mark of each field."""
    marks = "".join(_mark(shown.get(label, "")) for label in labels_on(sheet))
    return f"{len(ledger.attempts)}-{_state(sheet, ledger)}-{marks}"


def attempts_before(edition: str) -> str:
    return edition.partition("-")[0]


def is_current(edition: str, sheet: Sheet, ledger: Ledger) -> bool:
    """A form is outdated once other answers count, or the sheet has other problems."""
    return edition.split("-")[1:2] == [_state(sheet, ledger)]


def touched(texts: Mapping[str, str], edition: str, sheet: Sheet) -> dict[str, str]:
    """The fields that do not say what the form showed. One that it has no mark of is taken to have been empty."""
    marks = edition.split("-")[-1]
    shown = {
        label: marks[start : start + _MARK_LENGTH]
        for label, start in zip(labels_on(sheet), range(0, len(marks) - _MARK_LENGTH + 1, _MARK_LENGTH), strict=False)
    }
    return {label: text for label, text in texts.items() if _mark(text) != shown.get(label, _mark(""))}


def _state(sheet: Sheet, ledger: Ledger) -> str:
    counting = sorted((label, text) for label, text in ledger.own_texts.items() if text)
    return _mark(json.dumps([counting, len(sheet.tasks), ledger.variants, ledger.row]))


def _mark(text: str) -> str:
    """A browser drops the line breaks of a field's value."""
    return f"{zlib.crc32(''.join(text.strip().splitlines()).encode(errors='replace')):08x}"
