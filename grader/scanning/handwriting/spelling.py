"""What may be written in a box, and which of the model's characters stand for each sign of it."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product

import numpy as np

from grader.quantities.unit_names import parse_unit
from grader.scanning.handwriting.model import model
from grader.scanning.layout import Kind
from grader.scanning.pixels import Pixels

# The model was taught prose, so it takes a lone stroke for a letter as readily as for a digit.
_LOOK_ALIKES = {
    "0": "OoDQ〇○οОо口σ",
    "1": "lI|/ΛλʌΙ丨∧!iA^(（)",
    "2": "Zzɑ",
    "3": "Ззʒ了",
    "4": "hyuYч",
    "5": "Ss$",
    "6": "bGб",
    "7": "FT>了+z",
    "8": "B&∞δg",
    "9": "gqa",
    ",": ".，。、;_·",
    "-": "−–—一_~=",
    "+": "t十†f÷",
    "j": "JiyfgdsSδγ;ìíïį了",
    "∠": "L<∟⌊∑ㄥ二（(cCZ",
    "°": "º˚'’\"”*oO0。",
    "e": "ℓ€lcEρ",
    "×": "xX*·•χ",
    "∞": "αω",
    "(": "[{C",
    ")": "]}",
    "Ω": "Ω几nRπ",
    "µ": "μuMy",
}
_FAINTLY_ALIKE = {"1": "7", "j": "1358", "+": "4", "Ω": "20"}  # a European 1 is the model's 7
_LIKENESS, _FAINT_LIKENESS = 0.3, 0.08
_TRULY_ALIKE = "OoIl|.，−–一JL<xX·μ"
_PREFIXES = ("", "p", "n", "µ", "m", "c", "k", "M", "G")
_CYRILLIC = {"Om": "Ом"}
# Benford's law: a measured value begins with 1 five times as often as with 7.
_FIRST_DIGITS = {str(digit): math.log(9 * math.log10(1 + 1 / digit)) for digit in range(1, 10)}
_DIGITS = re.compile("[0-9]+")
_POWER = re.compile(r"(?<=\d)(?:×|(,))10(-?[1-9]|-?1[0-5])(?![\d,])")
_LEADING_ZERO = re.compile(r"(?<![\d,])0\d")


@dataclass(frozen=True, eq=False)
class Spelling:
    """A shape is a text with each run of digits as one 0."""

    kind: Kind
    signs: str
    shapes: dict[str, float]  # with the logarithm of how usual each is
    beginnings: frozenset[str]

    def may_begin(self, text: str) -> bool:
        return shape_of(text) in self.beginnings

    def prior(self, text: str) -> float | None:
        """None for what no student would write."""
        prior = self.shapes.get(shape_of(text))
        if prior is None or self.kind == "faculty-number":
            return prior
        if self.kind == "option":
            return None if _LEADING_ZERO.search(text) else prior
        if text == "00":  # the loops of ∞
            return -2
        rarity = _rarity(text)
        return None if rarity is None else prior - rarity

    def written(self, text: str, raised_end: bool) -> str:
        """As one would type it. Only the ink tells 2.10³ from 2,103."""
        if self.kind != "number":
            return text.replace(",", ", ")
        if text == "00":
            return "∞"
        number, unit = re.fullmatch(r"(.*[\d°j)∞])(.*)", text).groups()  # type: ignore[union-attr]
        if raised_end or "×" in number or number.count(",") > 1 or re.search(r",10-\d+$", number):
            number = number if re.search("[j∠]", number) else _POWER.sub(r"·10^\2", number)
        if raised_end:
            number = re.sub(r"^(-?10)(\d)$", r"\1^\2", number)
        number = re.sub(r"e\(?([^)]*)\)?", r"e^(\1)", number).replace("j-", "-j")
        return f"{number} {_CYRILLIC.get(unit, unit)}".strip()


def _rarity(text: str) -> float | None:
    """Of an answer's numbers, or None if they are impossible."""
    is_power = "×" in text or re.search(r"\d,\d+,\d|,\d+-\d+(?![\d,j])", text)
    angle = re.search(r"[∠e]-?j?-?(\d+)", text)
    if _LEADING_ZERO.search(text) or (is_power and not _POWER.search(text)) or (angle and int(angle[1]) > 360):
        return None
    numbers = re.findall(r"[\d,]+", _POWER.sub("", text) if is_power else text)
    digits = [number.replace(",", "").lstrip("0") for number in numbers]
    rarity = sum(1.5 * max(0, len(own) - 4) - _FIRST_DIGITS[own[0]] for own in digits if own)
    # Before a power of ten, or as a part of a complex value, a long whole number has probably lost its comma.
    wholes = [len(number.partition(",")[0]) for number in numbers]
    return rarity + (3 * (wholes[0] - 1) if is_power else 2 * (len(wholes) > 1 and max(wholes) > 3))


