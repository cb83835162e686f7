"""The value of a formula, for whole arrays of operands at once."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from grader.formulas import arithmetic
from grader.formulas.arithmetic import INFINITY, UNDEFINED, Flags, Reals, Values, as_values, denoise, from_parts
from grader.formulas.constants import CONSTANTS
from grader.formulas.functions import FUNCTIONS, Function
from grader.formulas.linear import expanded
from grader.formulas.roots import only_roots
from grader.formulas.tree import Apply, Bound, Constant, Formula, Name, Number, walk

# What becomes of an angle before a function takes it: a student rounds it, or has the calculator in degrees.
AngleChange = Callable[[Reals], Reals]

MOST_TERMS = 200  # of a sum
_ROOTS_AT_ONCE = 500  # small arrays stay in the cache
_BESIDE_POLE = 1e-11
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": arithmetic.add,
    "-": arithmetic.subtract,
    "*": arithmetic.multiply,
    "/": arithmetic.divide,
    "**": arithmetic.power,
    "neg": arithmetic.negate,
    "==": arithmetic.equal,
    "!=": lambda a, b: ~arithmetic.equal(a, b),
    "<": arithmetic.less,
    "<=": arithmetic.at_most,
    ">": lambda a, b: arithmetic.less(b, a),
    ">=": lambda a, b: arithmetic.at_most(b, a),
    "and": lambda a, b: (a != 0) & (b != 0),
    "or": lambda a, b: (a != 0) | (b != 0),
    "not": lambda a: a == 0,
    "set": lambda *sets: reduce(np.bitwise_or, (np.nan_to_num(one.real).astype(np.int64) for one in sets), 0),
}


def evaluate(formula: Formula, values: Mapping[str, Any], angle: AngleChange | None = None) -> Values:
    """`values` holds a number or an array for each name, in SI units; arrays broadcast."""
    with np.errstate(all="ignore"):
        result = denoise(_value(formula, values, angle))
        if np.isnan(result).any():
            # (a + tg x)/(b + tg x) is ∞/∞ on a pole, yet has a limit there: approach it.
            near = _value(formula, values, lambda x: (angle(x) if angle else x) * (1 + _BESIDE_POLE))
            result = as_values(np.where(np.isnan(result), denoise(near, np.abs(near) * 1e4), result))
        return result


def holds(condition: Formula, values: Mapping[str, Any]) -> Flags:
    result = evaluate(condition, values)
    return np.asarray((result != 0) & ~np.isnan(result))


def _value(formula: Formula, values: Mapping[str, Any], angle: AngleChange | None) -> Values:
    if isinstance(formula, Name | Bound):
        return as_values(values[formula.name])
    if isinstance(formula, Number):
        return as_values(formula.value)
    if isinstance(formula, Constant):
        return as_values(CONSTANTS[formula.name].value)
    if formula.operator == "if":
        condition, then, otherwise = formula.operands
        chosen = _value(condition, values, angle) != 0
        # Most cases are of an open or a short, which no variant in the batch has.
        if_so = _value(then, values, angle) if chosen.any() else 0
        if_not = 0 if chosen.all() else _value(otherwise, values, angle)
        return as_values(np.where(chosen, if_so, if_not))
    if formula.operator == "det":
        return _value(expanded(formula.operands), values, angle)
    if formula.operator in ("sum", "root"):
        body, variable, *ends = formula.operands
        assert isinstance(variable, Bound)
        first, last = (_value(end, values, angle).real for end in ends)
        if formula.operator == "root":
            return _root(body, variable.name, first, last, values)
        return _sum(lambda counter: _value(body, {**values, variable.name: counter}, angle), first, last)
    operands = [_value(operand, values, angle) for operand in formula.operands]
    if formula.operator in _OPERATORS:
        return as_values(_OPERATORS[formula.operator](*operands))
    return _call(FUNCTIONS[formula.operator], [denoise(operand) for operand in operands], angle)


def _sum(term: Callable[[Reals], Values], first: Reals, last: Reals) -> Values:
    """Undefined unless it counts in whole numbers."""
    start, count = np.round(first), np.round(last) - np.round(first) + 1
    is_sound = np.isclose(first, start) & np.isclose(last, np.round(last)) & (np.abs(count) <= MOST_TERMS)
    total = as_values(np.where(is_sound, 0, UNDEFINED))
    for index in range(int(np.max(count, where=is_sound, initial=0))):
        total = arithmetic.add(total, as_values(np.where(index < count, term(start + index), 0)))
    return total


def _root(equation: Formula, unknown: str, low: Reals, high: Reals, values: Mapping[str, Any]) -> Values:
    assert isinstance(equation, Apply)
    difference = Apply("-", equation.operands)
    names = list({node.name for node in walk(equation) if isinstance(node, Name | Bound)} & values.keys() - {unknown})
    arrays = np.broadcast_arrays(low, high, *(values[name] for name in names))
    low, high, *known = (array.ravel() for array in arrays)
    roots = np.empty(len(low))
    for start in range(0, len(low), _ROOTS_AT_ONCE):

        def gap(x: Reals, which: Any, start: int = start) -> Values:
            operands = {name: column[start + which] for name, column in zip(names, known, strict=True)}
            return np.broadcast_to(_value(difference, operands | {unknown: x}, None), x.shape)

        some = slice(start, start + _ROOTS_AT_ONCE)
        roots[some] = only_roots(gap, low[some], high[some])
    return as_values(roots.reshape(arrays[0].shape))


def _call(function: Function, operands: list[Values], angle: AngleChange | None) -> Values:
    z = operands[0]
    if angle and function.angle:
        operands = [
            from_parts(angle(z.real), z.imag) if function.angle == "real" else from_parts(z.real, angle(z.imag))
        ]
    result = denoise(as_values(function.compute(*operands)))
    if np.isfinite(result).all():
        return result
    return as_values(np.where(np.isnan(z), UNDEFINED, np.where(np.isinf(result), INFINITY, result)))
