"""The students of rows that stand under no header."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from grader.classroom import Person
from grader.tables.cells import Row
from grader.tables.class_lists.entries import Entry, Unread, has_title, is_office_text, is_person, quoted_row
from grader.tables.class_lists.groups import fill_down
from grader.tables.class_lists.lines import Line, lines_in


class _Slot(NamedTuple):
    """Where a short number stands, counted from the faculty number."""

    is_after: bool
    order: int


def loose_entries(rows: Sequence[Row], left: int = 0) -> list[Entry | Unread]:
    found: list[Entry | Unread] = []
    read: list[tuple[Entry, Line]] = []
    lines = [(row, line) for row in rows for line in lines_in(row)]
    for row, line in _paired(lines):
        numbers, emails, text = set(line.texts("number")), line.texts("email"), quoted_row(row)
        is_office = is_office_text(text) and not (is_person(line.name) and _is_numbered(line) and not has_title(text))
        if len(numbers) > 1 or not (numbers or emails) or is_office:
            has_key = any(len(number) > 4 for number in numbers) and is_person(line.name)
            is_like = has_key or (not is_office and (len(numbers) > 1 or _is_name_alone(line)))
            found.append(Unread(row, text, is_like))
            continue
        email = "".join(emails[:1])
        person = Person("".join(numbers) or email.lower(), line.name, "".join(line.texts("group")[:1]), email)
        entry = Entry(person, row, range(left + line.columns.start, left + line.columns.stop), is_loose=True)
        found.append(entry)
        read.append((entry, line))
    _add_bare_groups(read)
    return found


def _is_numbered(line: Line) -> bool:
    """Whether it opens as a list's row does, whatever remark follows."""
    kinds = [token.kind for token in line.tokens if token.kind != "small"]
    return sorted(kinds[:2]) == ["name", "number"] and all(len(number) > 4 for number in line.texts("number"))


def _is_name_alone(line: Line) -> bool:
    words = line.name.split()
    return is_person(line.name) and len(words) <= 4 and all(word[0].isupper() for word in words)


def _paired(lines: list[tuple[Row, Line]]) -> Iterator[tuple[Row, Line]]:
    """Text copied from a PDF may have the number and the name on a line each."""

    def kind(line: Line) -> str:
        own = [token.kind for token in line.tokens if token.kind != "small"]
        return own[0] if own == ["number"] or (own == ["name"] and _is_name_alone(line)) else ""

    halves = [(at, own) for at, (_, line) in enumerate(lines) if (own := kind(line))]
    pairs = list(zip(halves[::2], halves[1::2], strict=False))
    orders = {(first[1], second[1]) for first, second in pairs}
    in_turn = len(halves) % 2 == 0 and orders in ({("number", "name")}, {("name", "number")})
    are_adjacent = all(second[0] == first[0] + 1 for first, second in pairs)
    firsts = {first[0] for first, _ in pairs} if in_turn and are_adjacent and len(pairs) > 1 else set()
    for at, (row, line) in enumerate(lines):
        if at in firsts:
            yield row, Line([*line.tokens, *lines[at + 1][1].tokens])
        elif at - 1 not in firsts:
            yield row, line


def _add_bare_groups(read: Sequence[tuple[Entry, Line]]) -> None:
    """A short number that every student has, and that students share, is the group. Grades and years have one digit."""
    entries = [entry for entry, _ in read]
    slots: defaultdict[_Slot, dict[int, str]] = defaultdict(dict)  # each student's text, by their index
    for index, (_, line) in enumerate(read):
        key = next(at for at, token in enumerate(line.tokens) if token.kind in ("number", "email"))
        for is_after, tokens in ((False, line.tokens[:key]), (True, line.tokens[key:])):
            smalls = [token for token in tokens if token.kind == "small"]
            for order, token in enumerate(smalls if is_after else reversed(smalls)):
                slots[_Slot(is_after, order)][index] = token.text
    candidates = [own for slot, own in slots.items() if _are_groups(own, len(read), slot.is_after)]
    if len(candidates) == 1 and not any(entry.person.group for entry in entries):
        for index, group in candidates[0].items():
            entries[index].person = replace(entries[index].person, group=group)
        fill_down(entries)


def _are_groups(by_student: Mapping[int, str], students: int, is_after: bool) -> bool:
    texts = list(by_student.values())
    if len(texts) < students:  # written once, to the left of its students
        return not is_after and 0 in by_student and 2 * len(texts) <= students and all(len(text) > 1 for text in texts)
    counts_up = any(one.isdecimal() and other == str(int(one) + 1) for one, other in pairwise(texts))
    has_runs = any(one == other for one, other in pairwise(texts))
    are_shared = 3 * len(set(texts)) <= 2 * len(texts) and (has_runs or not counts_up)
    return are_shared and all(re.search(r"\d\d|\d\D", text) for text in texts)
