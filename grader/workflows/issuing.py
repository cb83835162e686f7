"""Giving every student a variant of every problem, and leaving alone what was issued before."""

import secrets
from collections import defaultdict
from collections.abc import Mapping, Sequence

from grader.bank.assignment import Assignment
from grader.bank.catalogue import Catalogue
from grader.bank.problem import Problem
from grader.bank.slots import Slot, slots_of
from grader.checking.assignment import check_credits
from grader.checking.printing import unprinted_givens
from grader.checking.units import unit_findings
from grader.classroom import Person
from grader.errors import InputError
from grader.messages import Message
from grader.presentation.presented import check_presentable
from grader.quantities.printing import decimal_text
from grader.record.database import Record
from grader.record.problems import issued_problems
from grader.record.rows import ROW_LETTERS, add_rows, shared_rows
from grader.record.sheets import add_issued, add_slot, issued_slots, printed_sheets
from grader.record.students import people
from grader.variants.chance import secret_of_seed, shuffled
from grader.variants.drawing import Ticket, draw_variants, fingerprint
from grader.variants.variant import Givens
from grader.workflows.enrolling import enrol_class
from grader.workflows.run import Run, keep_assignment

_SIGNS_OF_A_RUN = ("worksheets.pdf", "worksheets", "answers.xlsx", "results.xlsx")


def open_assignment(record: Record, assignment: Assignment, catalogue: Catalogue, seed: int | None) -> list[Message]:
    """Put the assignment and its problems in the record, inside a transaction. Returns remarks for the lecturer."""
    slots = slots_of(assignment, catalogue)
    if record.is_empty:
        if any((record.folder / name).exists() for name in _SIGNS_OF_A_RUN):
            remedy = Message(
                "Restore it from a backup. A new one would give everyone new variants; for that use another folder."
            )
            raise InputError(Message("is empty or gone, though sheets were issued from it"), record.path, remedy=remedy)
        record.create_tables()
        record.set_fact("secret", secrets.token_hex(32) if seed is None else secret_of_seed(seed))
    elif (earlier := Run(record).assignment.settings.id) != assignment.settings.id:
        fault = Message(
            "already holds the assignment '{earlier}', not '{given}'", earlier=earlier, given=assignment.settings.id
        )
        raise InputError(fault, record.folder, remedy=Message("Name another folder after -o."))
    remarks = _add_slots(record, slots)
    check_credits(assignment, issued_problems(record).by_id.values())
    if seed is not None and record.fact("secret") != secret_of_seed(seed):
        remarks.append(Message("--seed is ignored: the run keeps the secret of its first build."))
    keep_assignment(record, assignment, catalogue.course)
    return remarks


def issue(record: Record, roster: Sequence[Person], rows: int | None = None) -> list[Message]:
    """Enrol `roster` and fill every empty place on every sheet, inside a transaction. Returns remarks.

    With `rows`, the class shares that many variants. A run keeps the way in which it was first built.
    """
    secret = record.fact("secret") or ""
    if rows and rows > len(ROW_LETTERS):
        fault = Message("a class can share at most {most} rows", most=len(ROW_LETTERS))
        raise InputError(fault, remedy=Message("Leave out --variants to give each student a sheet of their own."))
    if rows and not shared_rows(record) and people(record, also_removed=True):
        fault = Message("already has a sheet for each student, so it cannot have rows")
        raise InputError(fault, record.folder, remedy=Message("Name another folder after -o."))
    remarks = enrol_class(record, roster)
    add_rows(record, secret, rows or 0)
    return remarks + fill_sheets(record)


