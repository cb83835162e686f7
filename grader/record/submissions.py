"""Answers as they were handed in. They are only ever added."""

import json
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from grader.classroom import Notice, Submission, Typed
from grader.record.database import Record, now

_Row = tuple[str | None, str]  # when it was sent, and its answers


def _row(submission: Submission) -> _Row:
    sent = submission.when.isoformat() if submission.when else None
    return sent, json.dumps(dict(sorted(submission.answers.items())), ensure_ascii=False)


def _answers(stored: str) -> dict[str, Typed]:
    return {label: Typed(*fields) for label, fields in json.loads(stored).items()}


def add_submission(record: Record, source: str, submission: Submission) -> None:
    sent, answers = _row(submission)
    record.execute(
        "INSERT INTO submissions VALUES (NULL, ?, ?, ?, ?, ?)", submission.student, source, sent, now(), answers
    )


def import_submissions(
    record: Record, source: str, submissions: Sequence[Submission], notices: Sequence[Notice]
) -> int:
    """Add what is new in a file named `source`, and return for how many students there was anything.

    A student's rows are not new when they are the last that this source gave, or, for a source that has given
    none, when the record has them from a copy under another name.
    """
    earlier: dict[str, list[tuple[str, _Row]]] = defaultdict(list)
    for student, origin, sent, answers in record.execute(
        "SELECT student, source, sent, answers FROM submissions ORDER BY id"
    ):
        earlier[student].append((origin, (sent, answers)))
    by_student: dict[str, list[Submission]] = defaultdict(list)
    for submission in submissions:
        by_student[submission.student].append(submission)
    changed = 0
    for student, own in by_student.items():
        rows = [_row(submission) for submission in own]
        from_here = [row for origin, row in earlier[student] if origin == source]
        known = [row for _, row in earlier[student]]
        if from_here[-len(rows) :] == rows if from_here else all(row in known for row in rows):
            continue
        fresh = [one for one, row in zip(own, rows, strict=True) if row[0] is None or row not in known]
        changed += bool(fresh)
        for submission in fresh:
            add_submission(record, source, submission)
    set_notices(record, source, notices)
    return changed


def set_notices(record: Record, source: str, notices: Sequence[Notice]) -> None:
    rows = [(source, notice.student, notice.text, int(notice.needs_decision)) for notice in notices]
    if record.execute("SELECT * FROM notices WHERE source = ? ORDER BY rowid", source) != rows:
        record.execute("DELETE FROM notices WHERE source = ?", source)
        record.execute_many("INSERT INTO notices VALUES (?, ?, ?, ?)", rows)


def all_submissions(record: Record) -> list[Submission]:
    rows = record.execute("SELECT student, sent, answers FROM submissions ORDER BY id")
    return [
        Submission(student, _answers(answers), sent and datetime.fromisoformat(sent)) for student, sent, answers in rows
    ]


def all_notices(record: Record) -> list[Notice]:
    rows = record.execute("SELECT text, student, needs_decision FROM notices ORDER BY rowid")
    return list(dict.fromkeys(Notice(text, student, bool(needs_decision)) for text, student, needs_decision in rows))
