"""What a plot's `mark` means on a pair of axes."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from grader.bank.figure_schema import Mark
from grader.errors import InputError
from grader.figures.labels import METRES, named_value
from grader.figures.plot_formulas import coordinate, formula_in, level_factor
from grader.figures.plot_values import PlotValues
from grader.messages import Message
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, equation, fenced
from grader.typeset.numbers import quantity_math


class Spot(NamedTuple):
    """In SI. With no place it is a level, and with no level it lies on the curves."""

    place: float | None
    level: float | None
    labels: tuple[Math, ...]


def spots_of(values: PlotValues, across: Unit, up: Unit | None, are_sizes: bool = False) -> list[Spot]:
    """`up` is None if no quantity can be laid on that axis. `are_sizes` says that it shows moduli."""
    return [_spot(mark, values, across, up, are_sizes) for mark in values.plot.mark]


def places_of(spots: Iterable[Spot]) -> list[float]:
    return [spot.place for spot in spots if spot.place is not None]


def fits(unit: Unit, axis: Unit) -> bool:
    """Whether the quantity is of the axis's kind. Angles, levels and counts of wavelengths are kinds of their own."""
    kinds = {"degree": "radian", "neper": "decibel", "percent": "", "power-level": ""}
    return unit.dimension == axis.dimension and kinds.get(unit.counts, unit.counts) == kinds.get(
        axis.counts, axis.counts
    )


def on_neither_axis(name: str) -> InputError:
    remedy = Message(
        "Mark a quantity of the same kind as an axis, or give its place: {at: …, value: {name}}.", name=name
    )
    return InputError(Message("'{name}' lies on neither axis of the plot", name=name), remedy=remedy)


def _spot(mark: Mark, values: PlotValues, across: Unit, up: Unit | None, are_sizes: bool) -> Spot:
    labels, at, value = values.labels, mark.at, mark.value
    if mark.name:
        is_place = fits(labels.unit(mark.name), across) or _is_in_wavelengths(mark.name, values, across)
        at, value = (mark.name, None) if is_place else (None, mark.name)
    place, level, texts = None, None, []
    if value:
        if up and fits(labels.unit(value), up):
            level = _level(values.of(value), are_sizes) / level_factor(formula_in(value, labels), labels, up)
        elif not at:
            raise on_neither_axis(value)
        texts.append(_value_label(value, values, are_sizes))
    if at:
        place = coordinate(at, labels, across)
        if at in mark.labelled:
            place *= values.wavelength if _is_in_wavelengths(at, values, across) else 1
            texts.append(named_value(at, labels, values.plot.on))
    return Spot(place, level, tuple(texts))


def _is_in_wavelengths(name: str, values: PlotValues, across: Unit) -> bool:
    has_wavelength = values.plot.wavelength or values.plot.beta or values.plot.gamma
    return bool(has_wavelength) and across.dimension == METRES and values.labels.unit(name).counts == "wavelength"


def _level(value: complex, is_size: bool) -> float:
    """A reactance may be given as jX."""
    return math.hypot(value.real, value.imag) if is_size else value.real or value.imag


def _value_label(name: str, values: PlotValues, is_size: bool) -> Math:
    labels, value = values.labels, values.of(name)
    if is_size and values.plot.on == "solution" and (value.imag or value.real < 0):
        return equation(fenced(labels.symbol(name), "|", "|"), quantity_math(abs(value), labels.unit(name)))
    return named_value(name, labels, values.plot.on)
