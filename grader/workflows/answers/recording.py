"""Putting the rows of one imported file into the ledger."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from grader.classroom import Notice, Submission
from grader.ledger.counting import Ledger, ledger_of
from grader.ledger.editions import Edition, FileRow, compare
from grader.ledger.events import Departure, Entry, History, Route
from grader.ledger.sameness import gist, is_same_time
from grader.record.assignment import issued_assignment
from grader.record.database import Record
from grader.record.history import histories
from grader.record.imports import Import, add_import, add_notices, all_imports
from grader.record.submissions import add_entries, answers_json, last_entry_id, new_entry


@dataclass(frozen=True)
class QuizSubmission(Submission):
    variants: tuple[str, ...] = ()
    is_finished: bool = True


@dataclass(frozen=True)
class Arrival:
    source: str
    received: datetime
    submissions: Sequence[Submission]
    notices: Sequence[Notice]
    unplaced: Sequence[Submission] = ()
    is_one_table: bool = True


@dataclass(frozen=True)
class Recorded:
    changed: Sequence[str]  # the students whose answers that count are not as before
    passed_over: Sequence[str]  # those whose answers in the file are not the ones that count
    departed: Sequence[str]  # those who had a row in an earlier edition of the file, and no longer have it


def record_import(record: Record, arrival: Arrival) -> Recorded:
    """Inside a transaction. A file that has come before, and would change nothing now, leaves no trace."""
    known: dict[str, History] = defaultdict(History, histories(record))
    before: dict[str, Ledger] = defaultdict(Ledger, {student: ledger_of(one) for student, one in known.items()})
    imports, seen, local = all_imports(record), last_entry_id(record), issued_assignment(record).local
    number = len(imports) + 1
    entries = [
        (one.student, replace(_entry(at, one, arrival, before[one.student]), import_id=number))
        for at, one in enumerate(arrival.submissions, seen + 1)
    ]
    placed = [(student, replace(entry, times=tuple(map(local, entry.times)))) for student, entry in entries]
    unplaced = [
        FileRow(one.student, entry.texts, [local(time) for time in entry.times], is_placed=False)
        for one in arrival.unplaced
        for entry in [new_entry(0, arrival.source, one, arrival.received)]
    ]
    rows = [_file_row(*one) for one in placed]
    for index, (student, entry) in enumerate(placed):
        if owner := _owner_since_corrected(student, entry, known):
            rows[index] = _file_row(owner, entry)
            for listed in (entries, placed):
                listed[index] = student, replace(listed[index][1], signed=owner, is_stranger=True)
    edition = Edition(arrival.source, [*rows, *unplaced], arrival.is_one_table)
    standing = [one for one in imports if not one.is_taken_back]
    superseded, departures = _against_earlier(edition, standing, known, seen)
    own, departed = defaultdict(list), []
    for student, entry in placed:
        own[student].append(entry)
    after = before.copy()
    for student in {**known, **own}:
        history = known[student]
        left = {entry.id: departures[entry.id] for entry in history.entries if entry.id in departures}
        departed += [student] * bool(left)
        if left or student in own:
            grown = replace(
                history, entries=[*history.entries, *own[student]], departures={**history.departures, **left}
            )
            after[student] = ledger_of(grown)
    digest = _digest(arrival)
    is_known = any(one.digest == digest for one in standing)
    if not is_known or departures or any(_outline(after[one]) != _outline(before[one]) for one in after):
        add_import(record, Import(number, arrival.source, arrival.received, digest, unplaced, superseded), departures)
        add_entries(record, entries)
        add_notices(record, arrival.source, number, arrival.notices)
    return Recorded(
        [student for student, ledger in after.items() if _counting(ledger) != _counting(before[student])],
        [student for student, ledger in after.items() if _is_passed_over(ledger, own[student], arrival.source)],
        departed,
    )


def _entry(number: int, submission: Submission, arrival: Arrival, ledger: Ledger) -> Entry:
    entry = new_entry(number, arrival.source, submission, arrival.received, ledger.variants)
    if isinstance(submission, QuizSubmission):
        return replace(entry, route=Route.QUIZ, variants=submission.variants, is_finished=submission.is_finished)
    return entry


def _owner_since_corrected(student: str, row: Entry, known: Mapping[str, History]) -> str | None:
    """A fresh download has the wrong number again, though an edited copy had given the row to somebody else."""

    def is_it(entry: Entry) -> bool:
        return entry.route is Route.FORM and is_same_time(entry.times, row.times) and entry.texts == row.texts

    history = known.get(student, History())
    left = (history.departures.get(entry.id) for entry in history.entries if is_it(entry))
    if row.is_stranger or not any(departure and departure.is_explained for departure in left):
        return None
    holders = (other for other, own in known.items() if any(is_it(one) and own.stands(one) for one in own.entries))
    return next((other for other in holders if other != student), None)


def _file_row(student: str, entry: Entry) -> FileRow:
    """An attempt at a quiz never leaves, as Moodle's downloads are often of one group."""
    times = () if entry.route is Route.QUIZ else entry.times
    return FileRow(student, entry.texts, times, entry.signed * entry.is_stranger, entry.id)


def _against_earlier(
    edition: Edition, imports: Sequence[Import], known: Mapping[str, History], seen: int
) -> tuple[list[int], dict[int, Departure]]:
    """The imports of which this is a later edition, and their rows that it has not."""
    rows = defaultdict(list)
    for student, history in known.items():
        for entry in history.entries:
            if entry.id not in history.departures:
                rows[entry.import_id].append(_file_row(student, entry))
    superseded: list[int] = []
    departures: dict[int, Departure] = {}
    for earlier in imports:
        found = compare(Edition(earlier.source, [*rows[earlier.id], *earlier.unplaced]), edition)
        superseded += [earlier.id] * found.supersedes
        gone = found.gone if earlier.digest else ()  # an import from format 1 may be several files of one name
        departures |= {row.entry: Departure(seen, False) for row in gone if row.entry}
        departures |= {row.entry: Departure(seen, True) for row in found.moved if row.entry}
    return superseded, departures


def _digest(arrival: Arrival) -> str:
    """The same for a copy of the file under another name."""
    name = arrival.source.rpartition("/")[2]
    rows = [
        f"{one.student} {one.when} {one.signed} {answers_json(one.answers)} {getattr(one, 'variants', '')}"
        for one in (*arrival.submissions, *arrival.unplaced)
    ]
    notices = [one.text.replace(name, "") for one in arrival.notices if one.needs_decision]
    return hashlib.sha256(json.dumps([sorted(rows), sorted(notices)]).encode()).hexdigest()


def _counting(ledger: Ledger) -> object:
    return (ledger.answers, ledger.row, ledger.variants) if ledger.is_present else None


def _outline(ledger: Ledger) -> object:
    return _counting(ledger), {label: len(part.displaced) for label, part in ledger.parts.items()}


def _is_passed_over(ledger: Ledger, rows: Sequence[Entry], source: str) -> bool:
    """A cell says other than what counts, or was cleared though the file's earlier answer still counts."""
    tables = [row for row in rows if row.route is not Route.QUIZ and not row.is_stranger]
    says = {label: text for row in tables for label, text in row.texts.items()}
    counts = {label: typed.text for label, typed in ledger.answers.items()}
    is_cleared = any(
        label in counts and label not in says and (claim.entry.source, claim.entry.route) == (source, Route.TABLE)
        for label, part in ledger.parts.items()
        if (claim := part.claim)
    )
    return is_cleared or any(gist(counts.get(label, "")) != gist(text) for label, text in says.items())
