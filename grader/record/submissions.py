"""Answers as they were handed in. They are only ever added."""

import hashlib
import json
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from grader.classroom import Notice, Submission, Typed
from grader.record.database import Record, now
from grader.record.decisions import REMOVED, WITHDRAWN, add_decision, standing_decisions

_Row = tuple[str | None, str]  # when it was sent, and its answers


def _row(submission: Submission) -> _Row:
    sent = submission.when.isoformat() if submission.when else None
    return sent, json.dumps(dict(sorted(submission.answers.items())), ensure_ascii=False)


def stored_answers(stored: str) -> dict[str, Typed]:
    return {label: Typed(*fields) for label, fields in json.loads(stored).items()}


def add_submission(record: Record, source: str, submission: Submission) -> None:
    sent, answers = _row(submission)
    record.execute(
        "INSERT INTO submissions VALUES (NULL, ?, ?, ?, ?, ?)", submission.student, source, sent, now(), answers
    )


class Imported(NamedTuple):
    students: int  # who had anything new
    passed_over: list[str]  # whose answers in the file are not those that count


def import_submissions(record: Record, source: str, submissions: Sequence[Submission]) -> Imported:
    """Add what a file named `source` says that it did not say before. A renamed copy of a file adds nothing."""
    earlier: dict[str, list[tuple[str, _Row]]] = defaultdict(list)
    for student, origin, *row in record.execute("SELECT student, source, sent, answers FROM submissions ORDER BY id"):
        earlier[student].append((origin, tuple(row)))
    by_student: dict[str, list[Submission]] = defaultdict(list)
    for submission in submissions:
        by_student[submission.student].append(submission)
    digest = hashlib.sha256(json.dumps([(one.student, _row(one)) for one in submissions]).encode()).hexdigest()
    is_known = any(origin == source for rows in earlier.values() for origin, _ in rows)
    is_copy = not is_known and record.fact(f"import {digest}") is not None
    record.set_fact(f"import {digest}", "")
    changed, passed_over = 0, []
    for student in dict.fromkeys([*by_student, *earlier]):
        own, rows = by_student[student], earlier[student]
        with record.decoding():
            said = _merged(stored_answers(answers) for origin, (_, answers) in rows if origin == source)
            counting = _merged(stored_answers(answers) for _, (_, answers) in rows)
        says = _merged(one.answers for one in own)
        fresh = [] if is_copy else _fresh(own, said, says, [row for _, row in rows])
        for submission in fresh:
            add_submission(record, source, submission)
        changed += bool(fresh)
        counting |= _merged(one.answers for one in fresh)
        if said.keys() - says.keys() or any(counting.get(label) != typed for label, typed in says.items()):
            passed_over.append(student)
    return Imported(changed, passed_over)


def _merged(rows: Iterable[Mapping[str, Typed]]) -> dict[str, Typed]:
    return {label: typed for answers in rows for label, typed in answers.items()}


def _fresh(
    own: list[Submission], said: Mapping[str, Typed], says: Mapping[str, Typed], known: list[_Row]
) -> list[Submission]:
    """Rows with a time are events. Otherwise only edited cells are new, lest an edit undo other files' answers."""
    if not said or any(one.when for one in own):
        return [one for one in own if _row(one) not in known or not (one.when or said)]
    edited = {label: typed for label, typed in says.items() if said.get(label) != typed}
    return [Submission(own[0].student, edited)] if edited else []


def set_notices(record: Record, source: str, notices: Sequence[Notice]) -> None:
    rows = [(source, notice.student, notice.text, int(notice.needs_decision)) for notice in notices]
    if record.execute("SELECT * FROM notices WHERE source = ? ORDER BY rowid", source) != rows:
        record.execute("DELETE FROM notices WHERE source = ?", source)
        record.execute_many("INSERT INTO notices VALUES (?, ?, ?, ?)", rows)


def withdraw_submissions(record: Record, student: str, reason: str) -> None:
    """What the student has handed in so far stops counting, as when it was typed on the wrong row."""
    [(last,)] = record.execute("SELECT coalesce(max(id), 0) FROM submissions")
    add_decision(record, WITHDRAWN, student, "", last, reason)


def all_submissions(record: Record) -> list[Submission]:
    """Those that count, oldest first."""
    last_void = {student: last for (student, _), (last, _) in standing_decisions(record, WITHDRAWN).items()}
    last_void |= {student: math.inf for student, _ in standing_decisions(record, REMOVED)}
    rows = record.execute("SELECT id, student, sent, answers FROM submissions ORDER BY id")
    with record.decoding():
        return [
            Submission(student, stored_answers(answers), sent and datetime.fromisoformat(sent))
            for number, student, sent, answers in rows
            if number > last_void.get(student, 0)
        ]


def all_notices(record: Record) -> list[Notice]:
    rows = record.execute("SELECT text, student, needs_decision FROM notices ORDER BY rowid")
    return list(dict.fromkeys(Notice(text, student, bool(needs_decision)) for text, student, needs_decision in rows))
