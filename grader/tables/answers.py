"""Students' answers, from a table, a form's download, a text file or a folder of text files."""

import re
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import replace
from pathlib import Path

from grader.classroom import Notice, Person
from grader.errors import InputError
from grader.files.text import decode, too_large
from grader.messages import Message, joined
from grader.tables.answer_files import MOST_TEXT_BYTES, check_is_text, read_answer_file
from grader.tables.answer_table import AnswerTable
from grader.tables.cells import Grid, Row, said_of
from grader.tables.hand_ins import AnswerImport, HandIn, UnitRule, gather
from grader.tables.headers import IDENTIFYING, UNSURE, chosen_meanings
from grader.tables.labels import read_labels
from grader.tables.layout import find_layout, headers_seen, hidden_sheet, holds_student, no_student_column
from grader.tables.opening import Opened, open_file
from grader.tables.sections import SheetReader
from grader.tables.spelling import is_date

_CHARACTERS_TO_TELL = MOST_TEXT_BYTES // 4
_VALUE = re.compile(r".{0,20}?(?:\d[.,]\d|j ?\d)")


def read_answers(
    path: Path, people: Sequence[Person], labels: Sequence[str], columns: Mapping[str, str] = {}
) -> AnswerImport:
    return answers_in_file(open_file(path), people, labels, columns)


def answers_in_file(
    file: Opened,
    people: Sequence[Person],
    labels: Sequence[str],
    columns: Mapping[str, str],
    has_rows: bool = False,
    unit_rule: UnitRule | None = None,
) -> AnswerImport:
    """Where the class `has_rows`, a variant tells which row a student had, and not who they are."""
    hand_ins, notices = _hand_ins(file, labels, chosen_meanings(columns, labels))
    return gather(hand_ins, people, notices, has_rows, unit_rule)


def _hand_ins(file: Opened, labels: Sequence[str], chosen: Mapping[str, str]) -> tuple[list[HandIn], list[Notice]]:
    path, grids = file.path, file.grids
    if file.files is not None:
        return _from_files(path, file.files, labels)

    table = AnswerTable(path, labels)
    were_read = [_add_sheet(table, grid, chosen) for grid in grids]
    if any(were_read):
        return table.hand_ins(), table.notices
    if file.text is not None and not _has_row_of_labels(grids, labels):
        hand_in, notices = read_answer_file(file.text_name, _beginning(file.text), labels)
        if hand_in.answers and len(file.text) > MOST_TEXT_BYTES:
            raise too_large(path, MOST_TEXT_BYTES)
        if hand_in.answers:
            return [hand_in], notices
    if any(find_layout(grid, chosen, labels, lambda layout: layout.names_students) for grid in grids):
        fault = Message("has no column headed with a label ({labels}…)", labels=", ".join(labels[:3]))
        remedy = Message("Name a column with --column 'HEADER={label}'.", label="".join(labels[:1]))
        raise InputError(fault, path, remedy=joined((headers_seen(grids), remedy)))
    raise no_student_column(path, grids, Message("Name a column with --column 'HEADER=number'."))


def _beginning(content: bytes) -> bytes:
    """Enough to tell a student's own file that is too large from a table without its header."""
    return content if len(content) <= MOST_TEXT_BYTES else decode(content, Path())[:_CHARACTERS_TO_TELL].encode()


def _add_sheet(table: AnswerTable, grid: Grid, chosen: Mapping[str, str]) -> bool:
    """Whether it has a table of answers."""
    path, labels = table.path, set(table.labels)

    def has_answers(meanings: Set[str]) -> bool:
        return bool(meanings & labels) or {"label", "answer"} <= meanings

    def is_header(meanings: set[str]) -> bool:
        # A second table with unknown columns must not be read under the labels of the first.
        return "number" in meanings or (has_answers(meanings) and bool(meanings & {*IDENTIFYING, UNSURE}))

    reader = SheetReader(grid, chosen, table.labels, is_header)
    above, *sections = reader.sections()
    layouts = [layout for section in sections for layout in reader.tables(section)]
    if grid.hidden:
        table.notices.append(replace(hidden_sheet(path, grid), needs_decision=any(map(_is_like_answers, grid.rows))))
        return False
    if not any(layout.names_students and has_answers(layout.columns.keys()) for layout in layouts):
        text = Message(
            "sheet '{sheet}' was not read, because it has no header with a student and labels.", sheet=grid.name
        )
        table.notices.append(Notice(said_of(path, "", text), needs_decision=any(map(_is_like_answers, grid.rows))))
        return False
    for row in filter(_is_like_answers, above.rows):
        text = Message("it stands above the header. Move it below. Not imported: {row}", row=" | ".join(row.texts))
        table.notices.append(Notice(said_of(path, grid.place(row), text)))
    for layout in layouts:
        table.add_sheet(layout)
    return True


def _is_like_answers(row: Row) -> bool:
    return holds_student(row) and any(_VALUE.match(text) and not is_date(text) for text in row.texts)


def _has_row_of_labels(grids: Sequence[Grid], labels: Sequence[str]) -> bool:
    """Whether labels head the columns, as in a table and never in a student's own file."""
    # "1а: 0,1 A" falls into two cells at its decimal comma.
    tops = [grid.rows[0].texts for grid in grids if not re.search(r"[:=)\s]\s*\S*\d$", grid.rows[0].texts[0][-40:])]
    words = [text for texts in tops for text in texts[1:] if not text.isdigit()]
    return any(reading.label for reading in read_labels(words, labels))


def _from_files(
    source: Path, files: Mapping[str, Callable[[], bytes]], labels: Sequence[str]
) -> tuple[list[HandIn], list[Notice]]:
    hand_ins = []
    notices: list[Notice] = []
    for name, read in files.items():
        try:
            check_is_text(name)
            hand_in, own = read_answer_file(name, read(), labels)
        except InputError as error:  # one student's file never stops the class
            notices.append(Notice(error.message))
        else:
            hand_ins.append(hand_in)
            notices += own
    if not any(hand_in.answers for hand_in in hand_ins):
        remedy = Message(
            "Give each student a file such as 012345.txt with lines such as '1а: 50-j25', or name a table."
        )
        raise InputError(Message("holds no text files with answers"), source, remedy=remedy)
    return hand_ins, notices
