"""Each student's givens, frozen, and the sheets that are solved from them."""

import json
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from operator import itemgetter
from typing import Any

from grader.bank.slots import Slot
from grader.classroom import Person
from grader.marking.marks import NONE
from grader.record.database import Record
from grader.record.history import ledgers_of
from grader.record.problems import issued_problems, keep_problem
from grader.record.rows import row_named, shared_rows
from grader.record.students import people
from grader.variants.sheet import Sheet, Task
from grader.variants.variant import Givens, Orders, Variant, solved


def add_slot(record: Record, slot: Slot) -> None:
    for problem in slot.candidates:
        keep_problem(record, problem)
    candidates = json.dumps([problem.id for problem in slot.candidates])
    record.execute("INSERT INTO slots VALUES (NULL, ?, ?)", candidates, str(slot.points))


def issued_slots(record: Record) -> dict[int, Slot]:
    problems = issued_problems(record).by_id
    return {
        number: Slot(tuple(problems[name] for name in json.loads(candidates)), Fraction(points))
        for number, candidates, points in record.execute("SELECT number, candidates, points FROM slots ORDER BY number")
    }


def add_issued(record: Record, number: int, variants: Iterable[tuple[str, Variant]]) -> None:
    rows = [(student, number, variant.problem.id, *frozen(variant)) for student, variant in variants]
    table = "shared_issued" if shared_rows(record) else "issued"
    record.execute_many(f"INSERT INTO {table} VALUES (?, ?, ?, ?, ?)", rows)


def frozen(variant: Variant) -> tuple[str, str]:
    given = {name: ["inf", 0] if math.isinf(abs(z)) else [z.real, z.imag] for name, z in variant.given.items()}
    return json.dumps(given), json.dumps(variant.orders)


def thawed(given: str, orders: str) -> tuple[Givens, Orders]:
    return {name: complex(float(real), imag) for name, (real, imag) in json.loads(given).items()}, json.loads(orders)


def issued_sheets(record: Record) -> list[Sheet]:
    """Each student's. In a quiz or a test in rows, the ledger tells which variants they had."""
    with record.transaction(writing=False):
        everyone, had = people(record), variants_had(record)
        if rows := {sheet.person.id: sheet for sheet in shared_sheets(record)}:
            first = next(iter(rows.values()))  # stands in until the student's row is known
            return [Sheet(one, rows[had[one.id][0]].tasks if had.get(one.id) else first.tasks) for one in everyone]
        places = record.execute("SELECT number, problem, student, given, orders FROM issued")
        places += record.execute("SELECT number, problem, student, given, orders FROM dealt JOIN pool USING (code)")
        pool = {code: row for code, *row in record.execute("SELECT code, number, problem, given, orders FROM pool")}
        with record.decoding():
            places += [(*pool[code][:2], one, *pool[code][2:]) for one, codes in had.items() for code in codes]
        return _solved(record, everyone, places)


def shared_sheets(record: Record) -> list[Sheet]:
    """The rows of a test that is photocopied, each under its letter."""
    rows = [Person(letter, code=code) for letter, code in shared_rows(record).items()]
    places = record.execute("SELECT number, problem, letter, given, orders FROM shared_issued")
    return _solved(record, rows, places) if rows else []


def printed_sheets(record: Record) -> list[Sheet]:
    return shared_sheets(record) or issued_sheets(record)


def variants_had(record: Record) -> dict[str, tuple[str, ...]]:
    """By student, the letter of their row or the codes of their quiz attempt, where the ledger has either."""
    if rows := shared_rows(record):
        letters = {student: row_named(ledger.row, rows) for student, ledger in ledgers_of(record).items()}
        return {student: (letter,) for student, letter in letters.items() if letter}
    if record.execute("SELECT 1 FROM attempts LIMIT 1"):
        return {student: ledger.variants for student, ledger in ledgers_of(record).items()}
    return {}


def _solved(record: Record, owners: Sequence[Person], rows: Iterable[Sequence[Any]]) -> list[Sheet]:
    """Of two rows for one place on a sheet, the later counts."""
    dropped, slots = issued_problems(record).dropped, issued_slots(record)
    places = {(row[0], row[2]): row for row in rows}
    draws: dict[tuple[int, str], dict[str, tuple[Givens, Orders]]] = defaultdict(dict)
    with record.decoding():
        for number, problem_id, student, given, orders in sorted(places.values(), key=itemgetter(0)):
            draws[number, problem_id][student] = thawed(given, orders)
    tasks: dict[str, list[Task]] = defaultdict(list)
    for (number, problem_id), by_student in draws.items():
        with record.decoding():
            slot = slots[number]
            problem = {candidate.id: candidate for candidate in slot.candidates}[problem_id]
            variants = solved(problem, list(by_student.values()))
        points = {
            step.name: NONE if (problem_id, step.name) in dropped else slot.points_for(problem, step.name)
            for step in problem.asked
        }
        for student, variant in zip(by_student, variants, strict=True):
            tasks[student].append(Task(number, variant, points))
    return [Sheet(person, tuple(tasks[person.id])) for person in owners]
