"""How the final grade is made up: its parts, their weights, and what counts in each."""

import hashlib
from collections.abc import Mapping
from fractions import Fraction

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.assignment import AssignmentSchema
from grader.course.settings import Final
from grader.errors import InputError
from grader.quantities.printing import decimal_text
from grader.web.course.site import course_page, form_fault, opened, tell
from grader.web.lecturer import private_pages
from grader.web.place import words
from grader.workflows.course.weighing import EditedPart, set_parts
from grader.workflows.course.works import Work, works_of

pages = private_pages("rules")
_SPARE_ROWS = 2
_PERCENTS = ("at_least", "admit_from")


@pages.get("/grades/rules")
def form() -> str:
    rules, works = opened().settings.final, works_of(opened())
    return _page(rules, works, _values(rules) if rules.parts else _values(rules) | _proposal(works))


@pages.post("/grades/rules")
def save() -> ResponseReturnValue:
    rules, works, typed = opened().settings.final, works_of(opened()), request.form.to_dict()
    if typed.get("edition") != _edition(rules):
        tell("edited-meanwhile", "bad")
        return redirect(url_for(".form"), 303)
    parts = [_edited(row, rules, works, typed) for row in range(_rows(rules)) if typed.get(f"name-{row}", "").strip()]
    try:
        set_parts(opened(), parts, [_number(typed.get(f"scale-{grade}", "")) for grade in range(3, 7)])
    except InputError as error:
        return _page(rules, works, _values(rules) | typed, form_fault(error)), 422
    tell("saved")
    return redirect(url_for("grades.table"), 303)


def _page(rules: Final, works: list[Work], values: Mapping[str, str], fault: str = "") -> str:
    items = [{"field": f"work-{work.name}", "title": work.title, "may_be_resit": True} for work in works]
    items += [
        {"field": f"column-{key}", "title": one.name, "may_be_resit": False} for key, one in rules.columns.items()
    ]
    return course_page(
        "rules", "grades", rows=_rows(rules), items=items, values=values, fault=fault, edition=_edition(rules)
    )


def _rows(rules: Final) -> int:
    return max(len(rules.parts), len(words("course")["rules"]["proposed"])) + _SPARE_ROWS


def _edition(rules: Final) -> str:
    return hashlib.sha256(repr((rules.parts, rules.grade_scale)).encode()).hexdigest()[:16]


def _values(rules: Final) -> dict[str, str]:
    def text(number: Fraction | None) -> str:
        return "" if number is None else decimal_text(float(number), 4)

    values = {f"scale-{grade}": text(limit) for grade, limit in enumerate(rules.grade_scale, 3)}
    for row, part in enumerate(rules.parts):
        values |= {f"{key}-{row}": text(getattr(part, key)) for key in ("weight", *_PERCENTS)}
        values |= {f"name-{row}": part.name, f"drop_lowest-{row}": str(part.drop_lowest or "")}
        values |= {f"work-{name}": str(row) for name in part.runs} | {
            f"work-{name}": f"resit-{row}" for name in part.resits
        }
        values |= {f"column-{key}": str(row) for key in part.columns}
    return values


def _proposal(works: list[Work]) -> dict[str, str]:
    """Homework, tests in rows and the exam, of which only those that the course has."""
    kinds = {
        work.name: (_kind(work.assignment.settings), work.assignment.settings.students)
        for work in works
        if work.assignment
    }
    proposed = words("course")["rules"]["proposed"]
    present = [kind for kind in proposed if kind in {own for own, _ in kinds.values()}]
    values = {f"{key}-{row}": text for row, kind in enumerate(present) for key, text in proposed[kind].items()}
    return values | {
        f"work-{name}": "resit-" * (who == "failed") + str(present.index(kind)) for name, (kind, who) in kinds.items()
    }


def _kind(settings: AssignmentSchema) -> str:
    if settings.students != "all":
        return "exam"
    if settings.rows or settings.id.startswith("test"):
        return "test"
    return "exam" if settings.hand_in == "paper" else "homework"


def _edited(row: int, rules: Final, works: list[Work], typed: Mapping[str, str]) -> EditedPart:
    def chosen(field: str, value: str, names: list[str], had: tuple[str, ...]) -> list[str]:
        """Where the file counts one thing in two parts, which the form cannot show, an untouched choice keeps both."""
        kept = [name for name in had if name in names and typed.get(f"{field}-{name}") == before.get(f"{field}-{name}")]
        return list(dict.fromkeys([*kept, *(name for name in names if typed.get(f"{field}-{name}") == value)]))

    before, old, names = (
        _values(rules),
        rules.parts[row] if row < len(rules.parts) else None,
        [work.name for work in works],
    )
    values: dict[str, str | list[str]] = {
        "name": typed[f"name-{row}"].strip(),
        "runs": chosen("work", str(row), names, old.runs if old else ()),
        "columns": chosen("column", str(row), list(rules.columns), old.columns if old else ()),
        "resits": chosen("work", f"resit-{row}", names, old.resits if old else ()),
    }
    for key in ("weight", "drop_lowest", *_PERCENTS):
        if (text := typed.get(f"{key}-{row}", "")) != before.get(f"{key}-{row}"):
            values[key] = _number(text) + "%" * bool(key in _PERCENTS and _number(text))
    return EditedPart(row if old else None, values)


def _number(text: str) -> str:
    return text.replace("%", "").replace(",", ".").strip()
