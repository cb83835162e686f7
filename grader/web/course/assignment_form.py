"""An assignment's file as the fields of a form, and the way back. Only what was changed is written."""

import hashlib
import re
from collections.abc import Mapping
from datetime import datetime
from fractions import Fraction
from typing import Any

from grader.bank.assignment import Assignment
from grader.bank.catalogue import Catalogue
from grader.bank.slots import slots_of
from grader.documents.views import View
from grader.files.course import Course
from grader.files.yaml_editing import assign
from grader.quantities.printing import decimal_text
from grader.web.place import words
from grader.workflows.course.composing import change_entry
from grader.workflows.course.works import Work

_FIXED_ONCE_BUILT = ("rows", "students")


def edition_of(work: Work) -> str:
    """A form is refused once the file was edited elsewhere."""
    return hashlib.sha256(work.assignment.source.text.encode()).hexdigest()[:16] if work.assignment else ""


def field_values(assignment: Assignment) -> dict[str, str]:
    settings = assignment.settings

    def time(moment: datetime | None) -> str:
        return f"{assignment.local(moment):%Y-%m-%dT%H:%M}" if moment else ""

    values = {key: str(getattr(settings, key) or "") for key in ("title", "instructions", "attempts", "rows")}
    values |= {key: str(getattr(settings, key)) for key in ("hand_in", "students", "show_marks", "show_solutions")}
    values |= {"opens": time(settings.opens), "deadline": time(settings.deadline)}
    values["scan"] = "true" if settings.scan else ""
    values["look_over"] = "true" if settings.look_over or not settings.scan else ""  # offered when scanning is chosen
    values["tolerance"] = decimal_text(100 * settings.tolerance, 3)
    for index, entry in enumerate(settings.problems):
        values[f"points-{index}"] = decimal_text(float(entry.points), 4) if entry.points else ""
        values[f"pick-{index}"] = str(entry.pick)
    return values


def apply_form(data: Any, work: Work, form: Mapping[str, str], action: str) -> None:
    before = field_values(work.assignment) if work.assignment else {}
    typed = {key: form[key].strip().replace("\r\n", "\n") for key in before if key in form}
    for key, text in typed.items():
        name, _, index = key.partition("-")
        if text == before[key].strip() or (work.run and (index or key in _FIXED_ONCE_BUILT)):
            continue
        if index:
            change_entry(data["problems"], int(index), {name: text.replace(",", ".")})
        elif key == "tolerance":
            assign(data, {key: text and f"{text.removesuffix('%').strip().replace(',', '.')}%"})
        else:
            assign(data, {key: text.replace("T", " ") if key in ("opens", "deadline") else text})
    if typed.get("scan") and not before["scan"] and "look_over" in typed:
        assign(data, {"look_over": typed["look_over"]})
    if (
        not work.run
        and (move := re.fullmatch(r"(remove|up)-(\d{1,3})", action))
        and int(move[2]) < len(data["problems"])
    ):
        entry = data["problems"].pop(place := int(move[2]))
        if move[1] == "up":
            data["problems"].insert(max(place - 1, 0), entry)


def entry_views(work: Work, course: Course) -> tuple[list[View], Fraction | None]:
    """With the total of points."""
    if work.assignment is None or (work.run and not work.path):
        return [], None
    slots, topics = slots_of(work.assignment, Catalogue(course)), words("sheet")["topics"]
    views, start = [], 0
    for entry in work.assignment.settings.problems:
        slot = slots[start]
        views.append(
            {
                "numbers": ", ".join(str(number + 1) for number in range(start, start + entry.pick)),
                "is_drawn": entry.problem is None,
                "topics": list(dict.fromkeys(topics.get(one.topic, one.topic) for one in slot.candidates)),
                "is_concept": all(one.is_concept for one in slot.candidates),
                "candidates": [{"id": one.id, "title": one.title} for one in slot.candidates],
                "points": decimal_text(float(slot.points)),
            }
        )
        start += entry.pick
    return views, sum((slot.points for slot in slots), Fraction())
