"""Each student's givens, frozen, and the sheets that are solved from them."""

import json
import math
from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from operator import itemgetter

from grader.bank.slots import Slot
from grader.marking.marks import NONE
from grader.record.database import Record
from grader.record.problems import issued_problems, keep_problem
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
    record.execute_many("INSERT INTO issued VALUES (?, ?, ?, ?, ?)", rows)


def frozen(variant: Variant) -> tuple[str, str]:
    given = {name: ["inf", 0] if math.isinf(abs(z)) else [z.real, z.imag] for name, z in variant.given.items()}
    return json.dumps(given), json.dumps(variant.orders)


def thawed(given: str, orders: str) -> tuple[Givens, Orders]:
    return {name: complex(float(real), imag) for name, (real, imag) in json.loads(given).items()}, json.loads(orders)


def issued_sheets(record: Record) -> list[Sheet]:
    with record.transaction(writing=False):
        dropped, slots, everyone = issued_problems(record).dropped, issued_slots(record), people(record)
        rows = record.execute("SELECT number, problem, student, given, orders FROM issued")
        rows += record.execute("SELECT number, problem, student, given, orders FROM dealt JOIN pool USING (code)")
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
    return [Sheet(person, tuple(tasks[person.id])) for person in everyone]
