"""A problem as one student sees it. Figures and the solution are made only when they are asked for."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from grader.bank.assignment import DEFAULT_TOLERANCE
from grader.bank.problem import Problem
from grader.bank.validation import placed
from grader.figures.circuit import draw_circuit
from grader.figures.drawing import Drawing
from grader.figures.plot import draw_plot
from grader.files.course import Course
from grader.files.wording import wording
from grader.formulas.constants import CONSTANTS
from grader.presentation.pictures import Figure, OwnFigure
from grader.presentation.questions import Question, question_of
from grader.presentation.rich import Line, Paragraphs, joined
from grader.presentation.solution import SolutionStep, other_solutions, worked_solution
from grader.presentation.symbols import symbols_of
from grader.presentation.texts import check_every_branch, line_of, paragraphs_of
from grader.presentation.values import VariantLabels, sheet_labels, solution_labels
from grader.typeset.latex import from_latex
from grader.typeset.mathml import equation, row, text
from grader.variants.sheet import Task
from grader.variants.variant import Variant


@dataclass(frozen=True, eq=False)
class Presented:
    task: Task
    course: Course
    tolerance: float = field(repr=False)

    @property
    def title(self) -> str:
        return self.task.problem.title

    @property
    def points(self) -> Fraction:
        return sum(self.task.points.values(), Fraction())

    @cached_property
    def statement(self) -> Paragraphs:
        return paragraphs_of(self.task.problem.statement, self._labels)

    @property
    def constants(self) -> Line:
        """The sentence that gives the constants; empty if none is needed."""
        return _constants(self.task.problem.constants, self.course)

    @property
    def statement_with_constants(self) -> Paragraphs:
        *paragraphs, last = self.statement or ((),)
        if not isinstance(last, tuple):
            return (*self.statement, self.constants) if self.constants else self.statement
        return (*paragraphs, joined(filter(None, (last, self.constants)), " "))

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        return tuple(question_of(self.task, step, self._labels, self.tolerance) for step in self.task.problem.asked)

    def lead_in(self, question: Question) -> str:
        """The words that go before a run of numeric questions, if `question` begins one."""
        index = self.questions.index(question)
        continues = index and self.questions[index - 1].step.is_numeric
        return "" if continues or not question.step.is_numeric else str(wording(self.course, "sheet")["find"])

    @cached_property
    def circuit(self) -> Drawing | None:
        problem = self.task.problem
        with placed(problem.source, "circuit"):
            return draw_circuit(problem.circuit, self._labels, self.course) if problem.circuit else None

    @cached_property
    def plots(self) -> tuple[Drawing, ...]:
        """Those on the sheet."""
        return self._plots("sheet")

    @property
    def figures(self) -> tuple[Figure, ...]:
        """The author's pictures, the circuit and the plots on the sheet."""
        return (*self._pictures("sheet", self._labels), *filter(None, [self.circuit]), *self.plots)

    @property
    def figures_without_forms(self) -> tuple[Figure, ...]:
        """For a page with the solution, where a chart to fill in would waste half a page."""
        plots = (plot for plot in self.task.problem.plots if plot.on == "sheet")
        forms = [drawing for plot, drawing in zip(plots, self.plots, strict=True) if plot.is_blank]
        return tuple(figure for figure in self.figures if figure not in forms)

    @cached_property
    def solution(self) -> tuple[SolutionStep, ...]:
        return worked_solution(self.task, self.course)

    @cached_property
    def solutions(self) -> tuple[SolutionStep, ...]:
        """The steps of `solution`, and then those of the other valid ones."""
        return (*self.solution, *other_solutions(self.task, self.course, self.solution))

    @cached_property
    def solution_plots(self) -> tuple[Figure, ...]:
        return (*self._pictures("solution", solution_labels(self.task.variant, self.course)), *self._plots("solution"))

    @cached_property
    def _labels(self) -> VariantLabels:
        return sheet_labels(self.task.variant, self.course)

    def _pictures(self, on: str, labels: VariantLabels) -> list[OwnFigure]:
        return [OwnFigure(picture, labels) for picture in self.task.problem.pictures if picture.on == on]

    def _plots(self, on: str) -> tuple[Drawing, ...]:
        drawings = []
        for index, plot in enumerate(self.task.problem.plots):
            if plot.on == on:
                with placed(self.task.problem.source, "plots", index):
                    drawings.append(draw_plot(plot, self._labels, self.course))
        return tuple(drawings)


def present(task: Task, course: Course, tolerance: float = DEFAULT_TOLERANCE) -> Presented:
    return Presented(task, course, tolerance)


def check_presentable(problem: Problem, variant: Variant, course: Course = Course()) -> None:  # noqa: B008  (frozen)
    """Raise the InputError that printing any text, symbol or figure of the problem would."""
    symbols_of(problem, course)
    on_sheet, afterwards = sheet_labels(variant, course), solution_labels(variant, course)
    for texts, labels in ((problem.sheet_texts, on_sheet), (problem.later_texts, afterwards)):
        for prose in texts:
            line_of(prose, labels)
            check_every_branch(prose)
    presented = present(Task.alone(variant), course)
    _ = presented.solutions, [figure.svg() for figure in (*presented.figures, *presented.solution_plots)]


@lru_cache(maxsize=64)
def _constants(names: tuple[str, ...], course: Course) -> Line:
    if not names:
        return ()
    words = wording(course, "sheet")
    *others, last = (
        (equation(from_latex(facts.symbol), row(from_latex(facts.printed), text(f" {facts.unit}"))),)
        for facts in map(CONSTANTS.__getitem__, names)
    )
    listed = (*joined(others, ", "), f" {words['and']} ", *last) if others else last
    return (f"{words['constants']} ", *listed, ".")
