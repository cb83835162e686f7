"""Whether a problem's values could occur in a passive circuit."""

from collections.abc import Iterator

import numpy as np

from grader.bank.problem import Problem
from grader.formulas.arithmetic import Flags
from grader.formulas.tree import Constant, walk
from grader.messages import Message
from grader.variants.physical_ranges import Breach, breaches
from grader.variants.solving import Table

_FAULTS = {
    Breach.NOT_POSITIVE: Message("is negative or complex"),
    Breach.FASTER_THAN_LIGHT: Message("is faster than light"),
    Breach.NEGATIVE_REAL_PART: Message("has a negative real part"),
    Breach.NEGATIVE_POWER: Message("is a negative or complex active power"),
    Breach.GROWING_WAVE: Message("describes a wave that grows or runs backwards"),
    Breach.BELOW_ONE: Message("is below 1"),
    Breach.REFLECTION_ABOVE_ONE: Message("has a modulus above 1"),
    Breach.EFFICIENCY: Message("is an efficiency outside 0 to 100 %"),
}


def unphysical(problem: Problem, table: Table) -> Iterator[tuple[str, Message, Flags]]:
    """A name, what is wrong with it (to be said after the name), and in which variants."""
    for quantity in (*problem.given.values(), *problem.keyed):
        for breach, flags in breaches(problem, quantity, table[quantity.name], table):
            yield quantity.name, _FAULTS[breach], flags


def may_be_infinite(problem: Problem, step: str, table: Table) -> bool:
    """Whether the step rests on an open circuit or a named case, rather than on a division by zero."""
    names = {step, *problem.needs[step]}
    formulas = [problem.steps[name].formula for name in names if name in problem.steps]
    givens = [problem.given[name] for name in names if name in problem.given]
    return any(node == Constant("inf") for formula in formulas for node in walk(formula)) or any(
        given.options or np.isinf(table[given.name]).any() for given in givens
    )
