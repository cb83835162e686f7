"""From an assignment to a file of questions for an LMS, and a run that remembers their variants."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.bank.catalogue import YAML_SUFFIXES, Catalogue
from grader.bank.problem import Problem
from grader.bank.slots import Slot, slots_of
from grader.errors import InputError
from grader.files.course import Course
from grader.files.writing import write_bytes
from grader.files.yaml_tree import read_yaml
from grader.lms.codes import new_code
from grader.lms.formats import FORMATS as FORMATS
from grader.lms.formats import Format as Format
from grader.lms.forms import forms_of
from grader.lms.quiz import Item, Pool, Quiz, pooled_problems
from grader.lms.refusals import refuse_many_copies, refuse_obstacles
from grader.messages import Message
from grader.presentation.presented import present
from grader.record.database import RECORD_NAME, Record
from grader.record.pool import add_to_pool, pooled
from grader.variants.chance import secret_of_seed
from grader.variants.drawing import Ticket, draw_variants, fingerprint
from grader.variants.sheet import Task
from grader.variants.variant import Givens, solved
from grader.workflows.folder import exclusive
from grader.workflows.issuing import open_assignment
from grader.workflows.listener import Listener
from grader.workflows.run import Run
from grader.workflows.unit_warnings import unit_warnings

MOST_VARIANTS_IN_ALL = 10_000


@dataclass(frozen=True)
class Exported:
    quiz: Quiz
    folder: Path
    size: int  # of the file, in bytes


def export(
    assignment_path: Path,
    lms: str,
    variants: int,
    file: Path,
    listener: Listener,
    seed: int | None = None,
    folder: Path | None = None,
) -> Exported:
    """The first `variants` of each pool go into `file`; the run draws those that it has not got yet."""
    suffix = FORMATS[lms].suffix
    if file.is_dir() or file.suffix.lower() in (*YAML_SUFFIXES, ".sqlite"):
        remedy = Message("Name a file such as quiz{suffix} after -o.", suffix=suffix)
        raise InputError(Message("is no place for the questions"), file, remedy=remedy)
    assignment = load_assignment(read_yaml(assignment_path))
    catalogue = Catalogue(Course.around(assignment_path.parent))
    slots = slots_of(assignment, catalogue)
    refuse_obstacles(assignment, slots, FORMATS[lms].obstacles)
    problems = [problem for share in pooled_problems(slots) for problem in share]
    if (total := variants * len(problems)) > MOST_VARIANTS_IN_ALL:
        fault = Message(
            "that makes {total} variants, more than the limit of {most}", total=total, most=MOST_VARIANTS_IN_ALL
        )
        raise InputError(fault, remedy=Message("Ask for fewer --variants, or pick from fewer problems."))
    if FORMATS[lms].copies_pictures:
        refuse_many_copies(problems, variants)
    first, contents = folder or file.with_name(f"{file.stem}-run"), _contents(assignment, slots)
    folder, title = _place(first, assignment, contents, seed)
    if folder != first and not (folder / RECORD_NAME).exists():
        listener.remark(
            Message(
                "{first} holds other questions and stays as it is, for marking them. These go into {folder}.",
                first=first,
                folder=folder,
            )
        )
    with exclusive(folder, listener.remark), Record(folder, may_create=True) as record, record.transaction():
        if not _fits(record, contents, seed):
            raise InputError(
                Message("was just taken by another command"), folder, remedy=Message("Run the export again.")
            )
        open_assignment(record, assignment, catalogue, seed)
        record.set_fact("exported", contents)
        _fill_pools(record, slots, variants, assignment.settings.tolerance)
        quiz = Quiz(title, assignment, catalogue.course, _pools(record, slots, variants, assignment, catalogue.course))
        content = FORMATS[lms].write(quiz)
    write_bytes(file, content)  # only now, so that no code gets out that the record lacks
    for remark in [*unit_warnings(slots), *_repeats(quiz)]:
        listener.remark(remark)
    if file.suffix.lower() != suffix:
        listener.remark(Message("The LMS will expect the name of {file} to end in {suffix}.", file=file, suffix=suffix))
    return Exported(quiz, folder, len(content))


def _numbered_folders(first: Path) -> Iterator[Path]:
    """quiz-run, quiz-run-2, …"""
    yield first
    named = first if first.name not in ("", "..") else first.resolve()
    yield from (named.parent / f"{named.name}-{number}" for number in count(2))


def _contents(assignment: Assignment, slots: Sequence[Slot]) -> str:
    """A fingerprint of what decides the questions. A run holds one edition of them."""
    problems = [(str(slot.points), [problem.edition for problem in slot.candidates]) for slot in slots]
    return hashlib.sha256(
        json.dumps([assignment.settings.id, assignment.settings.tolerance, problems]).encode()
    ).hexdigest()


def _place(first: Path, assignment: Assignment, contents: str, seed: int | None) -> tuple[Path, str]:
    """The run for these questions, and their title. Moodle's import only adds, so each edition needs its own."""
    title, edition, folders = assignment.settings.title, 1, _numbered_folders(first)
    while ((folder := next(folders)) / RECORD_NAME).is_file():
        with Record(folder, may_create=True) as record:
            if _fits(record, contents, seed):
                break
            edition += bool(record.fact("exported")) and Run(record).assignment.settings.title == title
    return folder, title if edition == 1 else f"{title} ({edition})"


