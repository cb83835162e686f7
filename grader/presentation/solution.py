"""The worked solution, from the chain of steps.

Each part begins with its question. Under it come the steps that prepare it and then its own: a sentence, the formula,
this variant's numbers, the result.
"""

import cmath
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.bank.problem import Problem, Step
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.formulas.tree import Apply, Formula, Name, names_in
from grader.presentation.preparation import Preparation, Shown, without_repeats
from grader.presentation.questions import right_option
from grader.presentation.rich import Line
from grader.presentation.texts import line_of
from grader.presentation.values import KEY_DIGITS, forms_of, sheet_labels, solution_labels
from grader.presentation.working import Working
from grader.presentation.working_units import handy_unit, power_of_ten
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, equation, flattened
from grader.typeset.numbers import quantity_math
from grader.variants.sheet import Task
from grader.variants.variant import Variant


@dataclass(frozen=True)
class SolutionStep:
    name: str  # of the step, or of a given that is converted to its working unit
    letter: str  # of the question that it answers; else empty
    sentence: Line  # may be empty
    sides: tuple[Math, ...] = ()  # symbol, formula, numbers, then the result as its box wants it; none repeats
    answer: Line = ()  # in place of `sides`, for a step with options
    lines: tuple[Shown, ...] = ()  # all that is printed of it, in order
    opens: str = ""  # the letter of the part that begins here
    heading: Line = ()  # that part's question
    title: str = ""  # of the solution that begins here, where there are several

    @property
    def equation(self) -> Math | None:
        return equation(*self.sides) if self.sides else None


def worked_solution(task: Task, course: Course) -> tuple[SolutionStep, ...]:
    return tuple(_Writer(task, task.variant, course).steps())


def other_solutions(task: Task, course: Course, first: Sequence[SolutionStep]) -> tuple[SolutionStep, ...]:
    """Each has only the steps that differ from the `first`."""
    variant, steps = task.variant, []
    same = {step.name for step in first} - variant.problem.forked
    for number, other in enumerate(variant.solutions[1:], 2):
        words = wording(course, "sheet")["working"]
        title = (
            words["other_solution"] if len(variant.solutions) == 2 else fill(words["solution_number"], number=number)
        )
        own = list(_Writer(task, other, course, same).steps())
        steps += [replace(step, title="" if index else title) for index, step in enumerate(own)]
    return tuple(steps)


@lru_cache(maxsize=1024)
def _parts(problem: Problem) -> list[list[Step]]:
    """For each asked step, those that lead to it, itself, and the remarks that follow it.

    A step that only serves a `require`, a mistake or a plot is in none.
    """
    parts: list[list[Step]] = []
    placed: set[str] = set()
    waiting: list[Step] = []  # remarks before the first question

    def leading_to(step: Step) -> list[Step]:
        if step.name in placed:
            return []
        placed.add(step.name)
        used = [other for name, other in problem.steps.items() if name in names_in(step.formula)]
        return [*(earlier for other in used for earlier in leading_to(other)), step]

    needed = {name for step in problem.asked for name in problem.needs[step.name]}
    for step in problem.steps.values():
        if step.ask:
            parts.append([*waiting, *sorted(leading_to(step), key=list(problem.steps.values()).index)])
            waiting = []
        elif step.say and step.name not in needed:
            (parts[-1] if parts else waiting).extend(leading_to(step))
    return parts


