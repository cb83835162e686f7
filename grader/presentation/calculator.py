"""A formula's value as a reader's calculator would give it."""

import cmath
import operator
from collections.abc import Callable, Mapping

from grader.formulas.arithmetic import UNDEFINED, as_values
from grader.formulas.constants import CONSTANTS
from grader.formulas.evaluate import evaluate
from grader.formulas.functions import FUNCTIONS
from grader.formulas.tree import Bound, Constant, Formula, Name, Number

_OPERATORS: dict[str, Callable[..., complex]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "abs": abs,
}


def calculated(formula: Formula, values: Mapping[str, complex]) -> complex:
    """One number at a time, with no care for poles, and far faster than arrays of one."""
    try:
        return _calculate(formula, values)
    except (ArithmeticError, ValueError):
        return UNDEFINED


def _calculate(formula: Formula, values: Mapping[str, complex]) -> complex:
    if isinstance(formula, Name | Bound):
        return values[formula.name]
    if isinstance(formula, Number):
        return formula.value
    if isinstance(formula, Constant):
        return CONSTANTS[formula.name].value
    if formula.operator in ("sum", "root", "det"):
        return complex(evaluate(formula, values))
    operands = [_calculate(operand, values) + 0j for operand in formula.operands]
    if compute := _OPERATORS.get(formula.operator) or getattr(cmath, formula.operator, None):
        return compute(*operands)
    return complex(FUNCTIONS[formula.operator].compute(*map(as_values, operands)))
