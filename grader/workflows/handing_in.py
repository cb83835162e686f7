"""Answers that arrive through the browser: a student's own, and those that the lecturer types from paper."""

from collections.abc import Mapping, Sequence
from datetime import datetime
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


def counted_answers(run: Run, history: Sequence[Entry]) -> dict[str, Typed]:
    """By label, the answers of one student's history that are marked."""
    return next(iter(run.answers([entry.submission for entry in history]).values()), {})


def edition_of(sheet: Sheet, attempts_used: int) -> str:
    """A form is stale once its student has handed in elsewhere or has been given another problem."""
    return f"{attempts_used}-{len(sheet.tasks)}"


def hand_in(run: Run, sheet: Sheet, texts: Mapping[str, str], edition: str, now: datetime) -> int | Refusal:
    """The number of the attempt, which is on the disk by then; or why the texts were only kept as a draft."""
    student = sheet.person.id
    answers = {label: texts.get(label, "") for label in labels_on(sheet)}
    with run.record.transaction():
        standing = standing_of(run, student, now)
        if repeated := _repeated_attempt(sheet, standing, answers, edition):
            return repeated
        if refusal := standing.closure or _fault_of(answers, edition == edition_of(sheet, len(standing.attempts))):
            add_to_draft(
                run.record, student, {label: text for label, text in answers.items() if text or refusal != "stale"}
            )
            return refusal
        add_submission(run.record, BROWSER, Submission(student, _typed(answers), now))
        drop_draft(run.record, student)
    return len(standing.attempts) + 1


def enter_from_paper(run: Run, sheet: Sheet, texts: Mapping[str, str]) -> None:
    """Without a time, since the lecturer's typing does not make a sheet late."""
    student = sheet.person.id
    answers = _typed({label: texts[label] for label in labels_on(sheet) if label in texts})
    with run.record.transaction():
        if answers != counted_answers(run, history_of(run.record, student)):
            add_submission(run.record, PAPER, Submission(student, answers))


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


def _repeated_attempt(sheet: Sheet, standing: Standing, answers: Mapping[str, str], edition: str) -> int | None:
    """A double click, a form sent again, or answers that have not changed since the last attempt."""
    for number, entry in enumerate(standing.attempts, 1):
        is_standing = entry is standing.history[-1]
        was_this_form = edition == edition_of(sheet, number - 1) and number == len(standing.attempts)
        if entry.texts == answers and (is_standing or was_this_form):
            return number
    return None


def _fault_of(answers: Mapping[str, str], is_current: bool) -> Refusal | None:
    if not is_current:
        return "stale"
    if any(len(text) > LONGEST_ANSWER for text in answers.values()):
        return "too-long"
    return None if any(answers.values()) else "empty"


def _typed(texts: Mapping[str, str]) -> dict[str, Typed]:
    return {label: Typed(text) for label, text in texts.items()}
