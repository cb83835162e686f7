"""Whether a quantity in dB enters formulas as nepers or as the decibel figure itself.

In SI a level is in nepers, so `exp(-alpha*l)` is right for α in dB/m. But an author who writes `20*log10(x)` or
`10**(-A/20)` means decibels, and converting those again would give a wrong key. The formulas tell which is meant.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.files.yaml_tree import YamlTree
from grader.formulas.functions import FUNCTIONS
from grader.formulas.tree import Apply, Constant, Formula, Name, Number, names_in, walk
from grader.messages import Message
from grader.quantities.unit import DECIBELS_PER_NEPER, Unit

_CONVERSIONS = (DECIBELS_PER_NEPER, 1 / DECIBELS_PER_NEPER)


def units_for_formulas(units: Mapping[str, Unit], formulas: Mapping[str, Formula], tree: YamlTree) -> dict[str, Unit]:
    """`units`, with the conversion to nepers taken out of those that the formulas treat as decibel figures."""
    levels = {name for name, unit in units.items() if unit.counts == "decibel"}
    if not levels:
        return dict(units)
    for _ in formulas:  # a sum or product of levels that has no unit is a level too
        levels |= {
            name
            for name, formula in formulas.items()
            if not units[name].text and _is_linear(formula) and levels & set(names_in(formula))
        }
    uses = {name: _uses(formula) for name, formula in formulas.items()}
    touched = {name: levels & {name, *uses[name].plain} for name in formulas}
    figures: set[str] = set()
    for _ in formulas:
        for name, formula in formulas.items():
            if speaks_decibels(formula) or touched[name] & figures:
                figures |= touched[name]
    for name, formula in formulas.items():
        is_in_nepers = units[name].counts == "neper" or units[name].text.startswith("1/")
        mixed = figures & uses[name].in_exponent
        mixed |= figures & uses[name].plain if is_in_nepers and not speaks_decibels(formula) else set()
        if mixed:
            keys = ("steps" if name in tree.data["steps"] else "given", name, "formula")
            fault = Message("needs {name} in nepers, but it is also taken as a number of decibels", name=min(mixed))
            raise tree.error(keys, fault, Message("Write {name} / 8.686 here.", name=min(mixed)))
    return {
        name: replace(unit, scale=unit.scale * DECIBELS_PER_NEPER) if name in figures and unit.text else unit
        for name, unit in units.items()
    }


def check_power_levels(units: Mapping[str, Unit], formulas: Mapping[str, Formula], tree: YamlTree) -> None:
    """Refuse a formula that takes a power in dBm for the number of decibels: formulas see its watts."""
    powers = {name for name, unit in units.items() if unit.is_level}
    figures = {name for name, unit in units.items() if unit.counts == "decibel"}
    for name, formula in formulas.items() if powers else ():
        is_figure = _has_term(formula, figures, logarithms=True)
        exponents = [node.operands[1] for node in walk(formula) if isinstance(node, Apply) and node.operator == "**"]
        if (
            (name in powers and (is_figure or _adds_number(formula)))
            or ((name in figures or is_figure) and _has_term(formula, powers))
            or any(_has_term(exponent, powers) for exponent in exponents)
        ):
            keys = ("steps" if name in tree.data["steps"] else "given", name, "formula")
            fault = Message("takes a power in dBm or dBW for a number of decibels, but formulas see it in watts")
            remedy = Message(
                "Work in watts, as in P / 10**(A / 10) or 10 * log10(P_1 / P_2). It is printed as a level."
            )
            raise tree.error(keys, fault, remedy)


def _has_term(formula: Formula, names: set[str], logarithms: bool = False) -> bool:
    """Whether one of `names`, or perhaps a logarithm, is added in as it is or in a multiple."""
    match formula:
        case Name(name):
            return name in names
        case Apply("log10", _):
            return logarithms
        case Apply("/", (above, below)) if names.isdisjoint(names_in(below)):
            return _has_term(above, names, logarithms)
        case Apply("+" | "-" | "*" | "neg", operands):
            return any(_has_term(operand, names, logarithms) for operand in operands)
    return False


def _adds_number(formula: Formula) -> bool:
    """As P - 3 does."""
    match formula:
        case Apply("+" | "-", (Name(), Number()) | (Number(), Name())):
            return True
    return False


def speaks_decibels(formula: Formula) -> bool:
    for node in walk(formula):
        match node:
            case Apply("log10", _) | Apply("ln", (Number(10),)):
                return True
            case Apply("**", (Number(10), exponent)) if names_in(exponent):
                return True
            case Number(value) if any(math.isclose(value.real, factor, rel_tol=2e-3) for factor in _CONVERSIONS):
                return True
    return False


def _is_linear(formula: Formula) -> bool:
    return all(node.operator in ("+", "-", "*", "/", "neg") for node in walk(formula) if isinstance(node, Apply))


class _Uses(NamedTuple):
    plain: set[str]
    in_exponent: set[str]  # of e or a hyperbolic function, with no conversion beside it: there a level is in nepers


def _uses(formula: Formula) -> _Uses:
    if not isinstance(formula, Apply):
        return _Uses(set(names_in(formula)), set())
    function = FUNCTIONS.get(formula.operator)
    is_power_of_e = formula.operator == "**" and formula.operands[0] == Constant("e")
    if (is_power_of_e or (function and function.angle)) and not speaks_decibels(formula):
        return _Uses(set(), set(names_in(formula)))
    inner = [_uses(operand) for operand in formula.operands]
    return _Uses(set().union(*(one.plain for one in inner)), set().union(*(one.in_exponent for one in inner)))