@lru_cache(maxsize=4096)
def shape_of(text: str) -> str:
    return _DIGITS.sub("0", text)


@cache
def spelling_of(kind: Kind, unit: str) -> Spelling:
    if kind == "number":
        shapes = _number_shapes(unit)
    else:
        shapes = {"0": 0.0} | ({"0,0": -1.0, "0,0,0": -1.0, "0,0,0,0": -2.0} if kind == "option" else {})
    signs = "".join(sorted({*"0123456789", *"".join(shapes)}))
    beginnings = frozenset(shape[:length] for shape in shapes for length in range(len(shape) + 1))
    return Spelling(kind, signs, shapes, beginnings)


def _number_shapes(unit: str) -> dict[str, float]:
    forms = {"N": 0, "N+jN": 0, "N-jN": 0, "N+Nj": -2, "N-Nj": -2, "jN": -2, "Nj": -6, "0/0": -1}
    forms |= {"N×0": 0, "N×0-0": 0, "0,0,0": 0, "0,0,0-0": 0, "0,0-0": -2}
    for angle, usual in {"N°": 0, "N": -3}.items():
        forms |= {f"N∠{sign}{angle}": usual for sign in ("", "-")}
        forms |= {f"Ne{turn}{angle}": usual for turn in ("j", "-j")} | {f"Nej-{angle}": usual - 3}
    numbers: dict[str, float] = {"∞": -1}
    for (form, usual), sign in product(forms.items(), ("", "-", "+")):
        for parts in product(("0", "0,0"), repeat=form.count("N")):
            numbers[sign + form.replace("N", "{}").format(*parts)] = usual - 4 * (sign == "+")
    units = _unit_spellings(unit)
    bracketed = {f"({shape})": usual - 3 for shape, usual in numbers.items() if units and re.search("0[-+]j", shape)}
    numbers |= bracketed
    return {shape + tail: usual + rare for shape, usual in numbers.items() for tail, rare in (units | {"": 0}).items()}


def _unit_spellings(printed: str) -> dict[str, float]:
    """The printed unit with any prefix, since 5 kΩ must not be taken for 5 Ω."""
    own = parse_unit(printed)
    if not printed or own is None or re.search(r"[\d²³ ]", printed):
        return {}
    rest = parse_unit(printed[1:])
    base = printed[1:] if printed[0] in _PREFIXES and rest and rest.dimension == own.dimension else printed
    spellings = {prefix + base: -3.0 for prefix in _PREFIXES if parse_unit(prefix + base)}
    return spellings | {printed: -1.0} | ({"Om": -2.0} if base == "Ω" else {})


def folded(chances: Pixels, spelling: Spelling) -> Pixels:
    """From the chances of the model's characters to those of nothing and of each of the spelling's signs."""
    likely = np.flatnonzero(chances.max(axis=0) > 2e-5)
    return np.asarray(chances[:, likely] @ _likeness(spelling.signs)[likely])


@cache
def _likeness(signs: str) -> Pixels:
    """How much each of the model's characters counts for nothing (column 0), and for each sign."""
    characters = model().characters
    table = np.zeros((len(characters), len(signs) + 1), np.float32)
    known = {*signs, *signs.swapcase(), *"".join((*_LOOK_ALIKES.values(), *_FAINTLY_ALIKE.values()))}
    for row, character in enumerate(characters):
        plain = character if character in signs else unicodedata.normalize("NFKC", character)
        if not plain.strip():
            table[row, 0] = 1
        elif plain in known:
            for column, sign in enumerate(signs, 1):
                if plain == sign or (sign in "cpsvwkzSVWKZ" and plain == sign.swapcase()):
                    table[row, column] = 1
                elif plain in _LOOK_ALIKES.get(sign, ""):
                    table[row, column] = 1 if plain in _TRULY_ALIKE else _LIKENESS
                elif plain in _FAINTLY_ALIKE.get(sign, ""):
                    table[row, column] = _FAINT_LIKENESS
    return table
