"""The forms that most answers take, read without the grammar. The results are the grammar's own."""

import re
from functools import lru_cache

from grader.quantities.unit import Unit
from grader.quantities.unit_table import DEGREE, RADIAN
from grader.reading.angles import likelier_unit, swapped_scale, turned
from grader.reading.characters import plain_text
from grader.reading.outcome import CannotRead, Reading
from grader.reading.tokens import tokens_of
from grader.reading.value import bare_scales

_DECIMAL = r"[0-9]{1,15}(?:[.,][0-9]{1,20})?"
_NUMBER = rf"{_DECIMAL}(?:[eE][-+]?[0-9]{{1,2}})?"
_IMAGINARY = rf"(?:j{_NUMBER}|{_NUMBER}j)"
_PLAIN = re.compile(
    rf"(?:(?P<lone>[-+]?{_IMAGINARY})|(?P<real>[-+]?{_NUMBER})"
    rf"(?:(?P<imaginary> ?[-+] ?{_IMAGINARY})|∠(?P<angle>-?{_DECIMAL}°?)|e\^[({{](?P<exponent>-?j{_DECIMAL}°?)[)}}])?)"
    r"(?P<unit> ?\[?[^\W\d][^\s\d]{0,11}| ?%)?"
)
_ANGLES = ("degree", "radian")
_FOR_FLOAT = str.maketrans(",", ".", "j °")


def read_plain(text: str, box: Unit) -> Reading | None:
    """None when `text` needs the grammar."""
    match = _PLAIN.fullmatch(text.replace("−", "-"))
    if not match or box.is_level or box.is_label:
        return None
    lone, real, imaginary, angle, exponent, spelling = match.groups()
    unit = _plain_unit(spelling, box) if spelling else None
    turn = angle or exponent
    if (spelling and not unit) or (turn and unit and unit.counts in _ANGLES):  # whose is the rad of 5∠2 rad/m?
        return None
    number = complex(_float(real), _float(imaginary or lone))
    scales = (unit.scale,) if unit else bare_scales(box)
    if not turn:
        swapped = number * swapped_scale(unit) + 0j if unit and unit.counts in _ANGLES else None
        return Reading(tuple(dict.fromkeys([number * scale + 0j for scale in scales])), unit, False, swapped)
    size = _float(turn)
    if len(scales) > 1 or not size:
        return None
    in_degrees = number * turned(size * DEGREE.scale) * scales[0] + 0j
    in_radians = number * turned(size) * scales[0] + 0j
    if turn[-1] == "°":
        return Reading((in_degrees,), unit, True, number * turned(size * swapped_scale(DEGREE)) * scales[0] + 0j)
    radians_first = likelier_unit(size, exponent=bool(exponent)) is RADIAN
    values = (in_radians, in_degrees) if radians_first else (in_degrees, in_radians)
    return Reading(tuple(dict.fromkeys(values)), unit, True, None)


def _float(text: str | None) -> float:
    return float(text.translate(_FOR_FLOAT)) if text else 0.0


@lru_cache(maxsize=1024)
def _plain_unit(spelling: str, box: Unit) -> Unit | None:
    try:
        tokens = tokens_of(plain_text("1" + spelling), box)
    except CannotRead:
        return None
    unit = tokens[1].unit if [token.kind for token in tokens] == ["NUMBER", "UNIT"] else None
    return unit if unit and not (unit.is_angle or unit.is_level) else None
