"""The boxes in which an LMS takes one answer. They are the same in every variant, and so tell nothing of the key."""

from collections.abc import Mapping, Sequence

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import Values
from grader.variants.chance import sample
from grader.variants.fairness import ADMISSIBLE, passing
from grader.variants.solving import solutions
from grader.variants.variant import Variant

# These names are kept in records.
CHOICE, FINITENESS, VALUE, REAL, IMAGINARY = "choice", "finiteness", "value", "re", "im"
TICKS = "ticks"  # several options
LISTED = "listed"  # several options, where solutions differ in which: checkboxes know one right set, so it is typed
ESSAY, UPLOAD = "essay", "upload"  # of a part that is marked by hand
Form = Sequence[str]
Forms = Mapping[str, Form]  # by asked step, in the order of the boxes

INFINITY = "∞"
_SAMPLE_DRAWS = 1000


def forms_of(problem: Problem, variants: Sequence[Variant]) -> Forms:
    """Judged by a sample of all variants too: the few that are exported may all happen to be real or finite."""
    table = sample(problem, _SAMPLE_DRAWS)
    admissible = passing(ADMISSIBLE, problem, table, _SAMPLE_DRAWS, 0)
    sampled = [values for _, values in solutions(problem, table, _SAMPLE_DRAWS)]

    def values_of(name: str) -> Values:
        exported = np.array([[one.values[name] for one in variant.solutions] for variant in variants]).T
        return np.hstack([[values[name][admissible] for values in sampled], exported])

    return {step.name: _form(step, values_of(step.name)) for step in problem.asked}


def _form(step: Step, values: Values) -> Form:
    """`values` has a row for each solution."""
    if step.is_manual:
        return [ESSAY, UPLOAD]
    if step.takes_several:
        return [TICKS if (values == values[0]).all() else LISTED]
    if step.options:
        return [CHOICE]
    finite = np.isfinite(values)
    numbers = [REAL, IMAGINARY] if values[finite].imag.any() else [VALUE]
    return numbers if finite.all() else [FINITENESS, *numbers]


def number_boxes(form: Form) -> list[str]:
    return [box for box in form if box in (VALUE, REAL, IMAGINARY)]
