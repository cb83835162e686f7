"""The one case of a formula that a variant takes."""

import cmath
from collections.abc import Mapping

from grader.formulas.evaluate import holds
from grader.formulas.tree import CONDITIONS, Apply, Constant, Formula, Name, Number


def taken(formula: Formula, values: Mapping[str, complex]) -> Formula:
    """`formula` with each `if` decided, and a condition that is used as a number replaced by 1 or 0."""
    if not isinstance(formula, Apply):
        return formula
    if formula.operator == "if":
        condition, then, otherwise = formula.operands
        return taken(then if _holds(condition, values) else otherwise, values)
    if formula.operator in CONDITIONS:
        return Number(int(_holds(formula, values)))
    return Apply(formula.operator, tuple(taken(operand, values) for operand in formula.operands))


def _holds(condition: Formula, values: Mapping[str, complex]) -> bool:
    match condition:  # every line function asks these, and NumPy is slow on single numbers
        case Apply("==", (Name(name), Constant("inf"))):
            return cmath.isinf(values[name])
        case Apply("==", (Name(name), Number(0))):
            return values[name] == 0
    return bool(holds(condition, values))
