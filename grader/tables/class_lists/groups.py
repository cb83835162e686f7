"""Groups that are told by a caption, by a sheet's name, or once at the top of their students."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from grader.tables.cells import Row
from grader.tables.class_lists.entries import Entry, Unread, is_total
from grader.tables.spelling import tidy

_ORDINALS = ("първа", "втора", "трета", "четвърта", "пета", "шеста", "седма", "осма", "девета", "десета")
_WORD = r"(?i:груп[аи]|гр\.|гр|group|grupa)(?![^\W\d])"
_LIST = r"(?![.,]?\d| ?(?:,|и|–|-) ?\d{1,3}\b(?![ .-]*(?:курс|поток|сем)))"  # of several groups, or a longer number
_ROMAN = r"[IVXІ]{1,4}"
_NAME = rf"(?:[A-ZА-Я]{{1,5}}[ -]?)?\d{{1,6}}(?:[./-]\d{{1,2}})?(?:-?[^\W\d_]| [абАБ])?|{_ROMAN}|[A-FА-Е]"
_COUNTED = r"[ .-]*(?i:[а-я]{0,2} )?(?i:курс|поток|сем|студент)"
GROUP = (
    rf"(?<![^\W\d]){_WORD}[\s:№#_–-]*(?i:no?\b\.? ?|номер )?(?P<after>{_NAME})(?:-?[втрм]а)?(?!\w|{_COUNTED}){_LIST}"
    rf"|(?<![\w.])(?<!\b\d, )(?<!\b\d\d, )(?<!\d и )(?P<before>\d{{1,4}}[абвАБВ]?|{_ROMAN}|(?i:{'|'.join(_ORDINALS)}))"
    rf"(?:-?[втрм]?а)?[. _]*(?i:(?:уч|адм)\w*\.? )?{_WORD}(?![\s:№]*\d{{1,4}}\b(?!{_COUNTED}))"
)
_GROUP = re.compile(GROUP)
_LABEL = re.compile(rf"(?:\w+\.? )?{_WORD}[\s:№]*")
_SEVERAL = re.compile(r"\bгруп[аи]\W*\d+ ?(?:,|и|–|-) ?\d|\d ?(?:,|и) ?\d+ груп", re.IGNORECASE)
_DITTO = re.compile(r"[-– ]*(?:[\"„“”″〃]+|//|'')[-– ]*")
_BARE = re.compile(r"\d{2,3} ?[^\W\d_]?|(?!ЛИСТ)[A-ZА-Я]{2,4}[ _-]?\d{1,3}[^\W\d_]?")


class Caption(NamedTuple):
    column: int
    group: str


def group_of(found: re.Match[str]) -> str:
    group = found["after"] or found["before"]
    return str(_ORDINALS.index(group.lower()) + 1) if group.lower() in _ORDINALS else group


def group_alone(text: str) -> str:
    """The group of a text that says nothing else."""
    found = _GROUP.fullmatch(text.strip(" .:"))
    return group_of(found) if found else ""


def group_of_sheet(name: str, has_others: bool) -> str:
    if found := _GROUP.search(name):
        return group_of(found)
    return name.strip() if _BARE.fullmatch(name.strip()) or (has_others and re.fullmatch(r"\d[абв]?", name)) else ""


def captions_in(row: Row) -> list[Caption]:
    """Of a row that holds no student. The group may stand in the cell after "Група:"."""
    filled = [(column, tidy(text[:500])) for column, text in enumerate(row.texts) if text]
    captions = []
    for index, (column, text) in enumerate(filled):
        if _LABEL.fullmatch(text) and not group_alone(text) and index + 1 < len(filled):
            text = f"{text} {filled[index + 1][1]}"
        if (found := _GROUP.search(text)) and not is_total(text):
            captions.append(Caption(column, group_of(found)))
        elif _SEVERAL.search(text) and not is_total(text):
            captions.append(Caption(column, ""))  # the group above does not go on
    return captions


def bare_captions(rows: Sequence[Row], found: Sequence[Entry | Unread]) -> dict[int, Caption]:
    """By row number: a lone 41 or ТК-41 over its students. A running or page number never opens the list."""
    students = {one.row.number for one in found if isinstance(one, Entry)}
    captions = {}
    for row, below in pairwise(rows):
        (column, text), *others = [(at, text) for at, text in enumerate(row.texts) if text] or [(0, "")]
        if others or row.number in students or below.number not in students or not _BARE.fullmatch(text):
            continue
        if not (text.isdecimal() and below.cell(column).text.rstrip(".") == str(int(text) + 1)):
            captions[row.number] = Caption(column, text)
    return captions if captions and min(captions) < min(students) else {}


def under_captions(entries: Sequence[Entry], captions: Mapping[int, Sequence[Caption]], otherwise: str) -> None:
    """Give each student without a group that of the caption above. `captions` are by row number."""
    by_row = defaultdict(list)
    for entry in entries:
        by_row[entry.row.number].append(entry)
    current: dict[int, str] = {}  # by column, the latest last
    for number in sorted({*by_row, *captions}):
        if (own := captions.get(number, ())) and number not in by_row:  # it also stands over the lists to its right
            current = {column: group for column, group in current.items() if column < own[0].column}
        for column, group in own:
            current.pop(column, None)
            current[column] = group
        for entry in by_row.get(number, ()):
            if not entry.person.group and (group := next(_nearest(current, entry.columns), otherwise)):
                entry.person = replace(entry.person, group=group)


def _nearest(current: dict[int, str], columns: range) -> Iterator[str]:
    yield from (current[column] for column in reversed(current) if column in columns)
    yield from (current[column] for column in reversed(current) if column < columns.start)
    if len(current) == 1 and columns.start == 0:
        yield from current.values()


def repeat_dittos(entries: Sequence[Entry]) -> None:
    for above, entry in pairwise(entries):
        if _DITTO.fullmatch(entry.person.group):
            entry.person = replace(entry.person, group=above.person.group)


def is_written_once(entries: Sequence[Entry]) -> bool:
    given = [entry.person.group for entry in entries if entry.person.group]
    return bool(given) and len(set(given)) == len(given) and 2 * len(given) <= len(entries)


def fill_down(entries: Sequence[Entry]) -> bool:
    """Where each group is written once, at its first student, as merged cells leave it in a CSV file."""
    if not is_written_once(entries) or not entries[0].person.group:
        return False
    group = ""
    for entry in entries:
        group = entry.person.group or group
        entry.person = replace(entry.person, group=group)
    return True
