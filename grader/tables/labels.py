"""Answer labels such as 1а, however they are typed."""

import re
import string
from collections.abc import Sequence
from typing import NamedTuple

from grader.classroom import PART_LETTERS
from grader.tables.spelling import tidy

_OPENING = r"(?:(?:задача|зад|въпрос|отговор|отг|problem|task|question|answer|q)[\s.№_]*){0,2}"
LABEL = re.compile(
    rf"(?:\d+[.)]\s+(?=\d|зад))?{_OPENING}(?P<problem>\d{{1,3}})"
    r"(?P<gap>[\s.,:()_/–—-]*(?:(?:подточка|подусловие|точка|част|part)\s+)?)(?P<letter>zh|[^\W\d_])(?!\w)",
    re.IGNORECASE,
)
_PROBLEM_ALONE = re.compile(rf"{_OPENING}(\d{{1,3}})[.):]?", re.IGNORECASE)

# Three ways to write the letters on a Latin keyboard: by sound, by shape, and by place in the alphabet.
_BY_SOUND = dict(zip("abvgdejziklmnoprstufhc", PART_LETTERS, strict=False)) | {"zh": "ж", "w": "в"}
_BY_SHAPE = _BY_SOUND | dict(zip("BrHpPcCyYxX", "вгнррссуухх", strict=True))
_BY_PLACE = dict(zip(string.ascii_lowercase, PART_LETTERS, strict=False))


class Reading(NamedTuple):
    label: str = ""  # empty unless it is certain
    candidates: tuple[str, ...] = ()

    @property
    def hint(self) -> str:
        return f" Did you mean {' or '.join(self.candidates)}?" if self.candidates else ""


def read_labels(texts: Sequence[str], labels: Sequence[str]) -> list[Reading]:
    """Read labels typed together, since only their neighbours tell whether 1B is 1б or 1в and 1d is 1г or 1д."""
    known = set(labels)
    parts = [_parts(tidy(text), labels) for text in texts]
    ways = [
        [label if (label := _spelt(part, letters)) in known else "" for part in parts]
        for letters in (_BY_SOUND, _BY_SHAPE, _BY_PLACE)
    ]
    most = max(len(set(way) - {""}) for way in ways)
    best = [way for way in ways if len(set(way) - {""}) == most]
    readings = []
    for index, text in enumerate(texts):
        options = {way[index] for way in best}
        if len(options) == 1 and "" not in options:
            readings.append(Reading(options.pop()))
        else:
            candidates = {way[index] for way in ways} | {_mistyped(text)}
            readings.append(Reading(candidates=tuple(sorted(candidates & known))))
    return readings


def _parts(text: str, labels: Sequence[str]) -> tuple[str, str]:
    if alone := _PROBLEM_ALONE.fullmatch(text):
        own = [label for label in labels if label[:-1] == alone[1]]
        return (alone[1], own[0][-1]) if len(own) == 1 and _mistyped(text) not in labels else ("", "")
    match = LABEL.match(text)
    # In "1. В линия без загуби" the letter is a word.
    if not match or (" " in match["gap"] and re.match(r" [^\W\d]| ?=", text[match.end() :])):
        return "", ""
    return str(int(match["problem"])), match["letter"]


def _spelt(part: tuple[str, str], letters: dict[str, str]) -> str:
    problem, letter = part
    return problem + (letters.get(letter) or letters.get(letter.lower()) or letter.lower())


def _mistyped(text: str) -> str:
    """The label whose б was taken for a 6, or whose з for a 3."""
    match = re.match(r"(\d+)[. ]?([63])(?!\d)", text)
    return match[1] + {"6": "б", "3": "з"}[match[2]] if match else ""
