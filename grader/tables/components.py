"""One answer given in several cells: real and imaginary parts, magnitude and angle, or value and unit."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.classroom import Typed

_WORDS = {
    "real": r"re\b|(?-i:[RG])\b|real|реал|активн|действителн",
    "imaginary": r"im\b|(?-i:j?X|jB)\b|imag|имаг|реактивн|мним",
    "magnitude": r"mod|magnitude|abs\b|модул|големина|амплитуд|\|",
    "angle": r"arg|angle|phase|ъгъл|фаза|аргумент|φ",
    "value": r"value|стойност|число",
    "unit": r"units?\b|(?:мерна )?единица|дименсия|размерност",
}
_COMPONENT = re.compile("|".join(rf"(?<!\w)(?P<{name}>{words})" for name, words in _WORDS.items()), re.IGNORECASE)
_SYMBOLS = ("R", "G", "X", "jX", "jB", "|", "φ")
_QUANTITY = re.compile(
    r"(?P<sign>[-+−–]?) ?(?P<j>[ji] ?[*·]? ?)?(?P<inner>[-−–]?)"
    r"(?P<digits>\d+(?:[.,]\d+)?(?:e[-+]?\d+| ?[.*·x×] ?10\^\(?[-−]?\d+\)?)?)"
    r"(?P<after> ?[ji](?!\w))? ?(?P<unit>[^\W\d][^\d]*)?",
    re.IGNORECASE,
)
_NOTHING = ("", "-", "–", "—")


class Split(NamedTuple):
    """Which of a label's columns holds what, by their order."""

    first: int
    imaginary: int | None
    angle: int | None
    unit: int | None
    angle_unit: str

    @property
    def sized(self) -> list[int]:
        """The pieces that are in the answer's unit."""
        return [self.first] if self.imaginary is None else [self.first, self.imaginary]


def component_named(header: str) -> str:
    """The last one counts: a form's header may speak of both before it names its own."""
    matches = _COMPONENT.finditer(header.replace("_", " "))
    # A word says more than a symbol, as in "реална част на R + jX", and either more than "стойност".
    ranked = sorted(matches, key=lambda found: (found.lastgroup != "value", found[0] not in _SYMBOLS))
    return ranked[-1].lastgroup or "" if ranked else ""


def split_in(headers: Sequence[str]) -> Split | None:
    """None unless these headers of one label name the pieces of one answer."""
    kinds = [component_named(header) for header in headers] if len(headers) > 1 else []
    unit = kinds.index("unit") if kinds.count("unit") == 1 else None
    rest = [index for index in range(len(kinds)) if index != unit]
    if len(rest) == 1:
        return Split(rest[0], None, None, unit, "")
    for first, second in (rest, rest[::-1]) if len(rest) == 2 else ():
        if kinds[second] == "imaginary" and kinds[first] in ("real", "value", ""):
            return Split(first, second, None, unit, "")
        if kinds[second] == "angle" and kinds[first] in ("magnitude", "value", ""):
            return Split(first, None, second, unit, " rad" if re.search("rad|рад(?!ус)", headers[second]) else "°")
    return None


def combined(split: Split, pieces: Sequence[Typed]) -> Typed:
    """`pieces` are in the order of the headers. What does not join cleanly is kept whole, and waits."""
    first, imaginary, angle, unit = (
        "" if index is None or pieces[index].text in _NOTHING else pieces[index].text for index in split[:4]
    )
    doubt = next((piece.doubt for piece in pieces if piece.text and piece.doubt), "")
    if not (first or imaginary or angle or unit):
        return Typed("-")
    number = _complex(first, imaginary) if imaginary else first
    if not number:
        return Typed("; ".join(piece.text for piece in pieces), doubt or "pieces")
    text = number if number.endswith(unit) else f"{number} {unit}"
    if angle:
        angle_unit = split.angle_unit if angle[-1].isdigit() and not re.search("π|pi", angle) else ""
        text = f"{text} ∠ {angle.lstrip('∠< ')}{angle_unit}"
    return Typed(text, doubt)


def _complex(real_text: str, imaginary_text: str) -> str:
    real = _QUANTITY.fullmatch(real_text or "0")
    imaginary = _QUANTITY.fullmatch(imaginary_text)
    if not imaginary or (imaginary["sign"] and imaginary["inner"]):
        return ""
    units = {half["unit"] for half in (real, imaginary) if half and half["unit"]}
    if not re.search("[1-9]", imaginary["digits"]) and real_text:
        return real_text if not real or real["unit"] or not units else f"{real_text} {units.pop()}"
    if not real or real["j"] or real["after"] or len(units) > 1:
        return ""
    sign = "-" if imaginary["inner"] or imaginary["sign"] not in "+" else "+"
    number = f"{real['sign']}{real['inner']}{real['digits']} {sign} j{imaginary['digits']}"
    return " ".join([number, *units])
