"""Editing how the final grade is made up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from typing import Any

from grader.bank.validation import plain_number
from grader.course.entered import columns_ever_used, enter_points, entered_points
from grader.course.members import Member
from grader.errors import InputError
from grader.files.wording import fill, wording
from grader.files.yaml_editing import assign, on_one_line
from grader.messages import Message
from grader.quantities.printing import decimal_text
from grader.workflows.course.composing import new_from
from grader.workflows.course.configuring import edit_settings, section
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.works import Work


@dataclass(frozen=True)
class EditedPart:
    index: int | None  # among the parts that the file has
    values: Mapping[str, str | list[str]]


def set_parts(course: OpenCourse, parts: Sequence[EditedPart], scale: list[str]) -> None:
    def change(data: Any) -> None:
        final = section(data, "final")
        entries = section(final, "parts", list)
        for part in parts:
            if part.index is None:
                entries.append(on_one_line({}))
            values = {key: on_one_line(one) if isinstance(one, list) else one for key, one in part.values.items()}
            assign(entries[-1 if part.index is None else part.index], values)
        for index in reversed(range(len(entries) - sum(part.index is None for part in parts))):
            if index not in (part.index for part in parts):
                del entries[index]
        assign(final, {"grade_scale": on_one_line(scale)})

    edit_settings(course, change)


def release_final(course: OpenCourse, is_released: bool) -> None:
    edit_settings(course, lambda data: assign(section(data, "final"), {"released": "true" * is_released}))


def set_column(course: OpenCourse, key: str | None, name: str, out_of: str) -> str:
    """A new column never takes the key of a deleted one, whose points are still kept."""
    with course.editing:
        used = {*course.settings.final.columns, *columns_ever_used(course.store)}
        own = key or next(free for number in count(1) if (free := f"column-{number}") not in used)

        def change(data: Any) -> None:
            columns = section(section(data, "final"), "columns")
            assign(section(columns, own, lambda: on_one_line({})), {"name": name, "out_of": out_of})

        edit_settings(course, change)
    return own


def remove_column(course: OpenCourse, key: str) -> None:
    def change(data: Any) -> None:
        del data["final"]["columns"][key]
        _forget(data, key, "columns")

    edit_settings(course, change)


def leave_out(course: OpenCourse, work: Work) -> None:
    if any(work.name in (*part.runs, *part.resits) for part in course.settings.final.parts):
        edit_settings(course, lambda data: _forget(data, work.name, "runs", "resits"))


def _forget(data: Any, name: str, *keys: str) -> None:
    for part in data["final"].get("parts") or ():
        assign(part, {key: on_one_line([one for one in _names(part.get(key) or []) if one != name]) for key in keys})
        if int(part.get("drop_lowest") or 0) >= len(
            [*_names(part.get("runs") or []), *_names(part.get("columns") or [])]
        ):
            assign(part, {"drop_lowest": ""})


def _names(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value)


def make_resit(course: OpenCourse, index: int, exam: Work) -> str:
    """New variants of `exam` for those who failed, counted in part `index`. Returns its name."""
    if exam.assignment is None:
        raise exam.fault or InputError(Message("is damaged"), exam.name)
    title = fill(wording(course.course, "course")["resit_title"], title=exam.title)[:200]
    with course.editing:
        values = {"title": title, "students": "failed", "opens": "", "deadline": ""}
        name = new_from(course, exam.assignment, "resit", values)
        resits = on_one_line([*course.settings.final.parts[index].resits, name])
        edit_settings(course, lambda data: assign(data["final"]["parts"][index], {"resits": resits}))
    return name


def enter_column(course: OpenCourse, key: str, texts: Mapping[Member, str]) -> dict[Member, Message]:
    """Record what can be read; an empty text clears. Returns why each of the others was not."""
    out_of, known, refused = course.settings.final.columns[key].out_of, entered_points(course.store), {}
    with course.store.transaction():
        for member, text in texts.items():
            try:
                points: Fraction | None = plain_number(text) if text else None
            except ValueError:
                points = out_of + 1
            if points is not None and points > out_of:
                refused[member] = Message("Give 0 to {most}.", most=decimal_text(float(out_of)))
            elif points != known.get((member.key, key)):
                enter_points(course.store, member.key, key, points)
    return refused
