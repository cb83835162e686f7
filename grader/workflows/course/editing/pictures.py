"""Putting an uploaded picture beside a problem. No file is ever replaced, since a saved problem may rest on it."""

import re
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from grader.bank.pictures import MOST_PICTURE_BYTES, picture_of
from grader.bank.problem_schema import ImageSchema
from grader.files.course import confined
from grader.files.text import too_large
from grader.files.writing import safe_name, write_bytes
from grader.workflows.course.editing.inserting import with_picture
from grader.workflows.course.editing.own_files import OwnFile, free_name
from grader.workflows.course.opened import OpenCourse

_LONGEST_STEM = 60


@dataclass(frozen=True)
class Added:
    name: str  # of the picture's file
    text: str  # the problem's, with that name under `images`


def add_picture(course: OpenCourse, own: OwnFile, text: str, sent_name: str, content: bytes) -> Added:
    """Another picture of a name that is taken gets a number after a +, and the place of its namesake in `text`."""
    sent = PureWindowsPath(sent_name)
    suffix = _checked_suffix(sent.name, content)
    stem = safe_name(re.sub(r"[\W_]+", "-", sent.stem).strip("-")[:_LONGEST_STEM] or "picture")
    namesake = re.compile(rf"{re.escape(stem)}(\+\d+)?{re.escape(suffix)}", re.IGNORECASE)
    with course.editing:
        earlier = [path for path in sorted(own.path.parent.glob("*")) if namesake.fullmatch(path.name)]
        same = (path for path in earlier if path.stat().st_size == len(content) and path.read_bytes() == content)
        free = free_name(stem, {path.stem.casefold() for path in earlier}, "+") + suffix
        path = next(same, own.path.with_name(free))
        edited = with_picture(text, path.name, namesake)
        if not path.exists():
            write_bytes(confined(path, course.folder), content)
    return Added(path.name, edited)


def _checked_suffix(name: str, content: bytes) -> str:
    """By what the picture is, whatever it was called."""
    if len(content) > MOST_PICTURE_BYTES:
        raise too_large(Path(name), MOST_PICTURE_BYTES)
    picture = picture_of(ImageSchema(file=name), lambda _: content, "")
    if picture.svg is not None:
        return ".svg"
    with picture.opened() as image:
        image.verify()  # `load` forgives a file that is cut short, once WeasyPrint is imported
    with picture.opened() as image:
        image.load()
        return ".png" if image.format == "PNG" else ".jpg"
