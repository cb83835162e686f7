"""Signs and powers that are written as words, and the marks that only decorate an answer."""

import re
import unicodedata
from collections.abc import Iterator

from grader.quantities.unit import Unit
from grader.reading.outcome import CannotRead
from grader.reading.respelling.guess import LETTER, Guess

_ORDINALS = "първа втора трета четвърта пета шеста седма осма девета десета единадесета дванадесета"
_WORDS = (
    (rf"(?<!{LETTER})(?:минус|minus) ?", "-"),
    (rf"(?<!{LETTER})(?:плюс|plus) ?", "+"),
    (rf"(?<!{LETTER})(?:джей|йот|жи)(?!{LETTER})", "j"),
    (r"(?<=[-+])ж(?= ?\d)", "j"),
    (r"(?<=\d) (?:по|po) (?=\d|десет|j|[eе] ?(?:\^|на ))", "*"),
    (r"^нула$", "0"),
    (r"^(\d+),,(?=\d+\D*$)", r"\1,"),
    (r"(?<=\d) към 1$|(?<=\d)\.{3}$| \(-\)$|(?<=[^\W\d_]) ?≈$", ""),
    (r"(?<=[^\W\d_]) ?-- ?", " - "),
    (r"<sup>([^<]*)</sup>", r"^(\1)"),
    (r"(?<=\*)десет", "10"),
    (r"(?:(?<=10)|(?<=[\d*][eе])|(?<=\d [eе])) (?:на|na)(?: степен| stepen)? (?=[-+(]*j?\d)", "^"),
    (r"(?<=\d)-?(?:та|ма|ра|ва)(?: степен)?\b| степен\b", ""),
    (r" (?:е )?равн[оаи] на | (?:е )?равен на | equals ", " = "),
    (r"(?<=\d) (?:цяло и|цяло|запетая) (?=\d)", ","),
    (r"(?<=[\w)])[, ]*(?:\^\^|:-?[)DP]|;-?\)|!+)$", ""),
)


def without_spoken_signs(text: str, box: Unit) -> Iterator[Guess]:
    text = "".join(char for char in text if not _is_picture(char)).strip().removeprefix("* ")
    for power, ordinal in enumerate(_ORDINALS.split(), 1) if " на " in text else ():
        text = re.sub(rf"(на (?:минус |-)?){ordinal}(?: степен)?", rf"\g<1>{power}", text)
    for pattern, sign in _WORDS:
        text = re.sub(pattern, sign, text, flags=re.IGNORECASE)
    if re.search(r"(?:^|= ?)\+ ?-|\+ ?/ ?-|- ?/ ?\+", text):
        raise CannotRead("several-answers")
    yield Guess(text)


def _is_picture(char: str) -> bool:
    return (char >= "\u2600" and unicodedata.category(char) == "So") or char == "\ufe0f"
