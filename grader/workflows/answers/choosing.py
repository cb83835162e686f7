"""The lecturer's decisions on which answers count. Each is undone on its own."""

from collections.abc import Collection, Iterable

from grader.classroom import ROW, Submission, Typed
from grader.errors import InputError, suggest
from grader.ledger.attachments import is_students_own, part_under
from grader.ledger.counting import Ledger
from grader.ledger.events import Entry, History, Pick, Route
from grader.marking.review import Concern, ReviewItem
from grader.messages import Message
from grader.record.decisions import Kind, add_decision, standing_decisions, undo_decision
from grader.record.drafts import draft_of, spend_draft
from grader.record.history import ledger_in
from grader.record.imports import all_imports
from grader.record.rows import row_named
from grader.record.rulings import Ruling, add_ruling
from grader.record.submissions import DRAFT, PAPER, add_submission, last_entry_id
from grader.workflows.run import Run


def pick(run: Run, student: str, entry_id: int, labels: Collection[str] = (), reason: str = "") -> None:
    """Make the entry's answers count: those under `labels`, or all. Answers to other variants go only as a whole."""
    with run.record.transaction():
        ledger = ledger_in(run.record, student)
        entry = _entry(ledger.history, entry_id)
        if ledger.history.is_void(entry):
            fault = Message("hand-in {number} was withdrawn", number=entry_id)
            raise InputError(fault, remedy=Message("Undo that decision first."))
        if lacking := sorted(set(labels) - {*entry.answers, *map(part_under, entry.answers)}):
            fault = Message("hand-in {number} has no answer to {labels}", number=entry_id, labels=", ".join(lacking))
            raise InputError(fault, remedy=Message("Pick another one."))
        is_whole = not labels or entry.variants != ledger.variants
        chosen = Pick(entry_id, last_entry_id(run.record))
        for label in dict.fromkeys([*entry.answers, *_left_empty(run, entry, ledger)]):
            if is_whole or _is_among(label, labels):
                add_decision(run.record, Kind.PICK, student, f"{label} {entry_id}", chosen, reason)


def _left_empty(run: Run, entry: Entry, ledger: Ledger) -> list[str]:
    """A whole sheet that left a part empty has said so, if it had a field for it."""
    if entry.route is Route.BROWSER:
        return list(filter(is_students_own, ledger.answers))
    by_hand = run.manual_labels
    return [label for label in ledger.answers if entry.route is Route.PAPER and part_under(label) not in by_hand]


def _is_among(label: str, labels: Collection[str]) -> bool:
    """A part goes with its attachments."""
    return label in labels or part_under(label) in labels


def undo_picks(run: Run, student: str, entry_id: int, labels: Collection[str] = ()) -> None:
    with run.record.transaction():
        for decision in standing_decisions(run.record, Kind.PICK, student=student):
            label = decision.label.partition(" ")[0]
            if Pick(*decision.value).entry == entry_id and (not labels or _is_among(label, labels)):
                undo_decision(run.record, decision)


def discard(run: Run, student: str, entry_id: int, is_discarded: bool = True, reason: str = "") -> None:
    """One hand-in stops counting, and what it displaced counts again."""
    with run.record.transaction():
        _entry(ledger_in(run.record, student).history, entry_id)
        add_decision(run.record, Kind.DISCARDED, student, str(entry_id), is_discarded or None, reason)


def discard_late(run: Run, student: str) -> None:
    """Only what was surely handed in on time counts."""
    with run.record.transaction():
        standing = run.standing(student)
        deadline, history = standing.latest_time, standing.ledger.history
        for entry in history.entries:
            if deadline and entry.times and entry.possible_times[-1] > deadline and history.stands(entry):
                add_decision(run.record, Kind.DISCARDED, student, str(entry.id), True)


def take_back(run: Run, import_id: int, is_taken_back: bool = True) -> None:
    """As if the file had never been imported."""
    if import_id not in (numbers := [one.id for one in all_imports(run.record)]):
        fault = Message("has no import {number}", number=import_id)
        raise InputError(fault, run.folder, remedy=suggest(str(import_id), map(str, numbers)))
    add_ruling(run.record, Ruling.TAKEN_BACK, str(import_id), is_taken_back or None)


def dismiss(run: Run, key: str, is_dismissed: bool = True) -> None:
    """Take an item off the review list, leaving all as it is."""
    add_ruling(run.record, Ruling.DISMISSED, key, is_dismissed or None)


def accept_draft(run: Run, student: str) -> None:
    """All of it, even what was typed too late. The lecturer has seen it, so it has no rivals."""
    with run.record.transaction():
        if entry_id := _hand_in_for(run, student, draft_of(run.record, student).filled.items()):
            pick(run, student, entry_id)


def accept_timely_drafts(run: Run, review: Iterable[ReviewItem]) -> list[str]:
    """What each draft in `review` held while its student could hand in. Returns the students."""
    students = [item.result.sheet.person.id for item in review if item.concern is Concern.DRAFT and item.result]
    with run.record.transaction():
        return [one for one in students if _hand_in_for(run, one, draft_of(run.record, one).timely.items())]


def set_row(run: Run, student: str, text: str) -> None:
    if not (letter := row_named(text, run.rows)):
        raise InputError(Message("there is no row '{row}'", row=text), remedy=suggest(text, run.rows))
    with run.record.transaction():
        pick(
            run,
            student,
            add_submission(run.record, PAPER, Submission(student, {ROW: Typed(letter)}), run.clock()),
            [ROW],
        )


def _hand_in_for(run: Run, student: str, texts: Iterable[tuple[str, str]]) -> int | None:
    ledger = ledger_in(run.record, student)
    answers = {label: Typed(text) for label, text in texts if text and text != ledger.own_texts.get(label)}
    if not answers:
        return None
    spend_draft(run.record, student, {label: typed.text for label, typed in answers.items()})
    return add_submission(run.record, DRAFT, Submission(student, answers), run.clock(), ledger.variants)


def _entry(history: History, entry_id: int) -> Entry:
    for entry in history.entries:
        if entry.id == entry_id:
            return entry
    remedy = suggest(str(entry_id), (str(entry.id) for entry in history.entries))
    raise InputError(Message("the student has no hand-in {number}", number=entry_id), remedy=remedy)
