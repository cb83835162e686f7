"""Whether a problem's values could occur in a passive circuit."""

from collections.abc import Iterator

import numpy as np

from grader.bank.problem import Problem, Quantity
from grader.formulas.arithmetic import Flags, Values
from grader.formulas.constants import CONSTANTS
from grader.formulas.tree import Constant, names_in, walk
from grader.quantities.unit_names import parse_unit
from grader.variants.solving import Table

_SLACK = 1.002  # ε₀ and μ₀ as printed give a speed of light that is not quite c


def _dimensions(units: str) -> set[object]:
    return {unit.dimension for text in units.split() if (unit := parse_unit(text))}


_POSITIVE = _dimensions("m s Hz H F H/m F/m m/s")
_PASSIVE = _dimensions("Ω S Ω/m S/m")
_SPEED, _POWER, _PER_METRE = _dimensions("m/s"), _dimensions("W"), _dimensions("1/m")


def unphysical(problem: Problem, table: Table) -> Iterator[tuple[str, str, Flags]]:
    """A name, what is wrong with it, and in which variants. `expect` takes over for the names that it mentions."""
    exempt = {name for condition in problem.expect for name in names_in(condition)}
    has_complex_line = any(name.startswith("Z_C") and table[name].imag.any() for name in table)
    for quantity in (*problem.given.values(), *problem.asked):
        if quantity.name not in exempt and not quantity.options:
            for fault, flags in _rules(quantity, table[quantity.name], has_complex_line):
                yield quantity.name, fault, flags


def _rules(quantity: Quantity, value: Values, has_complex_line: bool) -> Iterator[tuple[str, Flags]]:
    name, unit, negative = quantity.name, quantity.unit, value.real < 0
    if unit.dimension in _POSITIVE or unit.counts in ("neper", "percent"):
        yield "is negative or complex", negative | (value.imag != 0)
    if unit.dimension in _SPEED:
        yield "is faster than light", value.real > CONSTANTS["c"].value.real * _SLACK
    if unit.dimension in _PASSIVE and not quantity.is_reactive:
        yield "has a negative real part", negative
    if unit.dimension in _POWER and unit.text.endswith("W"):
        yield "is a negative or complex active power", negative | (value.imag != 0)
    if unit.dimension in _PER_METRE:
        yield "describes a wave that grows or runs backwards", negative | (value.imag < 0)
    if not unit.text and name.startswith(("SWR", "eps_r")):
        yield "is below 1", value.real < 1 / _SLACK
    if not unit.text and name.startswith("Gamma") and not has_complex_line:
        yield "has a modulus above 1", np.abs(value) > _SLACK
    if name.startswith("eta") and unit.text in ("", "%"):
        yield "is an efficiency outside 0 to 100 %", negative | (value.real > _SLACK)


def may_be_infinite(problem: Problem, step: str, table: Table) -> bool:
    """Whether the step rests on an open circuit or a named case, rather than on a division by zero."""
    names = {step, *problem.needs[step]}
    formulas = [problem.steps[name].formula for name in names if name in problem.steps]
    givens = [problem.given[name] for name in names if name in problem.given]
    return any(node == Constant("inf") for formula in formulas for node in walk(formula)) or any(
        given.options or np.isinf(table[given.name]).any() for given in givens
    )
