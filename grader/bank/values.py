"""Values as authors and lecturers type them, in a file or after --set."""

import re
from dataclasses import replace

from grader.bank.units import unit_named
from grader.errors import InputError
from grader.messages import Message
from grader.quantities.unit import Dimension, Unit
from grader.reading.answer import Reading, Unreadable, read_answer


def read_in(text: str, unit: Unit) -> Reading | Unreadable | None:
    return on_formula_scale(read_answer(text, unit), unit)


def on_formula_scale(reading: Reading | Unreadable | None, unit: Unit) -> Reading | Unreadable | None:
    """A reading for a quantity in `unit`, on the scale that its formulas use (see `decibels`)."""
    if isinstance(reading, Reading) and reading.unit is not None and unit.counts == "decibel":
        factor = unit.scale / unit_named(unit.text).scale
        values = tuple(value * factor if abs(value) < 1e300 else value for value in reading.values)
        return replace(reading, values=values, doubts=tuple(value * factor for value in reading.doubts))
    return reading


def value_of(text: str, unit: Unit) -> complex:
    """One unambiguous value in SI; a bare number is in `unit`."""
    if re.fullmatch(r"[\d.,]+\s*[-–÷]\s*[\d.,]+(\s*[^\d\sjiJIй*·][^\d]*)?", text):
        raise InputError(
            Message("'{text}' looks like a range", text=text),
            remedy=Message("Write one number, or {from: …, to: …, step: …}."),
        )
    reading = read_in(text, unit)
    if not isinstance(reading, Reading):
        raise InputError(
            Message("cannot read '{text}' as a number", text=text),
            remedy=Message("Write it like 2.5, 1e-3, 50-j25 or 100 MHz."),
        )
    if reading.unit is not None and not _converts(reading.unit, unit):
        remedy = (
            Message("Give it in {unit}.", unit=unit.text)
            if unit.text
            else Message("Give a bare number, or set the 'unit' key.")
        )
        raise InputError(Message("'{text}' has the wrong unit", text=text), remedy=remedy)
    if reading.polar and len(reading.values) > 1:
        raise InputError(Message("the angle in '{text}' has no unit", text=text), remedy=Message("Add ° or rad."))
    return reading.values[0]


def _converts(typed: Unit, unit: Unit) -> bool:
    """K is not converted to °C, since a difference of temperatures would come out wrong."""
    if unit.is_label or unit.dimension == Dimension(kelvin=1):
        return typed == unit
    return typed.dimension == unit.dimension
