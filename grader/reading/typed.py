"""Read an answer as a student typed it: respell it into the grammar's notation, then read every guess."""

import cmath
import re
from dataclasses import replace

from grader.quantities.unit import DECIBELS_PER_NEPER, Unit
from grader.reading.answer import LONGEST_ANSWER, read_answer
from grader.reading.characters import plain_text
from grader.reading.outcome import CannotRead, Reading, Unreadable
from grader.reading.respelling import angles, echoes, keys, parts, powers, second_forms, spoken, units, words
from grader.reading.respelling.guess import Guess, Respelling, Weight
from grader.reading.senses import with_stated_sense
from grader.reading.value import MOST_VALUES

_RESPELLINGS: tuple[Respelling, ...] = (
    spoken.without_spoken_signs,
    keys.with_intended_keys,
    parts.with_parts_joined,
    echoes.without_echo,
    angles.with_named_angle,
    words.without_leading_words,
    angles.with_signed_exponent,
    angles.with_angle_sign,
    powers.with_powers_of_ten,
    second_forms.without_other_terms,
    units.with_terms_of_box,
    units.with_units_of_box,
    second_forms.with_equal_forms,
    words.without_trailing_words,
)
_MOST_GUESSES = 12
_DECIMAL = r"\d+(?:[.,]\d+)?"
_NUMBER = rf"{_DECIMAL}(?:·10[⁻⁰¹²³⁴-⁹]+|[eE][-+]?0?\d|[*·]10\^-?\d\d?)?"
_IMAGINARY = rf"(?:j{_NUMBER}|{_DECIMAL}j)"
# Most answers need no respelling, which takes ten times as long as reading them.
_ORDINARY = re.compile(
    rf"[-−]?(?:{_IMAGINARY}|{_NUMBER}(?: ?[-−+] ?{_IMAGINARY}|∠[-−]?{_NUMBER}°|e\^[({{]-?j{_DECIMAL}°[)}}])?)"
)
_LOOKS_ORDINARY = re.compile(f"{powers.LOWERED.pattern}|{keys.THOUSANDS.pattern}")  # 198.106, 12,500
_DAMAGED = (Unreadable("date"), Unreadable("spreadsheet-error"))


def read_typed(text: str, box: Unit) -> Reading | Unreadable | None:
    """The value of `text` in a box for the unit `box`, or why it has none. None means blank. Never raises."""
    literal = read_answer(text, box)
    if literal is None or len(text.strip()) > LONGEST_ANSWER or literal in _DAMAGED:
        return literal
    if _ORDINARY.fullmatch(text.removesuffix(box.text).strip()) and not _LOOKS_ORDINARY.search(text):
        return literal
    text = plain_text(text)
    try:
        guesses = _guesses(text, box)
    except CannotRead as error:
        return Unreadable(error.reason)
    readings = [read_answer(guess.text, box) for guess in guesses]
    first = readings[0]
    if not isinstance(first, Reading):
        first = literal
    if not isinstance(first, Reading):
        return first
    if box.is_label and first.unit not in (None, box):  # it may be right, but nothing here can convert it
        return Unreadable("unknown-unit")
    weighed = [*zip(readings, (guess.weight for guess in guesses), strict=True), (literal, Weight.POSSIBLE)]
    meant, doubts = list(first.values), _ratios(first, box)
    for reading, weight in weighed:
        if isinstance(reading, Reading) and (reading.unit or box).dimension == box.dimension:
            (meant if weight is Weight.MEANT else doubts).extend(reading.values)
    values = tuple(dict.fromkeys(meant))[:MOST_VALUES]
    others = [one for one in meant + doubts if one not in values]
    may_be_misspelt = "/" in box.text or any(units.with_stand_in_replaced(text, box))
    if may_be_misspelt and (first.unit or box).dimension != box.dimension:  # 2e8 m·s has the number of 2e8 m/s
        others += doubts
    return with_stated_sense(replace(first, values=values, doubts=tuple(dict.fromkeys(others))), text, box)


def _guesses(text: str, box: Unit) -> list[Guess]:
    guesses = [Guess(text)]
    for respell in _RESPELLINGS:
        respelled = (
            Guess(new.text, max(new.weight, old.weight))
            for old in guesses
            for new in respell(old.text, box)
            if new.text
        )
        guesses = list(dict.fromkeys(respelled))[:_MOST_GUESSES] or guesses
    return guesses


def _ratios(reading: Reading, box: Unit) -> list[complex]:
    """What a level in dB, typed in a box for a plain number, is the level of."""
    nepers = reading.values[0]
    if box.text not in ("", "%") or not reading.unit or reading.unit.counts != "decibel":
        return []
    is_plausible = abs(nepers) * DECIBELS_PER_NEPER < 200
    return [cmath.exp(factor * nepers) for factor in (1, -1, 2, -2)] if is_plausible else []
