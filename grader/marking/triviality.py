"""Values that take no work to follow from. Γ = 0 makes SWR = 1 without knowing any formula."""

from collections.abc import Mapping

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import Flags, Values, as_values
from grader.marking.candidates import Candidates
from grader.variants.tolerance import matches

_SAME = 2e-3  # closer than an honest result comes by chance


def is_invented(step: Step, values: Values) -> Flags:
    """Wrong answers that nothing is followed from: zero, infinity, and a pure number ±1."""
    if step.options:
        return np.zeros(values.shape, bool)
    invented = (values == 0) | np.isinf(values)
    return np.asarray(invented if step.unit.text else invented | (values == 1) | (values == -1))


def is_trivial(
    problem: Problem,
    step: Step,
    found: Candidates,
    known: Mapping[str, Values],
    key: Mapping[str, Values],
    tolerance: float,
) -> Flags:
    """Values that are 0, ±1, infinite, or only a given or an earlier value over again."""
    value = found.value
    if step.options:
        return np.zeros(len(value), bool)
    trivial = (value == 0) | np.isinf(value)
    if step.unit.text in ("", "%"):
        trivial |= matches(step, value, as_values(1), tolerance) | matches(step, value, as_values(-1), tolerance)
    exact = key[step.name][found.student]
    with np.errstate(all="ignore"):
        for name in problem.needs[step.name]:
            other = problem.quantity(name)
            if other.unit.dimension == step.unit.dimension and not other.options:
                repeats = np.abs(value - known[name][found.student]) <= _SAME * np.abs(value)
                # On a half-wave line, repeating the load is the very thing to know.
                trivial |= repeats & ~matches(step, key[name][found.student], exact, tolerance)
    return np.asarray(trivial)
