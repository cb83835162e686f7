"""Students' answers, from a table, a form's download, a text file or a folder of text files."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

from grader.classroom import Notice, Person
from grader.errors import InputError
from grader.files.text import read_bytes
from grader.tables.answer_files import MOST_TEXT_BYTES, check_is_text, files_in, read_answer_file
from grader.tables.answer_table import AnswerTable, has_row_per_answer
from grader.tables.archive import is_zip, unpack
from grader.tables.cells import MOST_BYTES, Grid
from grader.tables.grid import is_document, parse_grids
from grader.tables.hand_ins import AnswerImport, gather
from grader.tables.headers import chosen_meanings
from grader.tables.labels import read_labels
from grader.tables.layout import Layout, find_layout, headers_seen, skipped_sheet


def read_answers(
    path: Path, people: Sequence[Person], labels: Sequence[str], columns: Mapping[str, str] = {}
) -> AnswerImport:
    chosen = chosen_meanings(columns, labels)
    if path.is_dir():
        return _from_files(path, files_in(path), lambda name: read_bytes(path / name, MOST_TEXT_BYTES), people, labels)
    content = read_bytes(path, MOST_BYTES)
    parts = unpack(content, path) if is_zip(content) else {}
    if not is_document(parts) and (len(parts) > 1 or any("_assignsubmission_" in name for name in parts)):
        return _from_files(path, sorted(parts), parts.__getitem__, people, labels)
    grids = [grid for grid in parse_grids(content, path) if grid.rows]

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
        return gather(table.hand_ins(), people, table.notices)
    if not parts and len(content) <= MOST_TEXT_BYTES and not _has_row_of_labels(grids, labels):
        hand_in, notices = read_answer_file(path.name, content, labels)
        if hand_in.answers:
            return gather([hand_in], people, notices)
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
    source: Path, names: Iterable[str], read: Callable[[str], bytes], people: Sequence[Person], labels: Sequence[str]
) -> AnswerImport:
    hand_ins = []
    notices: list[Notice] = []
    for name in names:
        try:
            check_is_text(name)
            hand_in, own = read_answer_file(name, read(name), labels)
        except InputError as error:  # one student's file never stops the class
            notices.append(Notice(str(error)))
        else:
            hand_ins.append(hand_in)
            notices += own
    if not any(hand_in.answers for hand_in in hand_ins):
        remedy = "Give each student a file such as 012345.txt with lines such as '1а: 50-j25', or name a table."
        raise InputError("holds no text files with answers", source, remedy=remedy)
    return gather(hand_ins, people, notices)
