"""The variants that were exported to an LMS, and the attempts that students made at them in Moodle."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from grader.record.database import Record
from grader.record.sheets import frozen, thawed
from grader.variants.variant import Givens, Orders, Variant


class Pooled(NamedTuple):
    code: str
    number: int
    problem: str
    draw: tuple[Givens, Orders]
    forms: Mapping[str, Sequence[str]]  # by asked step, the kinds of its boxes


class Attempt(NamedTuple):
    started: datetime | None
    completed: datetime | None
    is_finished: bool
    responses: tuple[tuple[str, str], ...]  # each variant's code, with the answers as Moodle lists them


def add_to_pool(
    record: Record, number: int, variants: Mapping[str, Variant], forms: Mapping[str, Sequence[str]]
) -> None:
    """`variants` go by their codes."""
    rows = [(code, number, one.problem.id, *frozen(one), json.dumps(forms)) for code, one in variants.items()]
    record.execute_many("INSERT INTO pool VALUES (?, ?, ?, ?, ?, ?)", rows)


def pooled(record: Record) -> dict[str, Pooled]:
    """By code, in the order drawn."""
    return {
        code: Pooled(code, number, problem, thawed(given, orders), json.loads(forms))
        for code, number, problem, given, orders, forms in record.execute("SELECT * FROM pool ORDER BY rowid")
    }


def add_attempt(record: Record, student: str, attempt: Attempt) -> None:
    times = (moment and moment.isoformat() for moment in (attempt.started, attempt.completed))
    responses = json.dumps(attempt.responses, ensure_ascii=False)
    record.execute("INSERT INTO attempts VALUES (NULL, ?, ?, ?, ?, ?)", student, *times, attempt.is_finished, responses)


def all_attempts(record: Record) -> dict[str, list[Attempt]]:
    """By student, as recorded."""
    attempts = defaultdict(list)
    for _, student, *times, is_finished, responses in record.execute("SELECT * FROM attempts ORDER BY id"):
        started, completed = (text and datetime.fromisoformat(text) for text in times)
        attempts[student].append(
            Attempt(started, completed, bool(is_finished), tuple(map(tuple, json.loads(responses))))
        )
    return attempts


def deal(record: Record, student: str, codes: Iterable[str]) -> None:
    """Put these variants on the sheet of a student who has none."""
    if not record.execute(
        "SELECT 1 FROM dealt WHERE student = ?1 UNION SELECT 1 FROM issued WHERE student = ?1", student
    ):
        record.execute_many("INSERT INTO dealt VALUES (?, ?)", [(student, code) for code in codes])
