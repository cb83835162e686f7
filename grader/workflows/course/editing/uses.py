"""What depends on an own problem, and what a change to it would break."""

from dataclasses import dataclass

from grader.bank.assignment import Assignment
from grader.bank.catalogue import Catalogue, bundled_paths, is_path, stated_id
from grader.bank.slots import slots_of
from grader.checking.assignment import check_credits
from grader.errors import InputError, first_few
from grader.files.yaml_tree import YamlTree
from grader.messages import Message
from grader.record.problems import issued_problems
from grader.workflows.course.editing.own_files import OwnFile, own_files
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.works import Work, works_of


@dataclass(frozen=True)
class Breakage:
    work: Work
    fault: InputError


def works_naming(course: OpenCourse, own: OwnFile) -> list[Work]:
    """By its id or by its file."""
    problem_id = own.id

    def names_it(work: Work, reference: str) -> bool:
        if not (is_path(reference) and work.path):
            return reference == problem_id
        return (work.path.parent / reference.replace("\\", "/").replace("\0", "")).resolve() == own.path.resolve()

    return [
        work
        for work in works_of(course)
        if work.assignment and any(names_it(work, reference) for reference in _references(work.assignment))
    ]


def _references(assignment: Assignment) -> list[str]:
    return [
        name for entry in assignment.settings.problems for name in (entry.problem, *entry.from_, *entry.exclude) if name
    ]


def works_issuing(course: OpenCourse, problem_id: str) -> list[Work]:
    return [work for work in works_of(course) if work.run and problem_id in issued_problems(work.run.record).by_id]


def id_fault(course: OpenCourse, own: OwnFile, tree: YamlTree) -> InputError | None:
    """Why `own` cannot have the id that `tree` gives it."""
    wanted, present = tree.data.get("id") if isinstance(tree.data, dict) else None, own.id
    if not isinstance(wanted, str):
        return None
    others = [other for other in own_files(course) if other != own]
    if holder := next((other for other in others if other.id == wanted), None):
        fault = Message("the problem in {file} already has the id '{name}'", file=holder.name, name=wanted)
        return tree.error(("id",), fault, Message("Choose another id."))
    if wanted != stated_id(tree.text, own.path):
        fault = Message("the id cannot be told at a glance")
        return tree.error(("id",), fault, Message("Write it on the first line, without spaces, as in id: my-problem."))
    if wanted == present:
        return None
    if wanted in bundled_paths() and wanted != own.path.stem:
        remedy = Message(
            "Choose another id. To replace that problem, open it in the bank and copy it as a replacement."
        )
        return tree.error(("id",), Message("a bundled problem has the id '{name}'", name=wanted), remedy)
    stays_in_bank = any(other.id == present for other in others)
    if present and not stays_in_bank and (works := [*works_naming(course, own), *works_issuing(course, present)]):
        titles = first_few(list(dict.fromkeys(work.title for work in works)))
        fault = Message("these assignments know the problem as '{name}': {titles}", name=present, titles=titles)
        return tree.error(("id",), fault, Message("Put that id back. For a new problem, copy this one."))
    return None


def broken_by(course: OpenCourse, own: OwnFile, text: str | None) -> list[Breakage]:
    """The assignments that can be built now, but not once the file has this text, or with None is deleted."""
    before, after = Catalogue(course.course), Catalogue(course.course, {own.path: text})
    return [
        Breakage(work, fault)
        for work in works_of(course)
        if work.assignment and (fault := _fault(work.assignment, after)) and not _fault(work.assignment, before)
    ]


def _fault(assignment: Assignment, catalogue: Catalogue) -> InputError | None:
    try:
        check_credits(assignment, [problem for slot in slots_of(assignment, catalogue) for problem in slot.candidates])
    except InputError as fault:
        return fault
    return None
