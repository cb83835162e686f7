"""The values that a quantity can have in a passive circuit. `check` holds keys to them, and marking answers."""

from collections.abc import Iterator
from enum import StrEnum

import numpy as np

from grader.bank.problem import Problem, Quantity
from grader.formulas.arithmetic import Flags, Values
from grader.formulas.constants import CONSTANTS
from grader.formulas.tree import names_in
from grader.quantities.unit_names import parse_unit
from grader.variants.solving import Table

_SLACK = 1.002  # ε₀ and μ₀ as printed give a speed of light that is not quite c


class Breach(StrEnum):
    """Each is a key of `impossible` in wording/marking.yaml."""

    NOT_POSITIVE = "not-positive"
    FASTER_THAN_LIGHT = "faster-than-light"
    NEGATIVE_REAL_PART = "negative-real-part"
    NEGATIVE_POWER = "negative-power"
    GROWING_WAVE = "growing-wave"
    BELOW_ONE = "below-one"
    REFLECTION_ABOVE_ONE = "reflection-above-one"
    EFFICIENCY = "efficiency"


def _dimensions(units: str) -> set[object]:
    return {unit.dimension for text in units.split() if (unit := parse_unit(text))}


_POSITIVE = _dimensions("m s Hz H F H/m F/m m/s")
_PASSIVE = _dimensions("Ω S Ω/m S/m")
_SPEED, _POWER, _PER_METRE = _dimensions("m/s"), _dimensions("W"), _dimensions("1/m")


def breaches(problem: Problem, quantity: Quantity, value: Values, key: Table) -> Iterator[tuple[Breach, Flags]]:
    """Each limit on `quantity`, and where `value` passes it. `expect` takes over for the names that it mentions."""
    name, unit, negative = quantity.name, quantity.unit, value.real < 0
    if quantity.options or any(name in names_in(condition) for condition in problem.expect):
        return
    if unit.dimension in _POSITIVE or unit.counts in ("neper", "percent"):
        yield Breach.NOT_POSITIVE, negative | (value.imag != 0)
    if unit.dimension in _SPEED:
        yield Breach.FASTER_THAN_LIGHT, value.real > CONSTANTS["c"].value.real * _SLACK
    if unit.dimension in _PASSIVE and not quantity.is_reactive:
        yield Breach.NEGATIVE_REAL_PART, negative
    if unit.dimension in _POWER and unit.text.endswith("W"):
        yield Breach.NEGATIVE_POWER, negative | (value.imag != 0)
    if unit.dimension in _PER_METRE:
        yield Breach.GROWING_WAVE, negative | (value.imag < 0)
    if not unit.text and name.startswith(("SWR", "eps_r")):
        yield Breach.BELOW_ONE, value.real < 1 / _SLACK
    if not unit.text and name.startswith("Gamma"):
        # Against a complex Z_C a passive load can reflect more than 1, but never more than 1 + √2.
        is_complex = np.any([key[other].imag != 0 for other in key if other.startswith("Z_C")], axis=0)
        yield Breach.REFLECTION_ABOVE_ONE, np.abs(value) > np.where(is_complex, 1 + np.sqrt(2), 1) * _SLACK
    if name.startswith("eta") and unit.text in ("", "%"):
        yield Breach.EFFICIENCY, negative | (value.real > _SLACK)
