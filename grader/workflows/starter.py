"""A course folder to edit, and new problem files in it."""

from pathlib import Path

from grader.bank.catalogue import Catalogue, with_id
from grader.bank.problem_schema import identifier
from grader.bank.refusals import reason_of
from grader.errors import InputError
from grader.files.course import BUNDLED, Course, confined
from grader.files.manual import lecturers_pages
from grader.files.writing import safe_name, write_bytes
from grader.messages import Message

STARTER = BUNDLED / "templates" / "starter"


def init_course(folder: Path) -> tuple[int, int]:
    """Copy the starter course and the guides, sparing what is there. Returns how many files were written and kept."""
    files = {path.relative_to(STARTER).as_posix(): path.read_bytes() for path in STARTER.rglob("*") if path.is_file()}
    files |= lecturers_pages()
    missing = [name for name in files if not (folder / name).exists()]
    for name in missing:
        write_bytes(folder / name, files[name])
    return len(missing), len(files) - len(missing)


def copy_problem(reference: str, new_id: str | None, course: Course, suffix: str = "") -> Path:
    """An editable copy in the course: under its own id it replaces the original, under a new one it joins it.

    With a `suffix` after its .yaml, the bank does not see it yet.
    """
    catalogue = Catalogue(course)
    problem = catalogue.problem(reference)
    try:
        name = identifier(new_id or problem.id)
    except ValueError as error:
        raise InputError(Message("the id '{name}' {fault}", name=new_id, fault=reason_of(error))) from None
    folder = (course.folder or Path()) / "problems"
    path, present = folder / f"{safe_name(name)}.yaml{suffix}", catalogue.paths.get(name)
    is_taken = path.exists() or path.with_name(path.name.removesuffix(suffix)).exists()
    if is_taken or (present and (new_id or folder.resolve() in present.resolve().parents)):
        raise InputError(
            Message("already holds the problem '{name}'", name=name),
            present or path,
            remedy=Message("Edit it, or give a new id."),
        )
    text = with_id(problem.source.text, name)
    pictures = {confined(folder / one.name.replace("\\", "/"), folder.parent): one.content for one in problem.pictures}
    for target, content in pictures.items():
        if target.exists() and target.read_bytes() != content:
            raise InputError(Message("is another picture than the problem's"), target, remedy=Message("Rename one."))
    for target, content in (pictures | {path: text.encode()}).items():
        write_bytes(target, content)
    return path
