"""Copies of the bundled templates and wording, for a course to edit."""

from pathlib import Path

from grader.errors import InputError, suggest
from grader.files.course import BUNDLED, Course
from grader.files.writing import write_bytes
from grader.messages import Message

_TEMPLATES = BUNDLED / "templates"
_FOLDERS = ("wording", "documents", "web")


def template_names() -> list[str]:
    files = (path for folder in _FOLDERS for path in sorted((_TEMPLATES / folder).rglob("*")) if path.is_file())
    return [path.relative_to(_TEMPLATES).as_posix() for path in files]


def copy_template(typed: str, course: Course) -> Path:
    """`typed` is one of `template_names`, or as much of its end as tells it from the others."""
    wanted, names = typed.replace("\\", "/").casefold().removeprefix("templates/"), template_names()
    fitting = [name for name in names if name == wanted] or [name for name in names if name.endswith(f"/{wanted}")]
    if not fitting:
        alike = names if "/" in wanted else [name.rpartition("/")[2] for name in names]
        remedy = suggest(wanted, alike) or Message("'sbornik template' lists them.")
        raise InputError(Message("there is no template '{name}'", name=typed), remedy=remedy)
    if len(fitting) > 1:
        raise InputError(Message("several templates are named '{name}'", name=typed), remedy=suggest("", fitting))
    path = (course.folder or Path()) / "templates" / fitting[0]
    if path.exists():
        remedy = Message("Edit it, or delete it to start again from the bundled one.")
        raise InputError(Message("is already in the course"), path, remedy=remedy)
    write_bytes(path, (_TEMPLATES / fitting[0]).read_bytes())
    return path
