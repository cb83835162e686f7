"""Students in rows under no header, such as "3. Иван Петров - 012345, гр. 41", told by their values alone."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.tables.cells import Row
from grader.tables.class_lists.groups import GROUP, group_of
from grader.tables.damage import plain_text
from grader.tables.spelling import (
    DATE,
    NUMBER_WORDS,
    faculty_number,
    is_plain_number,
    looks_like_number,
    tidy,
    without_number_words,
)

_LONGEST_LINE = 500
_LETTER = r"[^\W\d_]"
_TOKEN = re.compile(
    r"(?P<email>[\w.+-]+@[\w.-]*\w)"
    rf"|(?P<group>{GROUP})"
    rf"|(?P<other>(?:{DATE})(?!\d)|\+\d[\d ]{{8,}}|(?i:егн|лнч|тел|gsm)\W*\d[\d ]*|\d+[.,]\d\d?\b)"
    rf"|(?P<gap>(?i:{NUMBER_WORDS})|[,;|]|\s[-–—]\s)"
    rf"|(?P<digits>\d{{3}}(?: \d{{3}})+\b|(?:[A-ZА-Я]{{1,4}}-?|[a-z]{{1,2}})?\d+(?:{_LETTER}{{1,3}}\d+|[/-]\d+)*"
    rf"(?:{_LETTER}\b)?)"
    rf"|(?P<word>{_LETTER}+(?:['’-]{_LETTER}+)*\.?)"
    r"|(?P<bracket>[():/])"
)
_NO_NAME = re.compile(
    r"(?:редов|задоч|дистанц|държав|платен|бакалав|магист|прекъс|отпис|записан|заверк|заверен|неяв|отлич|среден)\w*"
    r"|да|не|курс|поток|спец|студент\w*|староста|добър|слаб|име|имейл|e-?mail|yes|no",
    re.IGNORECASE,
)
_SURNAME = re.compile(r"(?:[ое]в|ин|[оеo]v|ev|in)[аa]?$|[сцчш]к[иа]$|sk[iay]$|ян$", re.IGNORECASE)
_TEN_DIGITS = re.compile("[0-9]{10}")
_PHONE = re.compile(r"0(?:8[789]|98)\d{7}")
_EGN_WEIGHTS = (2, 4, 8, 5, 10, 9, 7, 3, 6)


class Token(NamedTuple):
    kind: str  # number, name, email, group, small (a running number, or a group), word, gap or other
    text: str
    column: int


class Line(NamedTuple):
    """The tokens of one student."""

    tokens: Sequence[Token]

    def texts(self, kind: str) -> list[str]:
        return [token.text for token in self.tokens if token.kind == kind]

    @property
    def name(self) -> str:
        return max(self.texts("name"), key=lambda name: (min(len(name.split()), 3), name != name.lower()), default="")

    @property
    def columns(self) -> range:
        return range(self.tokens[0].column, self.tokens[-1].column + 1)


def lines_in(row: Row) -> list[Line]:
    """One, unless several students stand side by side."""
    tokens = [token for token in _with_names(list(_tokens(row))) if token.kind != "gap"]
    for is_other in (is_private, _TEN_DIGITS.fullmatch):
        numbers = Line(tokens).texts("number")
        others = set(filter(is_other, numbers))
        if len(numbers) > max(len(_full_names(tokens)), 1) and others < set(numbers):
            tokens = [token for token in tokens if token.text not in others]
    keys, names = _places(tokens, "number") or _places(tokens, "email"), _full_names(tokens)
    starts = [0]
    if len(keys) == len(names) > 1:
        firsts = list(map(min, keys, names))
        starts += [at - min(firsts[0], 1) * (tokens[at - 1].kind in ("small", "group")) for at in firsts[1:]]
    elif len(keys) == len(tokens) and len(_places(tokens, "email")) > 1:
        starts = keys
    return [Line(tokens[start:end]) for start, end in pairwise([*starts, len(tokens)]) if start < end]


def is_private(number: str) -> bool:
    """A mobile phone, or a personal number (ЕГН) by its date and check digit."""
    if not _TEN_DIGITS.fullmatch(number):
        return False
    check = sum(int(digit) * weight for digit, weight in zip(number, _EGN_WEIGHTS, strict=False)) % 11 % 10
    is_birthday = 1 <= int(number[2:4]) % 20 <= 12 and 1 <= int(number[4:6]) <= 31
    return bool(_PHONE.fullmatch(number)) or (is_birthday and check == int(number[9]))


def _places(tokens: Sequence[Token], kind: str) -> list[int]:
    return [at for at, token in enumerate(tokens) if token.kind == kind]


def _full_names(tokens: Sequence[Token]) -> list[int]:
    return [at for at in _places(tokens, "name") if " " in tokens[at].text]


def _tokens(row: Row) -> Iterator[Token]:
    for column, cell in enumerate(row.cells):
        if not cell.text or cell.moment:
            continue
        text = tidy(plain_text(cell.text[:_LONGEST_LINE]))
        if is_plain_number(text):
            yield Token("number", faculty_number(without_number_words(text)), column)
            continue
        for found in _TOKEN.finditer(text):
            kind, part = found.lastgroup or "", found[0]
            if kind == "digits":
                kind, part = "number" if looks_like_number(part) else "small", faculty_number(part)
            elif kind == "bracket" or (kind == "word" and _NO_NAME.fullmatch(part.rstrip("."))):
                kind = "other"
            yield Token(kind, group_of(found) if kind == "group" else part, column)
        yield Token("gap", "", column)


def _with_names(tokens: list[Token]) -> Iterator[Token]:
    """Words joined into names, also over cells and commas while a name has fewer than three."""
    name: list[Token] = []
    for piece in _pieces(tokens):
        if piece[0].kind == "gap":
            continue
        if name and not (piece[0].kind == "word" and _goes_on(name, piece)):
            yield _name(name)
            name = []
        if piece[0].kind == "word":
            name += piece
        else:
            yield piece[0]
    if name:
        yield _name(name)


def _pieces(tokens: list[Token]) -> Iterator[list[Token]]:
    """Words that stand together and are written alike; any other token alone."""
    piece: list[Token] = []
    for token in tokens:
        if piece and not (token.kind == piece[0].kind == "word" and _are_alike(piece[0].text, token.text)):
            yield piece
            piece = []
        piece.append(token)
    if piece:
        yield piece


def _are_alike(first: str, word: str) -> bool:
    """Not a name and an abbreviation such as ТК, nor a name and a remark in small letters."""
    if len(word.rstrip(".")) == 1 or len(first.rstrip(".")) == 1:
        return True
    if first.isupper() != word.isupper():
        return len(first if first.isupper() else word) > 4
    return first.islower() == word.islower() or word in ("ал", "ел", "де", "ван", "бен", "al", "el", "de", "van", "bin")


def _goes_on(name: list[Token], piece: list[Token]) -> bool:
    if len(name) + len(piece) > 3 or not _are_alike(name[0].text, piece[0].text):
        return False
    # After "Иван Петров", a third word may as well be a town or a speciality.
    return len(name) == 1 or name[0].column != name[1].column or bool(_SURNAME.search(piece[0].text))


def _name(words: list[Token]) -> Token:
    text = " ".join(word.text for word in words)
    return Token("name", text.removesuffix(".") if len(words[-1].text) > 3 else text, words[0].column)
