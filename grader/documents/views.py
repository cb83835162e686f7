"""What templates see: plain data and finished markup, from which nothing else can be reached."""

from base64 import b64encode
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from grader.bank.assignment import Assignment
from grader.classroom import PART_LETTERS, Person
from grader.documents.templating import render_template
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.presentation.pictures import Figure
from grader.presentation.presented import Presented
from grader.presentation.questions import Question
from grader.presentation.rich import PRINT, Line, Medium, Styled
from grader.presentation.solution import SolutionStep
from grader.quantities.printing import decimal_text
from grader.typeset.display import display_lines
from grader.typeset.layout import layout
from grader.typeset.mathml import Math, equation

View = dict[str, Any]
EQUATION_WIDTH = 478  # pt: the text's width in print.css, less an equation's indent


def document_html(name: str, course: Course, assignment: Assignment | None = None, /, **view: object) -> str:
    """Fill in templates/documents/<name>.html."""
    if assignment:
        view = {"title": assignment.settings.title, "heading": assignment.settings.heading.model_dump()} | view
    return render_template(course, f"documents/{name}.html", words=wording(course, "sheet"), **view)


def markup(line: Line) -> Markup:
    return Markup(PRINT.line(line))


def points_text(points: Fraction) -> str:
    return decimal_text(float(points))


def person_view(person: Person) -> View:
    has_number = "@" not in person.id and person.id != person.name  # Moodle may give only an e-mail or a name
    is_row = not person.name and person.id in tuple(PART_LETTERS.upper())
    details = {"id": person.id, "name": person.name, "group": person.group, "code": person.code}
    return details | {"has_number": has_number, "is_row": is_row}


def deadline_text(assignment: Assignment, course: Course) -> str:
    if not (moment := assignment.deadline):
        return ""
    pieces = {piece: f"{getattr(moment, piece):02}" for piece in ("day", "month", "year", "hour", "minute")}
    return fill(wording(course, "sheet")["moment"], **pieces)


def statement_view(presented: Presented) -> View:
    return {
        "number": presented.task.number,
        "title": presented.title,
        "points": points_text(presented.points),
        **prose_view(presented, PRINT, _paragraph),
        "questions": [
            question_view(question, presented, markup) | {"symbol_ems": layout(question.symbol, 1).width}
            for question in presented.questions
        ],
    }


def prose_view(presented: Presented, medium: Medium, paragraph: Callable[[Line], Markup]) -> View:
    """The `statement` paragraph by paragraph, and all of it as `prose`."""
    blocks = presented.statement_with_constants
    parts = [paragraph(block) if isinstance(block, tuple) else Markup(medium.block(block)) for block in blocks]
    whole = (f"<p>{part}</p>" if isinstance(block, tuple) else part for block, part in zip(blocks, parts, strict=True))
    return {"statement": parts, "prose": Markup("".join(whole))}


def problem_view(presented: Presented) -> View:
    """All that a worksheet shows of a problem. It holds no answer."""
    return statement_view(presented) | {"figures": _figures(presented.figures)}


def solved_view(presented: Presented) -> View:
    """A problem with its solution, on a page that nobody writes on."""
    return statement_view(presented) | {"figures": _figures(presented.figures_without_forms)} | solution_view(presented)


def solution_view(presented: Presented) -> View:
    return {"steps": list(map(_step_view, presented.solutions)), "plots": _figures(presented.solution_plots)}


def _step_view(step: SolutionStep) -> View:
    lines = [
        {"words": markup(words), "equation": _equation(equation(*sides)) if sides else ""}
        for words, sides in step.lines
    ]
    return {
        "title": step.title,
        "opens": step.opens,
        "heading": markup(step.heading),
        "lines": lines,
        # For templates that print a step as one sentence and one equation.
        "letter": step.letter,
        "question": markup(step.heading) if step.answer and step.heading != step.sentence else "",
        "sentence": Markup("<b>{}</b><br>").format(step.title) * bool(step.title) + markup(step.sentence),
        "equation": Markup().join(line["equation"] for line in lines),
        "answer": markup(step.answer),
    }


def _paragraph(line: Line) -> Markup:
    """A formula that is a paragraph by itself is centred."""
    is_formula = line and not any(
        isinstance(piece, Styled) or (isinstance(piece, str) and piece.strip(" .,;")) for piece in line
    )
    return Markup('<span class="formula">{}</span>').format(markup(line)) if is_formula else markup(line)


def question_view(question: Question, presented: Presented, markup: Callable[[Line], Markup]) -> View:
    """For print or for a browser, as `markup` writes it."""
    return {
        "label": question.label,
        "letter": question.letter,
        "lead_in": presented.lead_in(question),
        "ask": markup(question.ask),
        "symbol": markup((question.symbol,)),
        "unit": question.unit,
        "points": points_text(question.points),
        "tolerance": question.tolerance,
        "several": question.step.takes_several,
        "manual": question.step.is_manual,
        "room": round(question.step.room),
        "options": [{"number": str(option.number), "text": markup(option.text)} for option in question.options],
    }


def _equation(math: Math) -> Markup:
    return Markup().join(_picture(line, "equation") for line in display_lines(math, EQUATION_WIDTH))


def _figures(drawings: Iterable[Figure]) -> list[Markup]:
    return [_picture(drawing.svg()) for drawing in drawings]


def _picture(svg: str, css_class: str = "figure") -> Markup:
    """As an <img>: inline, WeasyPrint would parse it as HTML and style each of its elements, all for nothing."""
    return Markup(f'<img class="{css_class}" src="data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}">')
