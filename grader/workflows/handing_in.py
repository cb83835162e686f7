"""Answers that arrive through the browser: a student's own, and those that the lecturer types from paper."""

from collections.abc import Mapping
from datetime import datetime
from typing import Literal

from grader.classroom import Submission, Typed
from grader.ledger.attachments import Attachment
from grader.ledger.counting import Ledger
from grader.ledger.events import Route
from grader.reading.answer import LONGEST_ANSWER
from grader.record.allowances import set_extension, set_extra_attempts, set_finished
from grader.record.drafts import LONGEST_DRAFT_ANSWER, add_to_draft, draft_of, drop_draft
from grader.record.history import ledger_in
from grader.record.submissions import BROWSER, PAPER, add_submission
from grader.variants.sheet import Sheet
from grader.workflows.answers.forms import attempts_before, is_current, labels_on, manual_labels_on, touched
from grader.workflows.run import Run
from grader.workflows.standing import Closure, Standing

Refusal = Closure | Literal["stale", "too-long", "empty"]
LONGEST_MANUAL_ANSWER = LONGEST_DRAFT_ANSWER


def save_draft(run: Run, student: str, texts: Mapping[str, str], now: datetime) -> None:
    """`texts` are fields that the student has typed in. One that says what counts is no draft."""
    with run.record.transaction():
        standing = run.standing(student, now)
        idle = [label for label, text in texts.items() if text == standing.ledger.own_texts.get(label, "")]
        add_to_draft(run.record, student, texts, idle, is_timely=not standing.closure, when=now)


def hand_in(run: Run, sheet: Sheet, texts: Mapping[str, str], edition: str, now: datetime) -> int | Refusal:
    """The number of the attempt, which is on the disk by then; or why the texts were only kept as a draft.

    The photos are those that the student has by now, from whichever device.
    """
    student = sheet.person.id
    with run.record.transaction():
        standing = run.standing(student, now)
        ledger = standing.ledger
        answers = {label: texts.get(label, "") for label in labels_on(sheet)} | photos_at_hand(run, sheet, ledger)
        if _repeats_last_attempt(ledger, answers, edition):
            return len(standing.attempts)
        if refusal := standing.closure or _fault_of(sheet, answers, is_current(edition, sheet, ledger)):
            save_draft(run, student, touched(texts, edition, sheet), now)
            return refusal
        add_submission(run.record, BROWSER, Submission(student, _stated(answers, ledger), now), now, ledger.variants)
        _keep_unseen_draft(run, sheet, answers, edition, now)
    return len(standing.attempts) + 1


def photos_at_hand(run: Run, sheet: Sheet, ledger: Ledger) -> dict[str, str]:
    """By attachment label: those of the draft, or else those that count."""
    if not (labels := [Attachment.PHOTOS.of(label) for label in manual_labels_on(sheet)]):
        return {}
    texts = ledger.own_texts | draft_of(run.record, sheet.person.id).answers
    return {label: texts.get(label, "") for label in labels}


def enter_from_paper(run: Run, sheet: Sheet, texts: Mapping[str, str], edition: str | None) -> Refusal | None:
    """Without a time, since the lecturer's typing does not make a sheet late."""
    student = sheet.person.id
    with run.record.transaction():
        ledger = ledger_in(run.record, student)
        if _repeats_last_paper(ledger, texts):
            return None
        fault = _fault_of(sheet, texts, edition is None or is_current(edition, sheet, ledger))
        if fault not in (None, "empty"):  # a blank sheet is a sheet handed in
            return fault
        add_submission(run.record, PAPER, Submission(student, _stated(texts, ledger)), run.clock(), ledger.variants)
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


def standing_for_showing(run: Run, student: str) -> Standing:
    """Whoever is shown more than verdicts has finished, even if a release is withdrawn or the deadline moved."""
    standing = run.standing(student)
    if standing.learns_of_the_key and not standing.has_finished:
        set_finished(run.record, student, True)
    return standing


def _keep_unseen_draft(run: Run, sheet: Sheet, answers: Mapping[str, str], edition: str, now: datetime) -> None:
    """What was typed on another device after this form was opened stays a draft, unless it was typed over here."""
    student, typed = sheet.person.id, touched(answers, edition, sheet)
    unseen = {
        label: text for label, text in draft_of(run.record, student).unlike(answers).items() if label not in typed
    }
    drop_draft(run.record, student)
    add_to_draft(run.record, student, unseen, when=now)


def _stated(texts: Mapping[str, str], ledger: Ledger) -> dict[str, Typed]:
    """An empty field says nothing unless it clears an answer, and an untouched answer keeps its doubt."""
    shown = ledger.own_texts
    return {
        label: ledger.answers[label] if text == shown.get(label) else Typed(text)
        for label, text in texts.items()
        if text or shown.get(label)
    }


def _repeats_last_attempt(ledger: Ledger, answers: Mapping[str, str], edition: str) -> bool:
    """A double click, a form sent again, or answers that have not changed since."""
    if not ledger.attempts or not ledger.history.stands(last := ledger.attempts[-1]):
        return False
    is_resent = attempts_before(edition) == str(len(ledger.attempts) - 1)
    return _filled(last.texts) == _filled(answers) and (is_resent or _filled(ledger.own_texts) == _filled(answers))


def _repeats_last_paper(ledger: Ledger, texts: Mapping[str, str]) -> bool:
    papers = [entry for entry in ledger.history.entries if entry.route is Route.PAPER and ledger.history.stands(entry)]
    is_unchanged = all(ledger.own_texts.get(label, "") == text for label, text in texts.items())
    return is_unchanged and ledger.is_present and bool(papers) and _filled(texts).items() <= papers[-1].texts.items()


def _filled(texts: Mapping[str, str]) -> dict[str, str]:
    return {label: text for label, text in texts.items() if text}


def _fault_of(sheet: Sheet, answers: Mapping[str, str], is_current: bool) -> Refusal | None:
    if not is_current:
        return "stale"
    limits = dict.fromkeys(manual_labels_on(sheet), LONGEST_MANUAL_ANSWER)
    if any(len(text) > limits.get(label, LONGEST_ANSWER) for label, text in answers.items()):
        return "too-long"
    return None if any(answers.values()) else "empty"
