"""The dimension that a formula yields, from those of its operands."""

from collections.abc import Mapping

from grader.errors import InputError
from grader.formulas.constants import CONSTANTS
from grader.formulas.evaluate import evaluate, holds
from grader.formulas.functions import FUNCTIONS
from grader.formulas.linear import expanded
from grader.formulas.tree import COMPARISONS, Bound, Constant, Formula, Name, Number, varies
from grader.messages import Message, joined, verbatim
from grader.quantities.unit import Dimension

_PURE = Dimension()
_NAMED = {
    Dimension(0, 0, 1, -1): "Ω",
    Dimension(0, 0, -1, 1): "S",
    Dimension(0, 0, 1, 1): "W",
    Dimension(0, 1, 1, -1): "H",
    Dimension(0, 1, -1, 1): "F",
    Dimension(1, -1): "m/s",
    Dimension(-1): "1/m",
    Dimension(0, -1): "1/s",
}


def dimension_of(formula: Formula, known: Mapping[str, Dimension | None]) -> Dimension | None:
    """None means any: a written number takes the unit that its place calls for, as in `R_T > 100`."""
    if isinstance(formula, Number):
        return None
    if isinstance(formula, Name):
        return known[formula.name]
    if isinstance(formula, Constant):
        return CONSTANTS[formula.name].dimension if CONSTANTS[formula.name].unit else None
    if isinstance(formula, Bound):
        return known.get(formula.name, _PURE)
    if formula.operator == "det":
        return dimension_of(expanded(formula.operands), known)
    if formula.operator == "if" and not varies(formula.operands[0]):  # a line function given 0 or inf
        return dimension_of(formula.operands[1 if holds(formula.operands[0], {}) else 2], known)
    operator, operands = formula.operator, [dimension_of(operand, known) for operand in formula.operands]
    if operator in ("sum", "root"):
        variable = _common(Message("the range"), operands[1:])
        return variable if operator == "root" else operands[0]
    if all(operand is None for operand in operands):
        return None
    first = operands[0] or _PURE
    kind = FUNCTIONS[operator].dimension if operator in FUNCTIONS else ""
    if operator in ("*", "/"):
        return first.times((operands[1] or _PURE).power(1 if operator == "*" else -1))
    if operator == "**":
        _common(Message("an exponent"), [operands[1], _PURE])
        if first != _PURE and varies(formula.operands[1]):
            raise InputError(Message("raises {unit} to a power that varies", unit=dimension_text(first)))
        return _PURE if first == _PURE else first.power(float(evaluate(formula.operands[1], {}).real))
    if operator == "if":
        return _common(Message("the two cases"), operands[1:])
    if operator in ("+", "-", "neg") or kind == "keeps":
        return _common(verbatim(f"'{operator}'"), operands)
    if operator in COMPARISONS:
        _common(verbatim(f"'{operator}'"), operands)
    if kind == "pure" and first != _PURE:
        raise InputError(
            Message(
                "takes {operator} of {unit}, but it needs a pure number", operator=operator, unit=dimension_text(first)
            )
        )
    return first.power(0.5) if kind == "root" else _PURE


def _common(where: Message, dimensions: list[Dimension | None]) -> Dimension | None:
    distinct = list(dict.fromkeys(dimension for dimension in dimensions if dimension is not None))
    if len(distinct) > 1:
        *others, last = map(dimension_text, distinct)
        raise InputError(
            Message("mixes {others} and {last} in {where}", others=joined(others, ", "), last=last, where=where)
        )
    return distinct[0] if distinct else None


def dimension_text(dimension: Dimension) -> str:
    if dimension in _NAMED:
        return _NAMED[dimension]
    if (per_metre := dimension.times(Dimension(1))) in _NAMED:
        return f"{_NAMED[per_metre]}/m"
    powers = zip(("m", "s", "V", "A", "K"), dimension, strict=True)
    return "·".join(unit if power == 1 else f"{unit}^{power:g}" for unit, power in powers if power) or Message(
        "a pure number"
    )
