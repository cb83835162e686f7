"""A class list's columns, corrected by their values where the headers are unknown or stand in the wrong place."""

import re
from dataclasses import replace
from typing import NamedTuple

from grader.messages import Message
from grader.tables.cells import EMPTY, Row, column_letter
from grader.tables.class_lists.entries import is_person
from grader.tables.class_lists.lines import is_private
from grader.tables.headers import NAME_PARTS
from grader.tables.layout import Layout, mostly, sample_below
from grader.tables.spelling import (
    is_plain_number,
    looks_like_email,
    looks_like_name,
    number_among_words,
    shortened,
    without_number_words,
)

_NOT_THE_STUDENT = re.compile(
    r"егн|лнч|тел|gsm|phone|паспорт|лична|протокол|парол|password|точки|сума|дата|date|год|ръководител|преподавател"
    r"|специалност|дисциплина|адрес|град|забележка|оценка|тема",
    re.IGNORECASE,
)
_NAMES = ("name", *NAME_PARTS)


class Judged(NamedTuple):
    layout: Layout
    remarks: list[Message]


def judged(layout: Layout, is_chosen: bool) -> Judged:
    """Columns that the lecturer has chosen are not doubted, though others may be added to them."""
    sample = sample_below(layout.grid, layout.header)
    columns = dict(layout.columns)
    kept = {column for meaning, own in columns.items() if meaning not in ("number", *_NAMES) for column in own}
    free = [
        column
        for column in range(max((len(row.cells) for row in sample), default=0))
        if not _NOT_THE_STUDENT.search(layout.header.cell(column).text)
        and (column not in kept or (column in columns.get("ignore", ()) and "number" in columns and not is_chosen))
    ]
    remarks = []
    numbers = [at for at in free if mostly(lambda text: is_plain_number(text) and not is_private(text), sample, at)]
    own = columns.get("number", [])
    holds_numbers = any(mostly(lambda text: is_plain_number(text) or "@" in text, sample, at) for at in own)
    is_blank = bool(own) and not any(row.cell(column).text for row in sample for column in own)
    if len(numbers) == 1 and not holds_numbers and not (own and is_chosen) and _may_give_way(layout, sample, is_blank):
        columns = {
            meaning: rest for meaning, own in columns.items() if (rest := [at for at in own if at not in numbers])
        }
        columns["number"] = numbers
        remarks.append(
            Message(
                "The faculty numbers are taken from {column}, by its values. Check them.",
                column=_named(layout, numbers[0]),
            )
        )
    taken = {column for meaning, own in columns.items() if meaning != "ignore" for column in own}
    names = [column for column in free if column not in taken and mostly(is_person, sample, column)]
    has_names = any(row.cell(at).text for name in _NAMES for at in columns.get(name, ()) for row in sample)
    if len(names) == 1 and not has_names:
        columns["name"] = names
        remarks.append(
            Message("The names are taken from {column}, by its values. Check them.", column=_named(layout, names[0]))
        )
    emails = [column for column in free if column not in taken and mostly(looks_like_email, sample, column)]
    if len(emails) == 1 and "email" not in columns:
        columns["email"] = emails
    return Judged(replace(layout, columns=columns), remarks)


def _may_give_way(layout: Layout, sample: list[Row], is_blank: bool) -> bool:
    """Whether the column headed as the number holds names or a running number, if there is one at all."""
    own = layout.columns.get("number", [])
    if not own or is_blank:
        return "email" not in layout.columns
    return mostly(looks_like_name, sample, own[0]) or sample[0].cell(own[0]).text in ("1", "1.")


def _named(layout: Layout, column: int) -> Message:
    letter, header = column_letter(layout.left + column), layout.header.cell(column).text
    if header:
        return Message("column {letter} ('{header}')", letter=letter, header=shortened(header))
    return Message("column {letter}", letter=letter)


def has_key_column(layout: Layout) -> bool:
    """Whether numbers or e-mails have a column of their own, and do not share their cells with the names."""
    sample = sample_below(layout.grid, layout.header)

    def is_shared(text: str) -> bool:
        return bool(re.search(r"[^\W\d]{2} [^\W\d]{3}", without_number_words(text)) and number_among_words(text))

    numbers = layout.columns.get("number", ())
    return "email" in layout.columns or not all(mostly(is_shared, sample, column) for column in numbers)


def private_columns(layout: Layout) -> set[int]:
    """Those whose headers say that they are no faculty numbers or names."""
    return {column for column, text in enumerate(layout.header.texts) if _NOT_THE_STUDENT.search(text)}


def without_private_columns(layout: Layout) -> list[Row]:
    private = private_columns(layout)
    return [
        Row(row.number, [EMPTY if column in private else cell for column, cell in enumerate(row.cells)])
        for row in layout.body
    ]
