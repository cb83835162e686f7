"""Students' answers, from a table, a form's download, a text file or a folder of text files."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from grader.classroom import Notice, Person
from grader.errors import InputError
from grader.tables.answer_files import check_is_text, read_answer_file
from grader.tables.answer_table import AnswerTable, has_row_per_answer
from grader.tables.cells import Grid
from grader.tables.hand_ins import AnswerImport, HandIn, gather
from grader.tables.headers import chosen_meanings
from grader.tables.labels import read_labels
from grader.tables.layout import Layout, find_layout, headers_seen, skipped_sheet
from grader.tables.opening import Opened, open_file


def read_answers(
    path: Path, people: Sequence[Person], labels: Sequence[str], columns: Mapping[str, str] = {}
) -> AnswerImport:
    return answers_in_file(open_file(path), people, labels, columns)


def answers_in_file(
    file: Opened, people: Sequence[Person], labels: Sequence[str], columns: Mapping[str, str], has_rows: bool = False
) -> AnswerImport:
    """Where the class `has_rows`, a variant tells which row a student had, and not who they are."""
    hand_ins, notices = _hand_ins(file, labels, chosen_meanings(columns, labels))
    return gather(hand_ins, people, notices, has_rows)


def _hand_ins(file: Opened, labels: Sequence[str], chosen: Mapping[str, str]) -> tuple[list[HandIn], list[Notice]]:
    path, grids = file.path, file.grids
    if file.files is not None:
        return _from_files(path, file.files, labels)

    def has_answers(layout: Layout) -> bool:
        return has_row_per_answer(layout) or any(label in layout.columns for label in labels)

    table = AnswerTable(path, labels)
    found = False
    for grid in grids:
        layout = find_layout(grid, chosen, labels, lambda layout: layout.names_students and has_answers(layout))
        if layout and not grid.hidden:
            table.add_sheet(layout)
            found = True
        else:
            table.notices.append(skipped_sheet(path, grid, "header with a student and labels"))
    if found:
        return table.hand_ins(), table.notices
    if file.text is not None and not _has_row_of_labels(grids, labels):
        hand_in, notices = read_answer_file(path.name, file.text, labels)
        if hand_in.answers:
            return [hand_in], notices
    if any(find_layout(grid, chosen, labels, lambda layout: layout.names_students) for grid in grids):
        fault, example = f"has no column headed with a label ({', '.join(labels[:3])}…)", "".join(labels[:1])
    else:
        fault, example = "has no column that tells the student", "number"
    raise InputError(fault, path, remedy=f"{headers_seen(grids)} Name a column with --column 'HEADER={example}'.")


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
            notices.append(Notice(str(error)))
        else:
            hand_ins.append(hand_in)
            notices += own
    if not any(hand_in.answers for hand_in in hand_ins):
        remedy = "Give each student a file such as 012345.txt with lines such as '1а: 50-j25', or name a table."
        raise InputError("holds no text files with answers", source, remedy=remedy)
    return hand_ins, notices
