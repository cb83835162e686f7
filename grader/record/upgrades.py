"""What an older record's data means in each newer format. A released step never changes."""

import json
from collections import defaultdict
from datetime import UTC, datetime

from grader.bank.assignment import Assignment
from grader.record.assignment import issued_assignment
from grader.record.sqlite_file import SqliteFile, now

_ROUTES_OF_FORMAT_1 = {": browser": "browser", ": paper": "paper"}


def carry_over(record: SqliteFile, version: int) -> None:
    with record.decoding():
        if version == 2:
            assignment = issued_assignment(record)
            _gather_imports(record)
            _tell_routes(record)
            _settle_order(record, assignment)
            _keep_timely_drafts(record, assignment)


def _gather_imports(record: SqliteFile) -> None:
    """Format 1 knew only the source, so all that came from one is one import."""
    received = dict(record.execute("SELECT source, max(received) FROM submissions GROUP BY source ORDER BY max(id)"))
    for source in dict.fromkeys([*received, *(source for (source,) in record.execute("SELECT source FROM notices"))]):
        if source not in (*_ROUTES_OF_FORMAT_1, "Moodle attempts"):
            [(number,)] = record.execute("SELECT count(*) + 1 FROM imports")
            record.execute(
                "INSERT INTO imports VALUES (?, ?, ?, '', '[]', '[]')", number, source, received.get(source, now())
            )
            for table in ("submissions", "notices"):
                record.execute(f"UPDATE {table} SET import_id = ? WHERE source = ?", number, source)


def _tell_routes(record: SqliteFile) -> None:
    """All answers were marked on the dealt variants; those of another attempt are told by its time."""
    dealt, attempts = defaultdict(list), {}
    for student, code in record.execute("SELECT student, code FROM dealt ORDER BY code"):
        dealt[student].append(code)
    query = "SELECT student, coalesce(completed, started), is_finished, responses FROM attempts ORDER BY id"
    for student, sent, is_finished, responses in record.execute(query):
        attempts[student, sent] = sorted(code for code, _ in json.loads(responses)), is_finished
    for number, student, source, sent in record.execute("SELECT id, student, source, sent FROM submissions"):
        route, codes, is_finished = _ROUTES_OF_FORMAT_1.get(source, "form" if sent else "table"), dealt[student], True
        if route == "form" and (student, sent) in attempts:
            own, was_finished = attempts[student, sent]
            is_counted = set(codes) <= set(own)
            route, codes, is_finished = "quiz", codes if is_counted else own, was_finished
        record.execute(
            "UPDATE submissions SET route = ?, variants = ?, is_finished = ? WHERE id = ?",
            *(route, " ".join(codes), is_finished, number),
        )


def _settle_order(record: SqliteFile, assignment: Assignment) -> None:
    """In format 1 answers went by their stated times, and one without a time followed all recorded before it."""
    decided = record.execute("SELECT student, value FROM decisions WHERE kind = 'withdrawn' ORDER BY id")
    last_void = {student: json.loads(value) or 0 for student, value in decided}
    latest: dict[tuple[str, bool], datetime] = {}
    keys = []
    for number, student, sent in record.execute("SELECT id, student, sent FROM submissions ORDER BY id"):
        stands = number > last_void.get(student, 0)
        before = latest.get((student, stands), datetime.min.replace(tzinfo=UTC))
        moment = assignment.local(datetime.fromisoformat(sent)) if sent else before
        latest[student, stands] = max(before, moment)
        keys.append((stands, moment, number))
    places = [(place, number) for place, (*_, number) in enumerate(sorted(keys))]
    record.execute_many("UPDATE submissions SET settled_place = ? WHERE id = ?", places)


def _keep_timely_drafts(record: SqliteFile, assignment: Assignment) -> None:
    extensions = dict(record.execute("SELECT student, value FROM decisions WHERE kind = 'extension' ORDER BY id"))
    for student, saved in record.execute("SELECT student, saved FROM drafts"):
        until = json.loads(extensions.get(student, "null"))
        deadlines = [assignment.deadline, until and datetime.fromisoformat(until)]
        if not assignment.deadline or datetime.fromisoformat(saved) <= max(filter(None, deadlines)):
            record.execute("UPDATE drafts SET timely = answers WHERE student = ?", student)
