"""The units that a problem file states."""

import re
from typing import Any

from grader.errors import InputError
from grader.messages import Message
from grader.quantities.unit import Unit
from grader.quantities.unit_names import WAVELENGTH, parse_unit, power_level, unit_meanings, with_earlier_meanings
from grader.quantities.unit_table import any_case_meanings

_SHORTEST_TO_GUESS = 3  # t, kn and ha are other units, not slips
_KEYS_WITH_UNITS = ("unit", "value", "choice", "from", "to", "step", "re", "im", "abs", "tolerance")


def stated_unit(unit: str, label: str | None) -> Unit:
    if label is None:
        return unit_named(unit)
    if unit:
        raise InputError(Message("has both 'unit' and 'unit_label'"), remedy=Message("Keep one of them."))
    return Unit(" ".join(label.split()), counts="label")


def unit_named(text: str) -> Unit:
    spelling = text.strip()
    unit = WAVELENGTH if spelling in ("λ", "lambda", "lam") else parse_unit(text) or power_level(spelling)
    if unit is None:
        raise InputError(Message("unknown unit '{unit}'", unit=text), remedy=_remedy(spelling))
    return unit


def _remedy(text: str) -> Message:
    """Only a slip of case or a doubled last letter is guessed at: a similar spelling is a unit of another kind."""
    undoubled = re.sub(r"(?<=\w\w)([^\Wm])\1$", r"\1", text)
    same = unit_meanings(undoubled) or unit_meanings(undoubled, any_case_meanings)
    if len(text) >= _SHORTEST_TO_GUESS and len(same) == 1:
        return Message("Did you mean '{name}'?", name=same[0].text)
    return Message(
        "Use SI symbols with prefixes, such as kΩ, pF/m or dB/km. For any other unit write 'unit_label: {unit}': "
        "it is printed as it is, and formulas see the plain number.",
        unit=text,
    )


def with_earlier_units(problem: dict[str, Any]) -> dict[str, Any]:
    """The YAML of a problem that was issued when h was the henry and C the second, in today's spelling."""
    return problem | {
        section: {name: _respelled(entry) for name, entry in problem[section].items()}
        for section in ("given", "steps")
        if isinstance(problem.get(section), dict)
    }


def _respelled(entry: Any, key: str = "") -> Any:
    if isinstance(entry, str):
        return with_earlier_meanings(entry)
    if isinstance(entry, list):
        return [_respelled(one) for one in entry]
    if not isinstance(entry, dict):
        return entry
    if key == "choice":  # named cases: a bare text is prose
        return {name: case if isinstance(case, str) else _respelled(case) for name, case in entry.items()}
    return {name: _respelled(one, name) if name in _KEYS_WITH_UNITS else one for name, one in entry.items()}
