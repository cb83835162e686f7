"""The class list."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from grader.classroom import Notice, Person
from grader.errors import InputError, counted, first_few
from grader.messages import Message, joined
from grader.tables.cells import MOST_ROWS, said_of
from grader.tables.class_lists.groups import group_of_sheet
from grader.tables.class_lists.register import Register
from grader.tables.class_lists.sheet import ListSheet
from grader.tables.grid import read_grids
from grader.tables.headers import chosen_meanings
from grader.tables.layout import headers_seen, hidden_sheet

_MOST_GROUPS_NAMED = 20
_KEY = re.compile(r"\d{5,20}|\b\w{1,64}@")


def read_roster(
    path: Path, columns: Mapping[str, str] = {}, most: int = MOST_ROWS
) -> tuple[list[Person], list[Notice]]:
    """The students of every visible sheet, in the file's order."""
    chosen = chosen_meanings({header: meaning for header, meaning in columns.items() if not meaning[:1].isdigit()}, ())
    grids = [grid for grid in read_grids(path) if grid.rows]
    shown = [grid for grid in grids if not grid.hidden]
    keys = {key[0] for grid in shown for row in grid.rows if (key := _KEY.search(" ".join(row.texts)))}
    _check_count(path, len(keys), most)  # at once, long before the rows are understood
    sheets = [ListSheet(path, grid, chosen, group_of_sheet(grid.name, len(shown) > 1)) for grid in shown]
    register = Register(path, [sheet for sheet in sheets if sheet.entries])
    if not register.people and any(sheet.has_key for sheet in sheets):
        remedy = Message("Give each a row with a faculty number or an e-mail.")
        raise InputError(Message("lists no students"), path, remedy=remedy)
    if not register.people:
        remedy = Message("Head the column 'Фак. №', or name it with --column 'HEADER=number'.")
        fault = Message("has no column of faculty numbers or e-mails")
        raise InputError(fault, path, remedy=joined((headers_seen(grids), remedy)))
    _check_count(path, len(register.people), most)
    skipped = [_skipped(sheet) for sheet in sheets if not sheet.entries]
    skipped += [hidden_sheet(path, grid) for grid in grids if grid.hidden]
    return list(register.people.values()), [*register.notices, *skipped]


def _check_count(path: Path, students: int, most: int) -> None:
    if students > most:
        fault = Message("lists more than the limit of {most} students", most=most)
        raise InputError(fault, path, remedy=Message("Split the class."))


def _skipped(sheet: ListSheet) -> Notice:
    text = Message(
        "sheet '{sheet}' was not read, because it has no header with a faculty number or e-mail.", sheet=sheet.grid.name
    )
    if sheet.has_key:
        text = Message("sheet '{sheet}' lists nobody with a faculty number or e-mail.", sheet=sheet.grid.name)
    return Notice(said_of(sheet.path, "", text), needs_decision=any(one.is_like_student for one in sheet.unread))


def roster_summary(people: Sequence[Person]) -> Message:
    """What was understood, to be held against the list: how many, which groups, the first and the last."""
    count = Message("The class list has {students}.", students=counted(len(people), "student"))
    if not people:
        return count
    sizes = Counter(person.group for person in people)
    named = [f"{group} ({sizes[group]})" for group in sorted(filter(None, sizes), key=_natural_order)]
    groups = (
        Message("Groups: {groups}.", groups=first_few(named, _MOST_GROUPS_NAMED))
        if named
        else Message("No groups are given.")
    )
    without = Message("Without a group: {count}.", count=sizes[""]) if named and sizes[""] else ""
    first, last = (f"{person.id} {person.name}".strip() for person in (people[0], people[-1]))
    return joined((count, groups, without, Message("First: {first}. Last: {last}.", first=first, last=last)))


def _natural_order(group: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), group)
