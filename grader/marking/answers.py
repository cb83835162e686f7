"""A class's typed answers to one step, read and laid out as arrays."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from grader.bank.problem import Step
from grader.bank.values import read_in
from grader.classroom import Typed
from grader.formulas.arithmetic import UNDEFINED, Flags, Values
from grader.reading.answer import Reading, Unreadable, read_answer
from grader.reading.value import MOST_VALUES
from grader.variants.variant import Variant

MOST_READINGS = MOST_VALUES  # the arrays have a place for each value that the reader gives
NOT_AN_OPTION = "not-an-option"
_OPTION_NUMBER = re.compile(r"(?:отг\w*\.?:?|№)?\s*\(?(\d)(?:[.,]0+)?\s*[.)]?", re.IGNORECASE)


def read_step_answer(text: str, step: Step, variant: Variant) -> Reading | Unreadable | None:
    """None for a blank. An option is named by its printed number, its key or its text."""
    if not step.options:
        reading = read_in(text, step.unit)
        return _also_without_j(reading) if step.is_reactive and isinstance(reading, Reading) else reading
    if read_answer(text) is None:
        return None
    options, plain = variant.options(step), _plain(text)
    number = _OPTION_NUMBER.fullmatch(text.strip())
    for position, option in enumerate(options, 1):
        wording = _plain(option.text.text)
        names = (_plain(option.key), wording, f"{position}) {wording}", f"{position}. {wording}")
        if int(number[1]) == position if number else plain in names:
            return Reading((option.value,), None, False, None)
    return Unreadable(NOT_AN_OPTION)


def _also_without_j(reading: Reading) -> Reading:
    """j70 Ω is a usual way to write the reactance 70 Ω."""
    real = tuple(complex(value.imag) for value in reading.values if value.imag and not value.real)
    return replace(reading, values=(*reading.values, *real)[:MOST_READINGS])


def _plain(text: str) -> str:
    return " ".join(text.casefold().split()).rstrip(".")


@dataclass(frozen=True)
class StepAnswers:
    typed: Sequence[Typed]
    readings: Sequence[Reading | Unreadable | None]
    values: Values  # students × readings, undefined where there is none
    right_dimension: Flags

    @classmethod
    def read(cls, step: Step, variants: Sequence[Variant], typed: Sequence[Typed]) -> "StepAnswers":
        readings = [
            read_step_answer(answer.text, step, variant) if answer.text else None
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
