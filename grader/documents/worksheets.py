"""Each student's worksheet and worked solutions."""

from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from urllib.parse import urlsplit

from grader.documents.engine import Press, ensure_pdf_support
from grader.documents.merging import merge_for_duplex
from grader.documents.pdf_files import student_file, write_for_students
from grader.documents.printing import Printing
from grader.documents.scan_marks import layout_in
from grader.documents.scan_order import order_for
from grader.documents.views import (
    View,
    deadline_text,
    document_html,
    person_view,
    points_text,
    problem_view,
    solved_view,
)
from grader.files.wording import wording
from grader.presentation.presented import Presented, present
from grader.presentation.rules import needs_neper, rule_text
from grader.scanning.layout import Layout
from grader.variants.sheet import Sheet


def write_worksheets(folder: Path, sheets: Sequence[Sheet], printing: Printing) -> int:
    """worksheets/<student>.pdf, and worksheets.pdf for printing them all. Returns how many were rendered."""
    own = folder / "worksheets"
    count = write_for_students(own, [(sheet.person, sheet) for sheet in sheets], worksheet_html, printing)
    files = [student_file(own, sheet.person) for sheet in sheets]
    merge_for_duplex(folder / "worksheets.pdf", files, printing.assignment.settings.title)
    return count


def worksheet_layouts(folder: Path, sheets: Sequence[Sheet]) -> dict[str, Layout]:
    """By student, of the sheets that `write_worksheets` has left in `folder` for scanning."""
    layouts = {sheet.person.id: layout_in(student_file(folder / "worksheets", sheet.person)) for sheet in sheets}
    return {student: layout for student, layout in layouts.items() if layout}


def write_solutions(folder: Path, sheets: Sequence[Sheet], printing: Printing) -> int:
    """solutions/<student>.pdf. Returns how many were rendered."""
    return write_for_students(
        folder / "solutions", [(sheet.person, sheet) for sheet in sheets], solutions_html, printing
    )


def worksheet_pdf(sheet: Sheet, printing: Printing) -> bytes:
    ensure_pdf_support()
    return Press.of(printing.course).pdf(worksheet_html(sheet, printing))


def worksheet_html(sheet: Sheet, printing: Printing) -> str:
    course, assignment, problems = printing.course, printing.assignment, _presented(sheet, printing)
    link = printing.links.get(sheet.person.id)
    scan = _scan_view(sheet, printing) if assignment.settings.scan else None
    html = document_html(
        "worksheet",
        course,
        assignment,
        student=person_view(sheet.person),
        points=points_text(sum((problem.points for problem in problems), Fraction())),
        deadline=deadline_text(assignment, course),
        instructions=[line for line in assignment.settings.instructions.split("\n") if line.strip()],
        rules=_rules(sheet, printing),
        link=_link_view(*link, assignment.settings.url) if link else None,
        problems=[
            problem_view(problem) | {"scanned": bool(scan), "working": _room(problem, printing)} for problem in problems
        ],
        scan=scan,
    )
    return order_for(sheet, problems, printing).attached_to(html) if scan else html


def solutions_html(sheet: Sheet, printing: Printing) -> str:
    problems = [solved_view(problem) for problem in _presented(sheet, printing)]
    return document_html(
        "solutions", printing.course, printing.assignment, student=person_view(sheet.person), problems=problems
    )


def _presented(sheet: Sheet, printing: Printing) -> list[Presented]:
    return [present(task, printing.course, printing.assignment.settings.tolerance) for task in sheet.tasks]


def _rules(sheet: Sheet, printing: Printing) -> list[str]:
    """They depend on the kinds of question only, so they tell nothing of the answers."""
    rules, tolerance = wording(printing.course, "sheet")["rules"], printing.assignment.settings.tolerance
    steps = [step for task in sheet.tasks for step in task.problem.asked]
    names = ["tolerance", "units", "complex", "rms"] * any(step.is_numeric for step in steps)
    names += ["neper"] * needs_neper(task.problem for task in sheet.tasks)
    if any(step.options for step in steps):
        names.append("several" if any(step.takes_several for step in steps) else "options")
    names += ["attach"] * (printing.assignment.settings.asks_for_working and any(step.is_numeric for step in steps))
    return [rule_text(name, printing.course, tolerance) for name in names if rules[name]]


def _room(problem: Presented, printing: Printing) -> int:
    """In mm. A question with options needs none."""
    working = printing.assignment.settings.working
    has_numbers = any(step.is_numeric for step in problem.task.problem.asked)
    return round(working) if has_numbers and isinstance(working, float) else 0


def _scan_view(sheet: Sheet, printing: Printing) -> View:
    words = wording(printing.course, "scan")["sheet"]
    named = bool(sheet.person.name)
    rules = [words["rules"], "" if named else words["number_rule"]]
    return {"rules": " ".join(filter(None, rules)), "number_label": "" if named else words["number_label"]}


def _link_view(url: str, code: str, address: str | None) -> View:
    import segno

    # Any mask scans, and choosing the best one would cost a tenth of a sheet's time.
    symbol = segno.make_qr(url, error="m", mask=2)
    picture = symbol.svg_data_uri(border=0)
    return {"qr": picture, "url": url, "address": address or urlsplit(url).netloc, "code": code}
