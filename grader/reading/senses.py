"""Words that say a sign: 170∠77° капацитивно is 170∠−77°, and 70 Ω капацитивно may be −70 or −j70."""

import re
from dataclasses import replace

from grader.quantities.unit import Dimension, Unit
from grader.reading.outcome import Reading
from grader.reading.respelling.guess import LETTER, J

# The sign of the imaginary part of a capacitive value. In any other box it depends on what is measured.
_CAPACITIVE_SIGN = {Dimension(volt=1, ampere=-1): -1, Dimension(volt=-1, ampere=1): 1}
_CAPACITIVE = r"(?i:капац\w*|[ck]apa[ct]\w*|кап|[ck]ap)"
_INDUCTIVE = r"(?i:индукт\w*|indu[ck]t\w*|инд|ind)"
_CHARACTER = rf"(?<!{LETTER})(?:(?P<capacitive>{_CAPACITIVE})|{_INDUCTIVE})(?!{LETTER})"
_SYMBOL = r"\b[XxХхBВQ]_?\(?(?:(?P<capacitor>[cCсС])|[lL])\b|\((?:(?P<bracketed>[CС])|L)\)$"
_OTHER_SENSES = (
    r"(?i)изостав|изпревар|закъсн|избърз|izostav|izprevar|\blag|\blead|назад|часовник|clockwise|реактив|кондензат|бобин"
    r"|затихв|загуб|\bloss|отрицател|negative|(?:минус|minus)\W*$"
)
_BESIDE_CHARACTER = r"(?i:характер\w*|harakter|ъгъл|фаза|град\w*|deg\w*|ом\w*|ohms?)"
_SIGNED_IMAGINARY = rf"\d[^\d+-]*[-+] ?(?:{J}|[\d.,]+ ?\*? ?{J}(?!{LETTER}))"


def with_stated_sense(reading: Reading, text: str, box: Unit) -> Reading:
    """`reading` of the plain `text`, with the sign that its words give. A sign in figures goes before them."""
    found = [*re.finditer(_CHARACTER, text), *re.finditer(_SYMBOL, text)]
    if not found and not re.search(_OTHER_SENSES, text):
        return reading
    signs = {_CAPACITIVE_SIGN.get(box.dimension, 0) * (1 if one.lastgroup else -1) for one in found}
    sign = signs.pop() if len(signs) == 1 else 0
    value = reading.values[0]
    if value.imag * sign > 0 or (value.imag and not reading.polar and re.search(_SIGNED_IMAGINARY, text)):
        return reading
    if not value.imag:
        others = [abs(value) * factor for factor in ((1, sign, sign * 1j) if sign else (1, -1, 1j, -1j))]
        return replace(reading, doubts=(*reading.doubts, *map(complex, others)))
    mirrored = tuple(one.conjugate() for one in reading.values)
    if sign and reading.polar and value.real >= 0 and value.imag > 0 and _speaks_of_the_value(text):
        swapped = reading.swapped_angle and reading.swapped_angle.conjugate()
        return replace(reading, values=mirrored, swapped_angle=swapped, doubts=(*reading.doubts, *reading.values))
    return replace(reading, doubts=(*reading.doubts, *mirrored))


def _speaks_of_the_value(text: str) -> bool:
    """Nothing has a sign, and the one word is not about something else, as it is in "при капацитивен товар"."""
    rest, count = re.subn(_CHARACTER, "", text.rpartition("=")[2])
    words = re.findall(rf"{LETTER}{{4,}}|\b(?:не|при|за)\b", rest)
    is_signed = re.search(r"[-+] ?\(?[jiй]? ?\d", text)
    return count == 1 and not is_signed and all(re.fullmatch(_BESIDE_CHARACTER, word) for word in words)
