"""The same answer once more in other terms: 0,375 m (0,125λ), or 20 mW или 13 dBm."""

import re
from collections.abc import Iterator

from grader.quantities.unit import Dimension, Unit
from grader.reading.answer import Reading, read_answer
from grader.reading.respelling.guess import LETTER, Guess

LAMBDA = r"(?:λ|(?i:lamb?da|ламб?да)|дължини на вълната)"
_ANGLE = r"\d ?(?:°|град|deg|rad|рад)|π"
_LENGTH = rf"\d ?(?i:[cmkсмк]?[mм]|\w*мет[ъ]?р\w*)(?!{LETTER})"
_THAT_IS = r"(?:т\. ?е\.?|тоест|демек|което е|i\.e\.)"
_BREAK = rf" ?(?:=>|->|[=≈→⇒;]) ?|,? {_THAT_IS} |, | / "


def without_other_terms(text: str, box: Unit) -> Iterator[Guess]:
    """Without the forms that the box alone cannot convert. They can neither earn points nor lose them."""
    foreign = _foreign_terms(box)
    if foreign and re.search(foreign, text):
        text = re.sub(rf"(?<=\d)(\D*?) ?\((?=[^()]*(?:{foreign}))[^()]*\)", r"\1", text)
        text = re.sub(rf"(?<=\d)(\D*?)(?:, | (?=при|за))(?:при |за )?{LAMBDA} ?= ?[^()=]*$", r"\1", text)
        flat = re.sub(rf" ?\((?:{_THAT_IS} )?((?=[^()]*(?:\d|{LAMBDA}))[^()]*)\)\.?$", r" = \1", text)
        pieces = re.split(_BREAK, flat)
        kept = [piece for piece in pieces if piece and not re.search(foreign, piece)]
        if len(kept) < len(pieces) and kept and re.match(r"[-+ ]*\d", kept[-1]):
            text = " = ".join(kept)
    yield Guess(text)


def _foreign_terms(box: Unit) -> str:
    if box.counts == "wavelength":
        return f"{_LENGTH}|{_ANGLE}"
    if box.dimension == Dimension(metre=1):
        return rf"{LAMBDA}|\d ?(?:°|град|deg)"
    if box.is_angle:
        return LAMBDA
    if box.counts == "decibel":
        return r"\d ?пъти"
    return r"\d ?(?i:db|дб|децибел)" if box.text in ("", "%") else ""


def with_equal_forms(text: str, box: Unit) -> Iterator[Guess]:
    """Two forms of different kinds, which must then agree. Two of one kind stay a hedge."""
    text = re.sub(rf"\((?:{_THAT_IS}|[=≈]) ?", "(", re.sub(rf",? {_THAT_IS} (?=.*\d)", " = ", text))
    found = re.fullmatch(r"(.*?\d.*?)(?:,? (?:или|or|ili) |; ?|, | / )(.*\d.*)", text) or re.fullmatch(
        r"(.*\d.*) \((?:или|or|ili) (.*)\)", text
    )
    if found:
        first, second = (read_answer(form, box) for form in found.groups())
        if isinstance(first, Reading) and isinstance(second, Reading) and _differ_in_kind(first, second):
            text = " = ".join(found.groups())
    yield Guess(text)


def _differ_in_kind(first: Reading, second: Reading) -> bool:
    is_share = {unit and unit.counts for unit in (first.unit, second.unit)} == {None, "percent"}
    return is_share or first.polar != second.polar or bool(first.unit and second.unit and first.unit != second.unit)
