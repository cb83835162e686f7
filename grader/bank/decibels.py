"""Whether a quantity in dB enters formulas as nepers or as the decibel figure itself.

In SI a level is in nepers, so `exp(-alpha*l)` is right for α in dB/m. But an author who writes `20*log10(x)` or
`10**(-A/20)` means decibels, and converting those again would give a wrong key. The formulas tell which is meant.
"""

import math
from collections.abc import Mapping
from dataclasses import replace

from grader.bank.validation import placed
from grader.errors import InputError
from grader.files.yaml_tree import YamlTree
from grader.formulas.functions import FUNCTIONS
from grader.formulas.tree import Apply, Formula, Number, names_in, walk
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
    touched = {name: levels & {name, *names_in(formula)} for name, formula in formulas.items()}
    figures: set[str] = set()
    for _ in formulas:
        for name, formula in formulas.items():
            if _speaks_decibels(formula) or touched[name] & figures:
                figures |= touched[name]
    for name, formula in formulas.items():
        mixed = figures & set(names_in(formula))
        if mixed and name not in levels and not _speaks_decibels(formula) and _wants_nepers(formula, units[name]):
            with placed(tree, "steps" if name in tree.data["steps"] else "given", name, "formula"):
                fault = f"needs {min(mixed)} in nepers, while another formula takes it as a number of decibels"
                raise InputError(fault, remedy=f"Write {min(mixed)} / 8.686 here.")
    return {
        name: replace(unit, scale=unit.scale * DECIBELS_PER_NEPER) if name in figures and unit.text else unit
        for name, unit in units.items()
    }


def _speaks_decibels(formula: Formula) -> bool:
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


def _wants_nepers(formula: Formula, unit: Unit) -> bool:
    calls = (FUNCTIONS.get(node.operator) for node in walk(formula) if isinstance(node, Apply))
    return unit.counts == "neper" or unit.text.startswith("1/") or any(call and call.angle for call in calls)
