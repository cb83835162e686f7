"""The worked solution, from the chain of steps: a sentence, the formula, this variant's numbers, the result."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from grader.bank.problem import Problem, Step
from grader.files.course import Course
from grader.files.wording import wording
from grader.formulas.tree import Apply, Formula, Name, names_in
from grader.presentation.branches import taken
from grader.presentation.formula_printing import in_numbers, in_symbols
from grader.presentation.precision import Link, enough_digits
from grader.presentation.questions import right_option
from grader.presentation.rich import Line
from grader.presentation.symbols import symbols_of
from grader.presentation.terms import Rank, term_of
from grader.presentation.texts import line_of
from grader.presentation.values import KEY_DIGITS, VariantLabels, forms_of, sheet_labels, solution_labels
from grader.presentation.working_units import needs_converting, power_of_ten, values_in_km, working_unit
from grader.quantities.printing import EXACT
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, equation, flattened, operator, row, sup
from grader.typeset.numbers import number_math, quantity_math
from grader.variants.sheet import Task


@dataclass(frozen=True)
class SolutionStep:
    name: str  # of the step, or of a given that is converted to its working unit
    letter: str  # of the question that it answers; else empty
    sentence: Line  # may be empty
    sides: tuple[Math, ...] = ()  # symbol, formula, numbers, then the result's forms; none repeats the one before
    answer: Line = ()  # in place of `sides`, for a step with options

    @property
    def equation(self) -> Math | None:
        return equation(*self.sides) if self.sides else None


def worked_solution(task: Task, course: Course) -> tuple[SolutionStep, ...]:
    return tuple(_Working(task, course).steps())


@lru_cache(maxsize=1024)
def _shown_steps(problem: Problem) -> list[Step]:
    """Without those that only serve a `require`, a mistake or a plot."""
    told = [name for name, step in problem.steps.items() if step.ask or step.say]
    needed = set(told).union(*(problem.needs[name] for name in told))
    return [step for name, step in problem.steps.items() if name in needed]


@lru_cache(maxsize=4096)
def _in_symbols(formula: Formula, problem: Problem, course: Course) -> tuple[Math, tuple[str, ...]]:
    return in_symbols(formula, symbols_of(problem, course)), names_in(formula)


class _Working:
    def __init__(self, task: Task, course: Course) -> None:
        self.task, self.problem = task, task.problem
        self.words = wording(course, "sheet")
        self.labels: VariantLabels = solution_labels(task.variant, course)
        self.on_sheet = sheet_labels(task.variant, course)
        self.symbolic: dict[str, Math] = {}
        in_si = task.variant.values
        numeric = [step for step in _shown_steps(self.problem) if step.is_numeric]
        self.formulas = {step.name: taken(step.formula, in_si) for step in numeric}
        in_km = values_in_km(self.problem, self.formulas, in_si)
        self.in_km, self.values = bool(in_km), in_km or in_si
        steps: dict[str, Link] = {}
        for step in numeric:
            formula, scale = self.formulas[step.name], self._scale(step.unit)
            self.symbolic[step.name], operands = _in_symbols(formula, self.problem, course)
            steps[step.name] = Link(formula, operands, step.polar, scale if power_of_ten(scale) is None else 1)
        used = {name for link in steps.values() for name in link.operands}
        self.converted = {
            name: Link(None, (), given.polar, 1)
            for name, given in self.problem.given.items()
            if name in used and needs_converting(given.unit) and self.values[name]
        }
        self.printed = enough_digits(self.converted | steps, self.values)
        self.numbers: dict[str, Math] = {}

    def steps(self) -> Iterator[SolutionStep]:
        for index, name in enumerate(self.converted):
            sides = (self.labels.symbol(name), self.labels.quantity(name), self._result(name))
            yield SolutionStep(name, "", () if index else (self.words["converting"],), sides)
        for step in _shown_steps(self.problem):
            letter = self.task.labels.get(step.name, "")[-1:]
            if step.is_numeric:
                yield SolutionStep(step.name, letter, self._sentence(step), self._sides(step))
            elif step.ask and step.options:
                answer = (f"{self.words['right_option']} ", *right_option(step, self.on_sheet))
                yield SolutionStep(step.name, letter, self._sentence(step), answer=answer)
            elif step.say or step.ask:
                yield SolutionStep(step.name, letter, self._sentence(step))

    def _sentence(self, step: Step) -> Line:
        if step.say:
            return line_of(step.say, self.labels)
        if not step.ask:
            return ()
        ask = line_of(step.ask, self.on_sheet)
        return ask if not step.is_numeric else (f"{self.words['finding']} ", *ask, ":")

    def _sides(self, step: Step) -> tuple[Math, ...]:
        value, formula = self.labels.value(step.name), self.formulas[step.name]
        working = [self.labels.symbol(step.name), self.symbolic[step.name], in_numbers(formula, self._number)]
        bare = flattened(self._number(step.name, "") or row())
        if _only_reads_off(formula, working[-1]):
            working.pop()
        while len(working) > 1 and flattened(working[-1]) == bare:
            working.pop()
        results = [self._result(step.name)]
        if cmath.isfinite(value):
            is_working_unit = math.isclose(self._scale(step.unit), 1) and not step.unit.is_level
            forms = forms_of(value, step.polar)[is_working_unit:]
            results += [quantity_math(value, step.unit, KEY_DIGITS, polar) for polar in forms]
        return tuple(next(same) for _, same in groupby(working + results, flattened))

    def _scale(self, unit: Unit) -> float:
        """One of `unit` in its working unit."""
        return unit.scale / working_unit(unit, self.in_km).scale

    def _result(self, name: str) -> Math:
        """With the digits that later steps use."""
        printed, unit = self.printed[name], working_unit(self.labels.unit(name), self.in_km)
        return quantity_math(printed.value, Unit(unit.text), EXACT, printed.polar)

    def _number(self, name: str, part: str) -> Math | None:
        if not part and name in self.numbers:
            return self.numbers[name]
        quantity, printed = self.problem.quantity(name), self.printed.get(name)
        value = printed.value if printed else self.values[name]
        polar = printed.polar if printed else quantity.polar and bool(value.imag)
        if part:
            if not cmath.isfinite(value) or (value.real and value.imag and polar != (part == "abs")):
                return None
            value = {"abs": abs(value), "re": value.real, "im": value.imag}[part]
        number = _exactly(value, polar and not part, 0 if printed else power_of_ten(self._scale(quantity.unit)) or 0)
        return number if part else self.numbers.setdefault(name, number)


def _only_reads_off(formula: Formula, numbers: Math) -> bool:
    """Whether the numbers would merely repeat the result, perhaps with a digit more, as in Re{γ} = 1,9498."""
    match formula:
        case Name() | Apply("abs" | "re" | "im", (Name(),)):
            return not (isinstance(formula, Apply) and any(item.is_fenced for item in flattened(numbers)))
    return False


def _exactly(value: complex, polar: bool, exponent: int) -> Math:
    """A given keeps the digits of the statement: 100 MHz is 100·10⁶."""
    if abs(exponent) < 3 or not value or not cmath.isfinite(value):
        return number_math(value, EXACT, polar)
    mantissa = term_of(number_math(value / 10.0**exponent, EXACT, polar))
    power = sup(number_math(10), number_math(exponent))
    if polar:
        *modulus, turn = flattened(mantissa.math)
        return row(*modulus, operator("*"), power, turn)
    return row((mantissa.bracketed() if mantissa.rank is Rank.SUM else mantissa).math, operator("*"), power)
