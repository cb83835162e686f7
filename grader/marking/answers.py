"""A class's typed answers to one step, read and laid out as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from grader.bank.problem import Option, Step
from grader.bank.values import on_formula_scale
from grader.classroom import Typed
from grader.formulas.arithmetic import UNDEFINED, Flags, Values, as_values
from grader.quantities.unit_names import with_earlier_meanings
from grader.reading.answer import Reading, Unreadable, read_answer
from grader.reading.options import chosen_option, chosen_options
from grader.reading.typed import read_typed
from grader.reading.value import MOST_VALUES
from grader.variants.tolerance import matches
from grader.variants.variant import Variant

MOST_READINGS = MOST_VALUES  # the arrays have a place for each value that the reader gives
NOT_AN_OPTION, NOT_OPTIONS = "not-an-option", "not-options"
_DOUBT_TOLERANCE = 0.05  # wider than an assignment's, since a held answer costs only a look


def read_step_answer(text: str, step: Step, variant: Variant) -> Reading | Unreadable | None:
    """None for a blank or a part marked by hand. An option is named by its printed number, its key or its text."""
    if step.is_manual:
        return None
    if not step.options:
        text = with_earlier_meanings(text) if variant.problem.has_earlier_units else text
        reading = on_formula_scale(read_typed(text, step.unit), step.unit)
        return _also_without_j(reading) if step.is_reactive and isinstance(reading, Reading) else reading
    if read_answer(text) is None:
        return None
    options = variant.options(step)
    if step.takes_several:
        indices = chosen_options(text, [option.text.text for option in options], [option.key for option in options])
        chosen_set = sum(options[index].value for index in indices or ())
        return Reading((chosen_set,), None, False, None) if chosen_set else Unreadable(NOT_OPTIONS)
    index = chosen_option(text, [option.text.text for option in options])
    chosen = options[index] if index is not None else next((one for one in options if _is_key(text, one)), None)
    return Reading((chosen.value,), None, False, None) if chosen else Unreadable(NOT_AN_OPTION)


def _is_key(text: str, option: Option) -> bool:
    return text.strip().rstrip(".").casefold() == option.key.casefold() and not text.strip().isdigit()


def _also_without_j(reading: Reading) -> Reading:
    """j70 Ω is a usual way to write the reactance 70 Ω."""
    real = tuple(complex(value.imag) for value in reading.values if value.imag and not value.real)
    return replace(reading, values=(*reading.values, *real)[:MOST_READINGS])


def _held_if_in_doubt(reading: Reading | Unreadable | None, step: Step, key: complex) -> Reading | Unreadable | None:
    """An answer that is right in a possible reading alone is neither credited nor marked wrong."""
    if not isinstance(reading, Reading) or not reading.doubts:
        return reading

    def fit(values: Sequence[complex]) -> bool:
        return bool(matches(step, as_values(values), as_values(key), _DOUBT_TOLERANCE).any())

    is_right = fit(reading.values) and (reading.unit or step.unit).dimension == step.unit.dimension
    doubts = [value for value in reading.doubts if key.imag or not value.imag]  # 50/2 is no 50∠2° for a real key
    return Unreadable("ambiguous") if fit(doubts) and not is_right else reading


@dataclass(frozen=True)
class StepAnswers:
    typed: Sequence[Typed]
    readings: Sequence[Reading | Unreadable | None]
    values: Values  # students × readings, undefined where there is none
    right_dimension: Flags

    @classmethod
    def read(cls, step: Step, variants: Sequence[Variant], typed: Sequence[Typed]) -> "StepAnswers":
        readings = [
            _held_if_in_doubt(read_step_answer(answer.text, step, variant), step, variant.values[step.name])
            if answer.text
            else None
            for answer, variant in zip(typed, variants, strict=True)
        ]
        values = np.full((len(typed), MOST_READINGS), UNDEFINED)
        right_dimension = np.ones(len(typed), bool)
        for student, reading in enumerate(readings):
            if isinstance(reading, Reading):
                values[student, : len(reading.values)] = reading.values
                if reading.unit is not None and reading.unit.dimension != step.unit.dimension:
                    right_dimension[student] = False
        return cls(typed, readings, values, right_dimension)
