"""The net under the grammar: a wrong answer that holds the key's own digits may only have been misread."""

import cmath
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.marking.marks import Mark, Verdict
from grader.marking.results import Part
from grader.quantities.unit import Unit
from grader.reading.leftovers import has_spare_words, stated_forms

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_POWER_OF_TEN = re.compile(r"(?<=\d)(?: ?[*·×xх.] ?10 ?\^ ?[({]?|[eE](?=[-+]?\d\d?(?![\d.,°j])))[-−+]?\d+")
_OTHER_DECIMAL_SIGN = re.compile(r"(?<![\d.,])(\d+)(?: ?[.,] ?|[^\w\s+−-])(?=\d)")  # 38, 3 and 38/3
_TELLING_DIGITS = 3  # fewer fit by chance too often, unless the decimal comma is in its place too
_SLACK = 0.002  # for rounding on the way to the last digit


class _Written(NamedTuple):
    size: float
    digits: int  # significant, without the zeros at its end

    def has_digits_of(self, figure: float) -> bool:
        shifted = figure / 10.0 ** round(math.log10(figure / self.size))
        last_place = 10.0 ** (math.floor(math.log10(self.size)) + 1 - max(self.digits, _TELLING_DIGITS))
        return abs(shifted - self.size) <= max(last_place / 2, _SLACK * self.size)

    def is_about(self, figure: float) -> bool:
        return self.has_digits_of(figure) and 0.5 < figure / self.size < 2


def holds_key_digits(part: Part) -> bool:
    """Whether an answer is wrong, no named mistake explains it, and yet it has every number of one form of the key."""
    if part.mark.verdict is not Verdict.WRONG or part.mark.follows or part.step.options:
        return False
    keys = filter(cmath.isfinite, (one.values[part.step.name] for one in part.task.variant.solutions))
    written = _numbers_in(part.mark.text)
    forms = ([abs(one) for one in form if one] for key in keys for form in _forms(key, part.step.unit))
    return any(_holds(written, figures) and not _is_explained(part.mark, figures) for figures in forms)


def _is_explained(mark: Mark, figures: list[float]) -> bool:
    """A named mistake explains the value that was read, and so the answer only if the text says nothing more."""
    if not mark.is_explained or has_spare_words(mark.text):
        return False
    return all(len(_NUMBER.findall(_POWER_OF_TEN.sub(" ", form))) <= len(figures) for form in stated_forms(mark.text))


def _holds(written: list[_Written], figures: list[float]) -> bool:
    found = [[number for number in written if number.has_digits_of(figure)] for figure in figures]
    if not found or not all(found):
        return False
    digits = sum(max(number.digits for number in numbers) for numbers in found)
    in_place = all(any(number.is_about(figure) for number in written) for figure in figures)
    is_lone_digit = len(figures) == 1 and digits == 1 and len(written) > 1  # the 2 of 2π/5 tells nothing
    return digits >= _TELLING_DIGITS or (in_place and not is_lone_digit)


def _forms(key: complex, unit: Unit) -> Iterator[tuple[float, ...]]:
    """The numbers in which the key can be written."""
    printed = unit.from_si(key)
    if not cmath.isfinite(printed):
        return
    yield printed.real, printed.imag
    if unit.is_level or not math.log10(unit.scale).is_integer():
        yield key.real, key.imag
    if key.real and key.imag:
        angle = cmath.phase(key)
        for turned in (math.degrees(angle), math.degrees(angle) % 360, angle):
            yield abs(printed), turned


def _numbers_in(text: str) -> list[_Written]:
    text = _POWER_OF_TEN.sub(" ", text)
    mended = _OTHER_DECIMAL_SIGN.sub(r"\1,", text)
    found = dict.fromkeys(number.replace(",", ".") for number in _NUMBER.findall(f"{text};{mended}"))
    sized = (_Written(float(number), len(number.replace(".", "").strip("0"))) for number in found)
    return [number for number in sized if number.size]
