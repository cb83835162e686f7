"""One sign for another: О for 0, a raised dot for the decimal comma, a comma between thousands, -- for a minus."""

import re
from collections.abc import Iterator

from grader.quantities.unit import Unit
from grader.reading.respelling.guess import Guess, possible

_LETTER_DIGITS = str.maketrans("OoОоЗз", "000033")
_LETTER_AS_DIGIT = r"(?<![\w.,])[OoОоЗз](?=[.,]\d)"
_RAISED_DOT = r"(?<![\d.,^])(?<!\^[-(])(\d+)\*(\d+)(?![\d^]|,\d|\.(?!10)\d)"  # plain text has * for ·
# 12,500. Without the idle zero at its end it is only a decimal: 1,234 for 1234 is a slip of the prefix.
THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,](\d\d0)(?![\d.,]?\d)")


def with_intended_keys(text: str, box: Unit) -> Iterator[Guess]:
    """2·45 is also a product, but nobody multiplies as in 0·45 or 2·05."""
    text = re.sub(_LETTER_AS_DIGIT, lambda found: found[0].translate(_LETTER_DIGITS), text)
    text = re.sub(_RAISED_DOT, lambda found: _decimal(found) if _is_no_product(found) else found[0], text)
    yield Guess(text)
    if (other := re.sub(r"(?<=[\d∠<^(]) ?--", "-", re.sub(_RAISED_DOT, _decimal, text))) != text:
        yield possible(other)
    if THOUSANDS.search(text):
        yield possible(THOUSANDS.sub(r"\1\2", text))


def _is_no_product(found: re.Match[str]) -> bool:
    return found[1] == "0" or (found[2].startswith("0") and found[2] != "0")


def _decimal(found: re.Match[str]) -> str:
    return f"{found[1]},{found[2]}"
