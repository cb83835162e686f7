"""Making and editing an assignment's file."""

import shutil
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from grader.bank.assignment import Assignment, load_assignment
from grader.bank.catalogue import Catalogue, yaml_files
from grader.bank.slots import slots_of
from grader.errors import InputError
from grader.files.course import confined
from grader.files.writing import write_bytes
from grader.files.yaml_editing import assign, edited, on_one_line
from grader.files.yaml_tree import YamlTree, parse_yaml, read_yaml
from grader.messages import Message
from grader.record.submissions import last_entry_id
from grader.workflows.course.backup import set_aside
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.works import ASSIGNMENTS, Work, works_of
from grader.workflows.starter import STARTER


def starters() -> dict[str, Assignment]:
    found = (load_assignment(read_yaml(path)) for path in yaml_files(STARTER / ASSIGNMENTS))
    return {
        one.settings.id: one for one in sorted(found, key=lambda one: (one.settings.hand_in, not one.settings.rows))
    }


def new_from(course: OpenCourse, model: Assignment, stem: str, values: Mapping[str, object] = {}) -> str:
    """A copy of `model` with these values, under a free name like `stem`. Returns the name."""
    with course.editing:
        name = _free_name(course, stem)
        tree = parse_yaml(model.source.text, str(course.folder / ASSIGNMENTS / f"{name}.yaml"))
        _save(course, edited(tree, lambda data: assign(data, {"id": name, **values})))
    return name


def new_of(course: OpenCourse, title: str, problems: Sequence[str], as_one: bool) -> str:
    """An assignment of these problems, or of one drawn from them."""
    with course.editing:
        name = _free_name(course, "work")
        tree = parse_yaml("", str(course.folder / ASSIGNMENTS / f"{name}.yaml"))
        values = {"id": name, "title": title, "problems": _entries(problems, as_one)}
        _save(course, edited(tree, lambda data: assign(data, values)))
    return name


def add_problems(course: OpenCourse, work: Work, problems: Sequence[str], as_one: bool) -> None:
    edit(course, work, lambda data: data["problems"].extend(_entries(problems, as_one)))


def edit(course: OpenCourse, work: Work, change: Callable[[Any], None]) -> None:
    """Nothing is written unless the result can be built. A run whose file is gone gets one again."""
    with course.editing:
        if work.path:
            tree = read_yaml(work.path)
        elif work.assignment:
            tree = parse_yaml(work.assignment.source.text, str(course.folder / ASSIGNMENTS / f"{work.name}.yaml"))
        else:
            raise work.fault or InputError(Message("is damaged"), work.name)
        _save(course, edited(tree, change))


def change_entry(entries: Any, index: int, values: Mapping[str, str]) -> None:
    """A problem that is named by its id alone becomes a mapping only if it needs one."""
    if isinstance(entries[index], str) and any(values.values()):
        entries[index] = on_one_line({"problem": str(entries[index])})
    if not isinstance(entries[index], str):
        assign(entries[index], values)


def discard_work(course: OpenCourse, work: Work, keep_file: bool) -> None:
    """Into the course's backups. Once anything is handed in, a run stays."""
    if work.run and (last_entry_id(work.run.record) or work.run.record.execute("SELECT 1 FROM drafts LIMIT 1")):
        fault = Message("'{title}' already has answers", title=work.title)
        raise InputError(fault, remedy=Message("Hide it from the students, and leave it out of the final grade."))
    with course.editing:
        course.close_run(work.name)
        paths = [course.run_folder(work.name), *([work.path] if work.path and not keep_file else [])]
        place = set_aside(course.folder, work.name, course.clock())
        for path in filter(Path.exists, paths):
            shutil.move(path, place / path.name)


def _entries(problems: Sequence[str], as_one: bool) -> list[Any]:
    if not problems:
        raise InputError(Message("no problem is ticked"), remedy=Message("Tick at least one."))
    return [on_one_line({"pick": "1", "from": list(problems)})] if as_one and len(problems) > 1 else list(problems)


def _free_name(course: OpenCourse, stem: str) -> str:
    used = {name.lower() for work in works_of(course) for name in (work.name, work.path.stem if work.path else "")}
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if name.lower() not in used and not course.run_folder(name).exists())


def _save(course: OpenCourse, tree: YamlTree) -> None:
    slots_of(load_assignment(tree), Catalogue(course.course))
    write_bytes(confined(Path(tree.file), course.folder), tree.text.encode())
