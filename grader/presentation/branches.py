"""The one case of a formula that a variant takes."""

import cmath
from collections.abc import Mapping
from functools import reduce

from grader.formulas.evaluate import evaluate, holds
from grader.formulas.tree import CONDITIONS, Apply, Bound, Constant, Formula, Name, Number, unbound, walk


def taken(formula: Formula, values: Mapping[str, complex]) -> Formula:
    """`formula` with each `if` decided, and a condition that is used as a number replaced by 1 or 0."""
    if not isinstance(formula, Apply):
        return formula
    match formula:
        case Apply("root", (Apply("==", sides), Bound(name) as unknown, *ends)):
            at_root = {**values, name: complex(evaluate(formula, values))}
            return Apply("root", (Apply("==", tuple(taken(side, at_root) for side in sides)), unknown, *ends))
        case Apply("sum", (term, Bound() as counter, *ends)) if any(_tests(counter, node) for node in walk(term)):
            first, last = (round(complex(evaluate(end, values)).real) for end in ends)
            terms = [taken(unbound(term, counter, Number(index)), values) for index in range(first, last + 1)]
            return reduce(lambda left, right: Apply("+", (left, right)), terms) if terms else Number(0)
    if formula.operator == "if":
        condition, then, otherwise = formula.operands
        return taken(then if _holds(condition, values) else otherwise, values)
    if formula.operator in CONDITIONS:
        return Number(int(_holds(formula, values)))
    return Apply(formula.operator, tuple(taken(operand, values) for operand in formula.operands))


def _tests(counter: Bound, node: Formula) -> bool:
    return isinstance(node, Apply) and node.operator in CONDITIONS and counter in walk(node)


def _holds(condition: Formula, values: Mapping[str, complex]) -> bool:
    match condition:  # every line function asks these, and NumPy is slow on single numbers
        case Apply("==", (Name(name), Constant("inf"))):
            return cmath.isinf(values[name])
        case Apply("==", (Name(name), Number(0))):
            return values[name] == 0
    return bool(holds(condition, values))
