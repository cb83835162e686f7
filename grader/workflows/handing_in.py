"""Answers that arrive through the browser: a student's own, and those that the lecturer types from paper."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import takewhile
from typing import Literal

from grader.classroom import Submission, Typed
from grader.reading.answer import LONGEST_ANSWER
from grader.record.allowances import set_extension, set_extra_attempts, set_finished
from grader.record.drafts import add_to_draft, drop_draft
from grader.record.history import BROWSER, PAPER, Entry, history_of
from grader.record.submissions import add_submission
from grader.variants.sheet import Sheet
from grader.workflows.run import Run
from grader.workflows.standing import Closure, Standing, standing_of

Refusal = Closure | Literal["stale", "too-long", "empty"]


def labels_on(sheet: Sheet) -> list[str]:
    return [label for task in sheet.tasks for label in task.labels.values()]


def counted_texts(run: Run, history: Sequence[Entry]) -> dict[str, str]:
    return {label: typed.text for label, typed in _counted_answers(run, history).items()}


def still_counts(run: Run, entry: Entry, history: Sequence[Entry]) -> bool:
    return entry.texts.items() <= counted_texts(run, history).items()


def edition_of(sheet: Sheet, history: Sequence[Entry]) -> str:
    """A form is stale once answers have come by any route, or a problem was added. answers.js reads the first part."""
    return f"{sum(entry.source == BROWSER for entry in history)}-{len(history)}-{len(sheet.tasks)}"


def filled_in(texts: Mapping[str, str]) -> dict[str, str]:
    """What is worth keeping of a stale form: its empty fields may hide answers that it never showed."""
    return {label: text for label, text in texts.items() if text}


def save_form(run: Run, sheet: Sheet, texts: Mapping[str, str], edition: str) -> None:
    """As a draft."""
    with run.record.transaction():
        is_current = edition == edition_of(sheet, history_of(run.record, sheet.person.id))
        add_to_draft(run.record, sheet.person.id, texts if is_current else filled_in(texts))


def hand_in(run: Run, sheet: Sheet, texts: Mapping[str, str], edition: str, now: datetime) -> int | Refusal:
    """The number of the attempt, which is on the disk by then; or why the texts were only kept as a draft."""
    student = sheet.person.id
    answers = {label: texts.get(label, "") for label in labels_on(sheet)}
    with run.record.transaction():
        standing = standing_of(run, student, now)
        if _repeats_last_attempt(run, sheet, standing, answers, edition):
            return len(standing.attempts)
        if refusal := standing.closure or _fault_of(answers, edition == edition_of(sheet, standing.history)):
            save_form(run, sheet, answers, edition)
            return refusal
        typed = {label: Typed(text) for label, text in answers.items()}
        add_submission(run.record, BROWSER, Submission(student, typed, now))
        drop_draft(run.record, student)
    return len(standing.attempts) + 1


def enter_from_paper(run: Run, sheet: Sheet, texts: Mapping[str, str], edition: str | None) -> Refusal | None:
    """Without a time, since the lecturer's typing does not make a sheet late. An untouched answer keeps its doubt."""
    with run.record.transaction():
        history = history_of(run.record, sheet.person.id)
        counted = _counted_answers(run, history)
        untouched = {label: typed for label, typed in counted.items() if texts.get(label) == typed.text}
        answers = {label: untouched.get(label, Typed(text)) for label, text in texts.items()}
        if answers == untouched:
            return None
        fault = _fault_of(texts, edition in (None, edition_of(sheet, history)))
        if fault not in (None, "empty"):  # a blank sheet is a sheet handed in
            return fault
        add_submission(run.record, PAPER, Submission(sheet.person.id, answers))
    return None


def allow(run: Run, standing: Standing, extension: datetime | None, extra_attempts: int) -> None:
    """More time or another attempt also reopens the sheet of a student who had finished."""
    with run.record.transaction():
        if extension != standing.extension:
            set_extension(run.record, standing.student, extension)
        if extra_attempts != standing.extra_attempts:
            set_extra_attempts(run.record, standing.student, extra_attempts)
        has_more_time = extension is not None and extension != standing.extension and extension > standing.now
        if standing.has_finished and (has_more_time or extra_attempts > standing.extra_attempts):
            set_finished(run.record, standing.student, False)


def _counted_answers(run: Run, history: Sequence[Entry]) -> dict[str, Typed]:
    """By label, the answers of one student's history that are marked."""
    return next(iter(run.answers([entry.submission for entry in history]).values()), {})


def _repeats_last_attempt(run: Run, sheet: Sheet, standing: Standing, answers: Mapping[str, str], edition: str) -> bool:
    """A double click, a form sent again, or answers that have not changed since."""
    if not standing.attempts or (last := standing.attempts[-1]).texts != answers:
        return False
    before = list(takewhile(lambda entry: entry is not last, standing.history))
    return edition == edition_of(sheet, before) or still_counts(run, last, standing.history)


def _fault_of(answers: Mapping[str, str], is_current: bool) -> Refusal | None:
    if not is_current:
        return "stale"
    if any(len(text) > LONGEST_ANSWER for text in answers.values()):
        return "too-long"
    return None if any(answers.values()) else "empty"
