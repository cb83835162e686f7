"""Units and values as authors and lecturers type them, in a file or after --set."""

import re
from dataclasses import replace

from grader.errors import InputError, suggest
from grader.quantities.unit import Unit
from grader.quantities.unit_names import parse_unit
from grader.reading.answer import Reading, Unreadable, read_answer

_COMMON_UNITS = (
    "Ω kΩ S mS V mV A mA W mW var VA Hz kHz MHz GHz m cm mm km s ms µs ns m/s km/s rad ° rad/m rad/km rad/s "
    "Np dB Np/m Np/km dB/m dB/km 1/m 1/km H mH µH nH F nF pF Ω/m Ω/km S/m µS/km H/m µH/m mH/km F/m pF/m nF/km %"
)


def unit_named(text: str) -> Unit:
    unit = parse_unit(text)
    if unit is None:
        remedy = suggest(text, _COMMON_UNITS.split()) or "Use SI symbols with prefixes, such as kΩ, pF/m or dB/km."
        raise InputError(f"unknown unit '{text}'", remedy=remedy)
    return unit


def read_in(text: str, unit: Unit) -> Reading | Unreadable | None:
    """Read `text` for a quantity in `unit`, on the scale that its formulas use (see `decibels`)."""
    reading = read_answer(text, unit)
    if isinstance(reading, Reading) and reading.unit is not None and unit.counts == "decibel":
        factor = unit.scale / unit_named(unit.text).scale
        return replace(
            reading, values=tuple(value * factor if abs(value) < 1e300 else value for value in reading.values)
        )
    return reading


def value_of(text: str, unit: Unit) -> complex:
    """One unambiguous value in SI; a bare number is in `unit`."""
    if re.fullmatch(r"[\d.,]+\s*[-–÷]\s*[\d.,]+(\s*[^\d\sjiJIй*·][^\d]*)?", text):
        raise InputError(f"'{text}' looks like a range", remedy="Write one number, or {from: …, to: …, step: …}.")
    reading = read_in(text, unit)
    if not isinstance(reading, Reading):
        raise InputError(f"cannot read '{text}' as a number", remedy="Write it like 2.5, 1e-3, 50-j25 or 100 MHz.")
    if reading.unit is not None and reading.unit.dimension != unit.dimension:
        remedy = f"Give it in {unit.text}." if unit.text else "Give a bare number, or set the 'unit' key."
        raise InputError(f"'{text}' has the wrong unit", remedy=remedy)
    if reading.polar and len(reading.values) > 1:
        raise InputError(f"the angle in '{text}' has no unit", remedy="Add ° or rad.")
    return reading.values[0]