def fill_sheets(record: Record) -> list[Message]:
    """Draw a variant for every empty place on every sheet, inside a transaction. Returns remarks."""
    run = Run(record)
    secret, tolerance, course, remarks = record.fact("secret") or "", run.rules.tolerance, run.course, []
    has: dict[str, dict[int, Problem]] = {}
    taken: dict[Problem, list[Givens]] = defaultdict(list)
    for sheet in sorted(printed_sheets(record), key=lambda sheet: sheet.person.id):
        has[sheet.person.id] = {task.number: task.problem for task in sheet.tasks}
        for task in sheet.tasks:
            taken[task.problem].append(task.variant.values)
    slots = issued_slots(record)
    for number in slots:
        waiting: dict[Problem, list[str]] = defaultdict(list)
        for student, own in has.items():
            if number not in own:
                own[number] = _pick(slots, number, own, Ticket(secret, student))
                waiting[own[number]].append(student)
        for problem, students in waiting.items():
            tickets = [Ticket(secret, f"{student}/{number}") for student in students]
            variants = draw_variants(problem, tickets, tolerance, taken[problem])
            check_presentable(problem, variants[0], course)
            add_issued(record, number, zip(students, variants, strict=True))
            taken[problem] += [variant.values for variant in variants]
    for problem, draws in taken.items():
        distinct = len({fingerprint(problem, given) for given in draws})
        if distinct < len(draws) and not problem.is_concept:
            remarks.append(
                Message(
                    "{problem} has only {count} fair variants for {students} students, so some share one.",
                    problem=problem.id,
                    count=distinct,
                    students=len(draws),
                )
            )
    return remarks


def _pick(slots: Mapping[int, Slot], number: int, own: Mapping[int, Problem], ticket: Ticket) -> Problem:
    """A candidate that the student has not got and that no later slot needs more, if there is one."""
    candidates = {problem.id: problem for problem in slots[number].candidates}
    if len(candidates) == 1:
        return slots[number].candidates[0]
    ahead = [
        slot.candidates for later, slot in slots.items() if later not in own and len(slot.candidates) < len(candidates)
    ]

    def objection(name: str) -> tuple[int, float]:
        problem = candidates[name]
        return list(own.values()).count(problem), sum(
            ahead.count(pool) >= len(pool) for pool in ahead if problem in pool
        )

    return candidates[min(shuffled(candidates, *ticket, "pick", number), key=objection)]


def _add_slots(record: Record, slots: Sequence[Slot]) -> list[Message]:
    """Record the slots that are new. They take the next numbers, so that no label changes its meaning."""

    def ids(slot: Slot) -> set[str]:
        return {problem.id for problem in slot.candidates}

    unmatched, new, remarks = issued_slots(record), list(slots), []
    for is_same in (set.__eq__, lambda ours, theirs: max(len(ours), len(theirs)) > 1 and bool(ours & theirs)):
        for number, old in list(unmatched.items()):
            if slot := next((slot for slot in new if is_same(ids(slot), ids(old))), None):
                new.remove(slot)
                del unmatched[number]
                if ids(slot) != ids(old) or slot.points != old.points:
                    remarks.append(
                        Message(
                            "Problem {number} keeps the candidates and points with which it was issued.", number=number
                        )
                    )
    remarks += [
        Message(
            "Problem {number} has left the assignment but stays on the sheets. 'sbornik correct --drop' stops "
            "it counting.",
            number=number,
        )
        for number in unmatched
    ]
    issued = issued_problems(record).by_id
    for problem in dict.fromkeys(problem for slot in slots for problem in slot.candidates):
        if problem.id in issued and issued[problem.id].edition != problem.edition:
            remarks.append(
                Message(
                    "{problem} was edited after issue; the run keeps its own copy. 'sbornik correct' applies the edit.",
                    problem=problem.id,
                )
            )
    first_number = len(issued_slots(record)) + 1
    for number, slot in enumerate(new, first_number):
        add_slot(record, slot)
        if first_number > 1:
            total = decimal_text(float(sum(one.points for one in issued_slots(record).values())))
            remarks.append(
                Message(
                    "Problem {number} is added to every sheet, which is now worth {total} points and must be printed "
                    "again. If that was not meant, 'sbornik correct DIR {number} --drop' stops it counting.",
                    number=number,
                    total=total,
                )
            )
    fresh = dict.fromkeys(problem for slot in new for problem in slot.candidates if problem.id not in issued)
    for problem in fresh:
        findings = (*unit_findings(problem), *unprinted_givens(problem))
        remarks += [
            Message("{fault} 'sbornik check' tells more.", fault=one.error.message) for one in findings if one.is_fault
        ]
    return remarks
