"""When an answer matches a value."""

import math

import numpy as np

from grader.bank.problem import Step
from grader.formulas.arithmetic import Flags, Reals, Values

_EDGE = 1 + 1e-9  # 1,53 is exactly 2 % from 1,5, but not in binary


def digits_to_keep(tolerance: float) -> int:
    """What a sheet asks students to keep in every step."""
    return max(4, math.ceil(2 - math.log10(tolerance) - 1e-9))


def relative_tolerance(step: Step, default: float) -> float:
    return default if step.relative_tolerance is None else step.relative_tolerance


def allowance(step: Step, value: Values, default: float) -> Reals:
    """How far from `value` an answer may lie."""
    size = np.where(np.isfinite(value), np.abs(value), 0)
    if step.options:
        return np.zeros_like(size)
    return np.asarray(np.maximum(max(relative_tolerance(step, default), 1e-12) * size, step.absolute_tolerance))


def distance(step: Step, answer: Values, value: Values) -> Reals:
    """In the complex plane; for angles the short way round. NaN where either is undefined."""
    with np.errstate(all="ignore"):
        gap = answer - value
        if step.unit.is_angle:
            gap = gap - 2 * np.pi * np.round(gap.real / (2 * np.pi))
        return np.asarray(np.where(np.isinf(answer) & np.isinf(value), 0, np.abs(gap)))


def matches(step: Step, answer: Values, value: Values, default: float, share: float | Reals = 1) -> Flags:
    """Whether `answer` lies within `share` of the allowance round `value`, edges included."""
    slack = 1e-12 if step.unit.is_angle else 0  # a whole turn less 360° is not quite zero
    return np.asarray(distance(step, answer, value) <= allowance(step, value, default) * share * _EDGE + slack)
