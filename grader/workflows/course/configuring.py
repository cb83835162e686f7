"""Making a course, and editing its course.yaml."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from grader.course.settings import load_settings, settings_tree
from grader.files.course import SETTINGS_NAME, confined, is_course
from grader.files.writing import write_bytes
from grader.files.yaml_editing import assign, edited
from grader.workflows.course.opened import OpenCourse
from grader.workflows.starter import STARTER


def courses_home() -> Path:
    """Where new courses are made. Not in Documents, which Windows often synchronises under a running program."""
    return Path.home() / "sbornik"


def known_courses() -> list[Path]:
    return sorted(folder for folder in courses_home().glob("*") if is_course(folder))


def create_course(folder: Path, name: str) -> None:
    """With neither students nor assignments. Whatever the folder holds stays."""
    for source in (STARTER / SETTINGS_NAME, *(STARTER / "schemas").iterdir()):
        if not (target := folder / source.relative_to(STARTER)).exists():
            write_bytes(target, source.read_bytes())
    with OpenCourse(folder) as course:
        edit_settings(course, lambda data: assign(section(data, "heading"), {"course": name}))


def edit_settings(course: OpenCourse, change: Callable[[Any], None]) -> None:
    """Nothing is written unless the result is sound."""
    with course.editing:
        tree = edited(settings_tree(course.folder), change)
        load_settings(tree)
        write_bytes(confined(course.folder / SETTINGS_NAME, course.folder), tree.text.encode())


def section(mapping: Any, key: str, empty: Callable[[], Any] = dict) -> Any:
    """What stands under `key`, which is added if need be."""
    if not mapping.get(key):
        mapping[key] = empty()
    return mapping[key]
