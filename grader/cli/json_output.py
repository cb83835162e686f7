"""The objects that --json prints. They are a contract: add keys, never change them."""

import cmath
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from grader.bank.problem import Quantity, Step
from grader.checking.findings import Report
from grader.marking.answers import read_step_answer
from grader.marking.marks import Mark
from grader.marking.results import Result
from grader.marking.review import ReviewItem
from grader.reading.answer import Reading
from grader.variants.sheet import Sheet, Task
from grader.variants.variant import Variant

if TYPE_CHECKING:
    from grader.ledger.counting import Ledger
    from grader.ledger.events import Entry
    from grader.record.imports import Import
    from grader.scanning.layout import Layout
    from grader.workflows.scans.states import BoxState

Json = dict[str, Any]


def _value(quantity: Quantity, value: complex) -> object:
    if isinstance(quantity, Step) and quantity.takes_several:
        return [option.key for option in quantity.options_in(value)]
    if option := quantity.option_for(value):
        return option.key
    if cmath.isinf(value):
        return "inf"
    real, imaginary = (float(f"{part:.15g}") for part in (value.real, value.imag))
    return {"re": real, "im": imaginary} if imaginary else real


def _points(points: Fraction) -> float:
    return points.numerator if points.denominator == 1 else float(points)


def variant_json(variant: Variant) -> Json:
    problem = variant.problem
    shown = {
        "problem": problem.id,
        "given": {name: _value(given, variant.values[name]) for name, given in problem.given.items()},
        "answers": _answers(variant),
        "units": {step.name: step.unit.text for step in problem.asked},
    }
    where_there_are = {
        "options": variant.orders,
        "alternatives": [_answers(other) for other in variant.solutions[1:]],
        "manual": [step.name for step in problem.asked if step.is_manual],
    }
    return shown | {name: value for name, value in where_there_are.items() if value}


def _answers(variant: Variant) -> Json:
    return {step.name: _value(step, variant.values[step.name]) for step in variant.problem.keyed}


def key_json(sheet: Sheet, task: Task, layout: "Layout | None" = None) -> Json:
    points = {step: _points(value) for step, value in task.points.items()}
    own: Json = {"labels": task.labels, "points": points, "code": sheet.person.code}
    if layout:
        boxes = {box.label: box for box in layout.boxes}
        own["boxes"] = {
            step: {name: getattr(boxes[label], name) for name in ("page", "x", "y", "width", "height")}
            for step, label in task.labels.items()
            if label in boxes
        }
    return {"student": sheet.person.id} | variant_json(task.variant) | own


def box_json(one: "BoxState", sheet: Sheet) -> Json:
    """`sheet` is the one that was printed."""
    label, value = one.box.label, None
    for task in sheet.tasks:
        for step in task.problem.asked:
            if task.labels[step.name] == label and isinstance(
                reading := read_step_answer(one.text, step, task.variant), Reading
            ):
                value = _value(step, reading.values[0])
    student = one.person.id if one.person else None
    return {"student": student, "label": label, "text": one.text or None, "value": value, "state": one.state}


def mark_json(step: Step, mark: Mark, points: Fraction) -> Json:
    return {
        "verdict": mark.verdict,
        "points": _points(points),
        "mistake": mark.mistake,
        "typed": mark.text,
        "read": None if mark.value is None else _value(step, mark.value),
        "reason": mark.reason or None,
    }


def result_json(result: Result) -> Json:
    return {
        "student": result.sheet.person.id,
        "points": _points(result.points),
        "out_of": _points(result.out_of),
        "percent": float(result.percent),
        "grade": result.grade,
        "absent": result.absent,
        "provisional": result.is_provisional,
        "matches": [match.student for match in result.matches],
        "answers": {
            part.label: mark_json(part.step, part.mark, part.points)
            | {"out_of": _points(part.out_of), "held": _points(part.held), "overridden": part.override is not None}
            for part in result.parts
        },
    }


def review_json(item: ReviewItem, text: str) -> Json:
    student = item.result.sheet.person.id if item.result else None
    about = {"concern": item.concern, "student": student, "label": item.label or None}
    return about | {"text": text, "key": item.key or None, "entry": item.question and item.question.entry.id}


def entry_json(entry: "Entry", ledger: "Ledger") -> Json:
    return {
        "entry": entry.id,
        "route": entry.route,
        "import": entry.import_id,
        "sent": entry.moment.isoformat() if entry.times else None,
        "received": entry.received.isoformat(),
        "answers": {label: typed.text for label, typed in entry.answers.items()},
        "counts": ledger.labels_from(entry),
        "withdrawn": not ledger.history.stands(entry),
    }


def import_json(one: "Import", students: int) -> Json:
    when = one.received.isoformat()
    return {
        "import": one.id,
        "file": one.source,
        "received": when,
        "students": students,
        "taken_back": one.is_taken_back,
    }


def report_json(report: Report) -> Json:
    return {
        "subject": report.subject,
        "passes": report.passes,
        "variants": report.variants,
        "rejected": report.rejected,
        "neighbour_share": report.neighbour_share,
        "findings": [
            {
                "code": one.code,
                "fault": one.is_fault,
                "text": str(one.error),
                "seed": one.seed,
                "line": one.line or None,
            }
            for one in report.findings
        ],
    }