class _Writer:
    def __init__(self, task: Task, variant: Variant, course: Course, told: Collection[str] = ()) -> None:
        """`told` are the names that an earlier solution has dealt with."""
        self.letters = {name: label[-1] for name, label in task.labels.items()}
        self.words, self.told = wording(course, "sheet"), told
        self.labels, self.on_sheet = solution_labels(variant, course), sheet_labels(variant, course)
        self.parts = _parts(variant.problem)
        self.working = Working(variant, [step for part in self.parts for step in part if step.is_numeric], course)
        self.preparation = Preparation(self.working)
        self.is_first = variant is task.variant

    def steps(self) -> Iterator[SolutionStep]:
        for index, name in enumerate(name for name in self.working.converted if name not in self.told):
            sentence = () if index else (self.words["converting"],)
            sides = (self.labels.symbol(name), self.labels.quantity(name), self.working.result(name))
            yield SolutionStep(name, "", sentence, sides, lines=(Shown(sentence, sides),))
        for part in self.parts:
            steps = [self._step(step) for step in part if step.name not in self.told]
            steps = [step for step in steps if step.lines or step.letter]
            [asked] = (step for step in part if step.ask)
            if steps and asked.name not in self.told:
                steps[0] = replace(steps[0], opens=self.letters[asked.name], heading=self._question(asked))
            yield from steps

    def _question(self, step: Step) -> Line:
        ask = line_of(step.ask, self.on_sheet) if step.ask else ()
        return (f"{self.words['finding']} ", *ask, ":") if ask and step.is_numeric else ask

    def _step(self, step: Step) -> SolutionStep:
        """A sentence may speak of the first solution's choice, so the others go without."""
        said = line_of(step.say, self.labels) if step.say and self.is_first else ()
        plain = SolutionStep(step.name, self.letters.get(step.name, ""), said or self._question(step))
        if not step.is_numeric:
            chosen = right_option(step, self.on_sheet) if step.options and step.ask else ()
            is_plural = len(step.options_in(self.labels.value(step.name))) > 1
            answer = chosen and (f"{self.words['right_options' if is_plural else 'right_option']} ", *chosen)
            said = (f"{self.words['model_answer']} ", *said) if said and step.is_manual else said
            return replace(plain, answer=answer, lines=tuple(Shown(words) for words in (said, answer) if words))
        before, working = list(self.preparation.before(step)), self._working(step, marks_angles=True)
        unmarked = self._working(step, marks_angles=False) if self.working.has_angles(step) else working
        shown = Shown(sides=without_repeats(*working, *self._results_as_they_come(step)))
        lines = [*_with_sentence(said, [*before, shown]), *self.preparation.after(step)]
        return replace(plain, sides=without_repeats(*unmarked, *self._results(step, step.unit)), lines=tuple(lines))

    def _working(self, step: Step, marks_angles: bool) -> list[Math]:
        """The symbol, the formula and its stages in numbers."""
        working, symbol, formula = self.working, self.labels.symbol(step.name), self.preparation.formula_of(step)
        if formula is None:
            return [symbol]
        staged = working.staged[step.name]
        sides = [
            symbol,
            formula,
            *(working.numbers(one, None, marks_angles) for one in (staged.numbers, staged.reduced) if one),
        ]
        if _only_reads_off(staged.numbers, sides[-1]):
            sides.pop()
        while len(sides) > 1 and flattened(sides[-1]) == flattened(working.number(step.name)):
            sides.pop()
        return sides

    def _results(self, step: Step, unit: Unit) -> list[Math]:
        """In the working unit, as later steps use it, and then in `unit` in each form."""
        value = self.labels.value(step.name)
        forms: Sequence[bool] = forms_of(value, step.polar) if cmath.isfinite(value) else ()
        is_working_unit = math.isclose(self.working.scale(unit), 1) and not unit.is_level
        others = (quantity_math(value, unit, KEY_DIGITS, polar, padded=True) for polar in forms[is_working_unit:])
        return [self.working.result(step.name), *others]

    def _results_as_they_come(self, step: Step) -> list[Math]:
        """With a handy prefix, and first in the form that the arithmetic gives: a sum is not found in polar form."""
        value, working = self.working.values[step.name], self.working
        unit = handy_unit(self.labels.value(step.name), step.unit)
        results = self._results(step, unit)
        if len(results) > len(forms_of(value, step.polar)) and power_of_ten(working.scale(unit)) and not unit.is_level:
            # Only the decimal comma moves, so the digits stay.
            printed = working.printed[step.name]
            results[1] = quantity_math(self.labels.value(step.name), unit, printed.digits, printed.polar, padded=True)
        if len(forms_of(value, step.polar)) == 1 or not value.real:
            return results
        if working.stages.comes_out_polar(working.staged[step.name].exact) in (None, step.polar):
            return results
        return [
            quantity_math(value, working.unit_of(step.name), KEY_DIGITS, not step.polar, padded=True),
            *results[:-1],
        ]


def _with_sentence(said: Line, lines: list[Shown]) -> list[Shown]:
    """A whole sentence goes first. One that runs on into its formula, as in "The ratio is", goes just before that."""
    is_whole = bool(said) and isinstance(said[-1], str) and said[-1].endswith((".", "!", "?"))
    at = 0 if is_whole or any(line.words for line in lines) else len(lines) - 1
    own = [Shown(said), lines[at]] if said and lines[at].words else [lines[at]._replace(words=said or lines[at].words)]
    return [*lines[:at], *own, *lines[at + 1 :]]


def _only_reads_off(formula: Formula, numbers: Math) -> bool:
    """Whether the numbers would merely repeat the result, perhaps with a digit more, as in Re{γ} = 1,9498."""
    match formula:
        case Name() | Apply("abs" | "re" | "im", (Name(),)):
            return not (isinstance(formula, Apply) and any(item.is_fenced for item in flattened(numbers)))
    return False
