"""Each student's events as the ledger takes them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from grader.ledger.counting import Ledger, ledger_of
from grader.ledger.events import Departure, Entry, History, Pick
from grader.record.assignment import issued_assignment
from grader.record.database import Record
from grader.record.decisions import Decision, Kind, standing_decisions
from grader.record.rulings import taken_back_imports
from grader.record.submissions import COLUMNS, stored_entry


def ledger_in(record: Record, student: str) -> Ledger:
    return ledger_of(histories(record, student).get(student, History()))


def ledgers_of(record: Record) -> dict[str, Ledger]:
    """By student, for those who have any events."""
    return {student: ledger_of(history) for student, history in histories(record).items()}


def history_of(record: Record, student: str) -> Sequence[Entry]:
    return histories(record, student).get(student, History()).entries


def histories(record: Record, only: str | None = None) -> dict[str, History]:
    def by_student(query: str) -> dict[str, list[Any]]:
        rows = record.execute(query) if only is None else record.execute(f"{query} WHERE student = ?", only)
        grouped = defaultdict(list)
        for student, *row in rows:
            grouped[student].append(row)
        return grouped

    decisions = defaultdict(list)
    with record.transaction(writing=False):
        local, taken_back = issued_assignment(record).local, taken_back_imports(record)
        stored = by_student(f"SELECT student, {COLUMNS} FROM submissions")
        dealt = by_student("SELECT student, code FROM dealt")
        left = by_student(
            "SELECT student, departures.import_id, id, seen, is_explained "
            "FROM submissions JOIN departures ON id = submission"
        )
        for decision in standing_decisions(record, Kind.ABSENT, Kind.DISCARDED, Kind.PICK, student=only):
            decisions[decision.student].append(decision)
    found = {}
    with record.decoding():
        for student in {**stored, **dealt}:
            entries = [stored_entry(row, local) for row in sorted(stored[student])]
            found[student] = History(
                entries,
                _withdrawn(entries, decisions[student]),
                frozenset(entry.id for entry in entries if entry.import_id in taken_back),
                {row[1]: Departure(row[2], bool(row[3])) for row in left[student] if row[0] not in taken_back},
                _picks(decisions[student]),
                tuple(sorted(code for (code,) in dealt[student])),
            )
    return found


def _picks(decisions: Sequence[Decision]) -> dict[str, Pick]:
    picks: dict[str, Pick] = {}
    for decision in decisions:
        if decision.kind is Kind.PICK:
            picks.pop(part := decision.label.partition(" ")[0], None)
            picks[part] = Pick(*decision.value)
    return picks


def _withdrawn(entries: Sequence[Entry], decisions: Sequence[Decision]) -> frozenset[int]:
    last = max((one.value for one in decisions if one.kind is Kind.ABSENT), default=0)
    discarded = (int(one.label) for one in decisions if one.kind is Kind.DISCARDED)
    return frozenset((*(entry.id for entry in entries if entry.id <= last), *discarded))


def marking_changes(record: Record) -> dict[str, object]:
    """By student, something that differs whenever their ledger or the decisions on their marks may."""
    [shared] = record.execute(
        "SELECT (SELECT count(*) FROM departures), (SELECT count(*) FROM rulings WHERE kind = 'taken-back')"
    )
    rows = record.execute(
        "SELECT student, count(*) FROM (SELECT student FROM submissions UNION ALL SELECT student FROM decisions "
        "WHERE kind NOT IN ('finished', 'extension', 'extra-attempts', 'looked-over')) GROUP BY student"
    )
    return {student: (count, shared) for student, count in rows}
