"""Naming the mistake behind a wrong answer: one of the problem's own, or one that any problem invites."""

import math
from collections.abc import Callable, Iterator, Mapping

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import UNDEFINED, Values, as_values
from grader.formulas.evaluate import evaluate
from grader.marking.marks import IMPOSSIBLE, MIXED_SOLUTIONS
from grader.quantities.unit import DECIBELS_PER_NEPER, Dimension
from grader.variants.physical_ranges import Breach, breaches
from grader.variants.solving import Table, mistaken_value
from grader.variants.tolerance import matches

DIMENSION = "dimension"
DEGREES_FOR_RADIANS = "degrees-for-radians"
_DEGREE = math.pi / 180

Slip = Callable[[Step, Values], list[Values]]


def _si_prefix(step: Step, value: Values) -> list[Values]:
    if step.unit.is_angle or not step.unit.text:
        return []
    powers = (1, 2, 3, 6) if step.unit.dimension == Dimension(metre=1) else (3, 6, 9, 12)
    return [value * 10.0 ** (sign * power) for power in powers for sign in (1, -1)]


def _rms_amplitude(step: Step, value: Values) -> list[Values]:
    """Voltages and currents scale by √2, powers by 2, and their ratios not at all."""
    order = round(abs(step.unit.dimension.volt + step.unit.dimension.ampere))
    return [value * 2 ** (sign * power / 2) for power in range(1, order + 1) for sign in (1, -1)]


def _other_angle_unit(step: Step, value: Values) -> list[Values]:
    return [value * _DEGREE, value / _DEGREE] if step.unit.counts in ("radian", "degree") else []


def _neper_decibel(step: Step, value: Values) -> list[Values]:
    is_level = step.unit.counts in ("neper", "decibel")
    return [value * DECIBELS_PER_NEPER, value / DECIBELS_PER_NEPER] if is_level else []


# In the order in which they are tried: for −j74, the answer j74 is a wrong sign before it is a conjugate.
_SLIPS: dict[str, Slip] = {
    "sign": lambda step, value: [-value],
    "conjugate": lambda step, value: [np.conj(value)],
    "modulus-only": lambda step, value: [as_values(np.abs(value))],
    "missing-j": lambda step, value: [as_values(np.where(value.real == 0, value.imag, UNDEFINED))],
    DEGREES_FOR_RADIANS: _other_angle_unit,
    "si-prefix": _si_prefix,
    "rms-amplitude": _rms_amplitude,
    "neper-decibel": _neper_decibel,
}
GENERAL_MISTAKES = (*_SLIPS, DIMENSION, IMPOSSIBLE, MIXED_SOLUTIONS)


def diagnose(
    step: Step, readings: Values, swapped_angle: Values, table: Mapping[str, Values], tolerance: float
) -> list[str | None]:
    """For each student, the first mistake that leads from the values in `table` to one of their readings."""
    codes = np.full(len(readings), None, object)
    open_cases = np.ones(len(readings), bool)
    with np.errstate(all="ignore"):
        for code, answers, value in _suspects(step, readings, swapped_angle, table):
            fits = open_cases & matches(step, answers, as_values(value)[..., None], tolerance).any(axis=-1)
            codes[fits] = code
            open_cases &= ~fits
    return list(codes)


def _suspects(
    step: Step, readings: Values, swapped_angle: Values, table: Mapping[str, Values]
) -> Iterator[tuple[str, Values, Values]]:
    for mistake in step.mistakes:
        yield mistake.code, readings, mistaken_value(mistake, table)
    if step.options:
        return
    right = table[step.name]
    yield DEGREES_FOR_RADIANS, swapped_angle[:, None], right
    for code, slip in _SLIPS.items():
        for value in slip(step, right):
            # Compared modulo a turn, 57 times an angle has a window that takes in nearly any answer.
            too_wide = step.unit.is_angle & (np.abs(value) > 2 * np.pi)
            yield code, readings, as_values(np.where(too_wide, UNDEFINED, value))
    for route in step.routes:
        in_degree_mode = evaluate(route, table, lambda angle: angle * _DEGREE)
        yield (
            DEGREES_FOR_RADIANS,
            readings,
            as_values(np.where(in_degree_mode == evaluate(route, table), UNDEFINED, in_degree_mode)),
        )


def impossibilities(problem: Problem, step: Step, readings: Values, key: Table) -> list[Breach | None]:
    """For each student, a physical limit that their answer passes however it is read, and that their key keeps."""
    found = np.full(len(readings), None, object)
    unread = np.isnan(readings.T)
    of_key = dict(breaches(problem, step, key[step.name], key))
    for breach, passed in breaches(problem, step, readings.T, key):
        found[(passed | unread).all(axis=0) & ~unread[0] & ~of_key[breach]] = breach
    return list(found)
