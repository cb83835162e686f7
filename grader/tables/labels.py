"""Answer labels such as 1а, however they are typed."""

import re
import string
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from grader.classroom import PART_LETTERS
from grader.messages import NOTHING, Message
from grader.tables.spelling import tidy

_OPENING = r"(?:(?:задача|зад|въпрос|отговор|отг|problem|task|question|answer|q)[\s.№_]*){0,2}"
LABEL = re.compile(
    rf"(?:\d+[.)]\s+(?=\d|зад))?{_OPENING}(?P<problem>\d{{1,3}})"
    r"(?P<gap>[\s.,:()_/–—-]*(?:(?:подточка|подусловие|точка|част|part)\s+)?)(?P<letter>zh|[^\W\d_])(?![^\W_]|_\d)",
    re.IGNORECASE,
)
_PROBLEM_ALONE = re.compile(rf"{_OPENING}(\d{{1,3}})[.):]?", re.IGNORECASE)
_PROBLEM_HEADING = re.compile(rf"(?:\d+[.)]\s+(?=зад))?{_OPENING}(\d{{1,3}})(?![\d,]\d|\w)", re.IGNORECASE)
_PROBLEM_MENTION = re.compile(r"\b(?:задача|зад|problem|task)[\s.№]*(\d{1,3})(?!\w|[.,]\d)", re.IGNORECASE)
PART = re.compile(r"(?:подточка |подусловие )?\(?(zh|[a-zа-я])(?:[).:]|$|(?-i:(?<=[а-я])),? )", re.I)  # а, or б) Z
_GRID_ROW = re.compile(r"(.*?)\s*\[((?:[^\[\]]|\[[^\[\]]*\])+)\]")  # Google Forms writes "question [row]"
_COMPONENT_FIRST = re.compile(
    r"(re|im|отговор|(?:реална|имагинерна) част(?: на)?|(?:модул|ъгъл|фаза)(?: на)?)\W+(\d.*)", re.I
)

_LONGEST_HEADER = 2_000

# Three ways to write the letters on a Latin keyboard: by sound, by shape, and by place in the alphabet.
_BY_SOUND = dict(zip("abvgdejziklmnoprstufhc", PART_LETTERS, strict=False)) | {"zh": "ж", "w": "в"}
_BY_SHAPE = _BY_SOUND | dict(zip("BrHpPcCyYxX", "вгнррссуухх", strict=True))
_BY_PLACE = dict(zip(string.ascii_lowercase, PART_LETTERS, strict=False))


class Reading(NamedTuple):
    label: str = ""  # empty unless it is certain
    candidates: tuple[str, ...] = ()

    @property
    def hint(self) -> Message:
        return did_you_mean(self.candidates)


def did_you_mean(choices: Sequence[str]) -> Message:
    if not choices:
        return NOTHING
    listed = reduce(lambda first, second: Message("{first} or {second}", first=first, second=second), choices)
    return Message("Did you mean {choices}?", choices=listed)


def problem_named(text: str) -> str:
    """The number in a heading such as "Задача 2. Линия без загуби", which names no part."""
    found = _PROBLEM_HEADING.match(tidy(text))
    return str(int(found[1])) if found and not _label_parts(tidy(text))[0] else ""


def has_label(text: str) -> bool:
    return bool(_label_parts(_plain(tidy(text)))[0])


def read_labels(texts: Sequence[str], labels: Sequence[str]) -> list[Reading]:
    """Read labels typed together, since only their neighbours tell whether 1B is 1б or 1в and 1d is 1г or 1д."""
    known = set(labels)
    parts = [_parts(_plain(tidy(text[:_LONGEST_HEADER])), labels) for text in texts]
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


def _plain(text: str) -> str:
    """The text with its label in front: "Задача 1 [а]" as "1а)", and "Re(1а)" as "1а)"."""
    if component := _COMPONENT_FIRST.fullmatch(text):
        return component[2]
    if not text.endswith("]") or _label_parts(text)[0] or not (grid := _GRID_ROW.fullmatch(text)):
        return text
    if _label_parts(grid[2])[0]:
        return grid[2]
    problem, part = problem_named(grid[1]) or _problem_mentioned(grid[1]), PART.match(grid[2])
    if problem and part:
        return f"{problem}{part[1]})"
    problem, part = problem_named(grid[2]), PART.match(grid[1])
    return f"{problem}{part[1]})" if problem and part else text


def _problem_mentioned(text: str) -> str:
    """The one problem of a question such as "Отговори на задача 1"."""
    numbers = {str(int(number)) for number in _PROBLEM_MENTION.findall(text)}
    return numbers.pop() if len(numbers) == 1 else ""


def _parts(text: str, labels: Sequence[str]) -> tuple[str, str]:
    if alone := _PROBLEM_ALONE.fullmatch(text):
        own = [label for label in labels if label[:-1] == alone[1]]
        return (alone[1], own[0][-1]) if len(own) == 1 and _mistyped(text) not in labels else ("", "")
    return _label_parts(text)


def _label_parts(text: str) -> tuple[str, str]:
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