def _fits(record: Record, contents: str, seed: int | None) -> bool:
    if record.is_empty:
        return True
    return record.fact("exported") == contents and (seed is None or record.fact("secret") == secret_of_seed(seed))


def _fill_pools(record: Record, slots: Sequence[Slot], size: int, tolerance: float) -> None:
    secret, contents, known = record.fact("secret") or "", record.fact("exported") or "", pooled(record).values()
    taken: dict[str, list[Givens]] = defaultdict(list)
    for one in known:
        taken[one.problem].append(one.draw[0])
    for number, problems in enumerate(pooled_problems(slots), 1):
        for problem in problems:
            present_count = sum((one.number, one.problem) == (number, problem.id) for one in known)
            if tickets := [Ticket(secret, f"pool {number}/{index}") for index in range(present_count, size)]:
                variants = draw_variants(problem, tickets, tolerance, taken[problem.id])
                taken[problem.id] += [variant.given for variant in variants]
                by_code = {
                    new_code(*ticket, contents, problem.id, repr(variant.given)): variant
                    for ticket, variant in zip(tickets, variants, strict=True)
                }
                add_to_pool(record, number, by_code, forms_of(problem, variants))


def _pools(record: Record, slots: Sequence[Slot], size: int, assignment: Assignment, course: Course) -> list[Pool]:
    known = pooled(record).values()

    def items(number: int, problem: Problem) -> list[Item]:
        own = [one for one in known if (one.number, one.problem) == (number, problem.id)][:size]
        points = {step.name: slots[number - 1].points_for(problem, step.name) for step in problem.asked}
        return [
            Item(one.code, present(Task(number, variant, points), course, assignment.settings.tolerance), one.forms)
            for one, variant in zip(own, solved(problem, [one.draw for one in own]), strict=True)
        ]

    return [
        Pool(number, slots[number - 1].points, {problem: items(number, problem) for problem in problems})
        for number, problems in enumerate(pooled_problems(slots), 1)
    ]


def _repeats(quiz: Quiz) -> Iterator[str]:
    for pool in quiz.pools:
        for problem, items in pool.problems.items():
            distinct = len({fingerprint(problem, item.presented.task.variant.values) for item in items})
            if distinct < len(items) and not problem.is_concept:
                yield Message(
                    "{problem} has only {distinct} fair variants, so its {count} questions repeat.",
                    problem=problem.id,
                    distinct=distinct,
                    count=len(items),
                )
