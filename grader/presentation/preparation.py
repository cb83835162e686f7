"""The lines of a solution that come before a step's own: angles and their functions, equations and determinants."""

import math
from collections.abc import Iterator
from math import isqrt
from typing import NamedTuple

from grader.bank.problem import Step
from grader.files.wording import wording
from grader.formulas.tree import Apply, Bound, Formula, Name, Number, names_in, unbound
from grader.presentation.rich import Line
from grader.presentation.stages import Kind, added
from grader.presentation.values import KEY_DIGITS
from grader.presentation.working import Working
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, flattened, fraction, identifier, number, operator, row, sub, sup, text
from grader.typeset.numbers import number_math, quantity_math, with_unit

_DELTA = identifier("Δ")


class Shown(NamedTuple):
    """Words, an equation, or the one and then the other."""

    words: Line = ()
    sides: tuple[Math, ...] = ()


def without_repeats(*sides: Math) -> tuple[Math, ...]:
    return tuple(
        side for index, side in enumerate(sides) if not index or flattened(side) != flattened(sides[index - 1])
    )


class Preparation:
    """It says each thing once in a solution."""

    def __init__(self, working: Working) -> None:
        self.working, self.words = working, wording(working.course, "sheet")["working"]
        self._said: set[object] = set()

    def before(self, step: Step) -> Iterator[Shown]:
        working, formula = self.working, self.working.formulas[step.name]
        if step.system and step.system not in self._said:
            self._said.add(step.system)
            yield from self._system(step)
        match formula:
            case Apply("root", (Apply("==", sides), _, *ends)):
                yield Shown(sides=tuple(map(working.symbols, sides)))
                if names_in(Apply("==", sides)):
                    yield Shown(sides=tuple(map(working.numbers, sides)))
                low, high = (self._in_own_unit(step, working.stages.value(end)) for end in ends)
                yield Shown((f"{self.words['numerically']} ", low, f" {self.words['up_to']} ", high, ":"))
            case Apply("/", (Apply("det", _), _)):
                yield self._determinant(self._delta_of(step), self._quotient(step)[0])
            case _:
                yield from self._intermediates(working.staged[step.name].numbers)

    def after(self, step: Step) -> Iterator[Shown]:
        """A root that was found by trial is put back into its equation."""
        match self.working.formulas[step.name]:
            case Apply("root", (Apply("==", sides), Bound() as unknown, *_)):
                words: Line = (self.words["check"],)
                for side in (unbound(side, unknown, Name(step.name)) for side in sides):
                    if step.name in names_in(side) and isinstance(side, Apply):
                        value = number_math(self.working.stages.value(side), KEY_DIGITS)
                        yield Shown(words, (row(self.working.numbers(side), operator("≈"), value),))
                        words = ()

    def formula_of(self, step: Step) -> Math | None:
        """In symbols; None for a root."""
        match formula := self.working.formulas[step.name]:
            case Apply("root", _):
                return None
            case Apply("/", (Apply("det", _), _)):
                return fraction(self._delta_of(step), _DELTA)
        return self.working.symbols(formula)

    def _in_own_unit(self, step: Step, value: complex) -> Math:
        return quantity_math(value * step.unit.scale / self.working.scale(step.unit), step.unit)

    def _intermediates(self, formula: Formula) -> Iterator[Shown]:
        for name in names_in(formula):
            known = self.working.stages.intermediates.get(name)
            if known and name not in self._said:
                self._said.add(name)
                yield from self._intermediates(known.formula)
                stages = self._angle(name) if known.kind is Kind.ANGLE else self._function(name, known.formula)
                yield Shown(sides=without_repeats(self.working.symbols(known.written), *stages))

    def _angle(self, name: str) -> list[Math]:
        working = self.working
        numbers, value = working.numbers(working.stages.intermediates[name].formula), working.values[name]
        if value.imag:
            parts = (
                number_math(one, working.printed[name].digits, padded=True)
                for one in (value.real, abs(value.imag) * 1j)
            )
            real, imaginary = map(with_unit, parts, (Unit("Np"), Unit("rad")))
            return [
                numbers,
                row(real, operator("+" if value.imag > 0 else "-"), imaginary) if value.real else working.number(name),
            ]
        degrees = number_math(math.degrees(value.real), working.printed[name].digits, padded=True)
        return [numbers, with_unit(working.number(name), Unit("rad")), with_unit(degrees, Unit("°"))]

    def _function(self, name: str, call: Formula) -> list[Math]:
        assert isinstance(call, Apply)
        working, [angle] = self.working, names_in(call)[:1]
        if not working.values[angle].imag:
            return [
                working.numbers(call, in_radians=Name(angle) if call.operator == "exp" else None),
                working.number(name),
            ]
        exponent = working.stages.value(call.operands[0])
        if call.operator != "exp" or not exponent.real:
            return [working.numbers(call), working.number(name)]
        digits = working.printed[angle].digits if angle in working.printed else KEY_DIGITS
        real, imaginary = (number_math(part, digits, padded=True) for part in (exponent.real, exponent.imag * 1j))
        factors = row(sup(identifier("e"), real), operator("*"), sup(identifier("e"), row(imaginary, text(" rad"))))
        return [factors, working.number(name)]

    def _system(self, step: Step) -> Iterator[Shown]:
        assert step.system
        working, unknowns = self.working, step.system.unknowns
        for index, written in enumerate(step.system.equations):
            words = (self.words["system"],) * (not index and len(unknowns) > 1)
            yield Shown(words, tuple(map(working.symbols, working.sides_of(written))))
        if len(unknowns) == 1:
            return
        above, below = self._quotient(step)
        matrix, replaced = (self._entries(one) for one in (below, above))
        for index, (entries, with_constant) in enumerate(zip(matrix, replaced, strict=True)):
            pairs = ((entry, Bound(name)) for entry, name in zip(entries, unknowns, strict=True) if entry != Number(0))
            left = added([self._times(entry, name) for entry, name in pairs])
            sides = (working.numbers(left), working.numbers(with_constant[unknowns.index(step.name)]))
            yield Shown((self.words["with_numbers"],) * (not index), sides)
        yield self._determinant(_DELTA, below)._replace(words=(self.words["determinants"],))

    def _times(self, factor: Formula, unknown: Bound) -> Formula:
        value = self.working.stages.value(factor)
        return unknown if value == 1 else Apply("neg", (unknown,)) if value == -1 else Apply("*", (factor, unknown))

    def _quotient(self, step: Step) -> tuple[str, str]:
        """The names of the determinants above and below."""
        names = names_in(self.working.staged[step.name].numbers)
        return names[0], names[-1]

    def _entries(self, determinant: str) -> list[tuple[Formula, ...]]:
        table = self.working.stages.intermediates[determinant].formula
        assert isinstance(table, Apply)
        size = isqrt(len(table.operands))
        return [table.operands[start : start + size] for start in range(0, size * size, size)]

    def _determinant(self, symbol: Math, name: str) -> Shown:
        table = self.working.numbers(self.working.stages.intermediates[name].formula)
        return Shown(sides=(symbol, table, self.working.number(name)))

    def _delta_of(self, step: Step) -> Math:
        assert step.system
        return sub(_DELTA, number(str(step.system.unknowns.index(step.name) + 1)))
