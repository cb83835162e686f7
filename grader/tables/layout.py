"""Which columns of a table hold what, by their headers and by their values."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from grader.classroom import Notice
from grader.errors import InputError
from grader.messages import Message, joined
from grader.tables.cells import EMPTY, Cell, Grid, Row, said_of
from grader.tables.damage import plain_text
from grader.tables.headers import IDENTIFYING, NAME_PARTS, UNSURE, meaning_of
from grader.tables.labels import read_labels
from grader.tables.spelling import (
    folded,
    is_plain_number,
    looks_like_email,
    looks_like_name,
    looks_like_number,
    shortened,
    tidy,
)

MOST_TITLE_ROWS = 30
MORE_NAME = "more-name"  # a column under a header of names that is merged over several
_SAMPLE_ROWS = 50


@dataclass(frozen=True)
class Layout:
    grid: Grid
    header: Row
    columns: Mapping[str, list[int]]  # by meaning or label, the preferred column first
    unknown: Mapping[int, str]  # the other columns that have a header, each with a hint
    left: int = 0  # where its first column is in the sheet, among tables side by side

    @cached_property
    def body(self) -> list[Row]:
        """The rows below the header, less its repetitions on later pages."""
        header = self.header.texts
        return [row for row in self.grid.rows if row.number > self.header.number and row.texts != header]

    @property
    def names_students(self) -> bool:
        return any(meaning in self.columns for meaning in IDENTIFYING)

    def cell(self, row: Row, meaning: str) -> Cell:
        for column in self.columns.get(meaning, ()):
            if (cell := row.cell(column)).text:
                return cell
        return EMPTY

    def text(self, row: Row, meaning: str) -> str:
        text = self.cell(row, meaning).text
        return text and tidy(plain_text(text))

    def name(self, row: Row) -> str:
        whole, first, middle, last = (self._name_part(row, meaning) for meaning in ("name", *NAME_PARTS))
        if whole and not first and last and last not in whole.split():  # "Имена" beside "Фамилия"
            return f"{whole} {last}"
        return whole or " ".join(filter(None, (first, middle, last)))

    def _name_part(self, row: Row, meaning: str) -> str:
        if meaning not in self.columns:
            return ""
        words, column = [self.text(row, meaning)], self.columns[meaning][0] + 1
        while column in self.columns.get(MORE_NAME, ()):
            words.append(tidy(row.cell(column).text))
            column += 1
        return " ".join(filter(None, words))

    def email(self, row: Row) -> str:
        """Microsoft Forms writes 'anonymous' where there is no address."""
        texts = (tidy(row.cell(column).text) for column in self.columns.get("email", ()))
        return next(filter(looks_like_email, texts), "")


def find_layout(
    grid: Grid, chosen: Mapping[str, str], labels: Sequence[str], fits: Callable[[Layout], bool]
) -> Layout | None:
    """Of the top rows that would do as a header, the one with the most known columns."""
    layouts = filter(fits, (layout_of(grid, header, chosen, labels) for header in grid.rows[:MOST_TITLE_ROWS]))
    return max(layouts, key=lambda layout: len(layout.columns), default=None)


def layout_of(grid: Grid, header: Row, chosen: Mapping[str, str], labels: Sequence[str], left: int = 0) -> Layout:
    texts, below = header.texts, sample_below(grid, header)
    meanings = [meaning_of(text, chosen) for text in texts]
    readings = read_labels(
        [
            (meaning if meaning in labels else "") if meaning else text
            for text, (meaning, _) in zip(texts, meanings, strict=True)
        ],
        labels,
    )
    columns: dict[str, list[int]] = {}
    unknown: dict[int, str] = {}
    for column in sorted(range(len(texts)), key=lambda column: meanings[column][1]):
        meaning = readings[column].label or meanings[column][0]
        if meaning == UNSURE:
            meaning = _by_values(header, below, column, columns)
        if meaning:
            columns.setdefault(meaning, []).append(column)
        elif texts[column]:
            unknown[column] = readings[column].hint
    for meaning in ("name", *NAME_PARTS):
        if meaning in columns and (more := _more_name(header, below, columns[meaning][0])):
            columns.setdefault(MORE_NAME, []).extend(more)
    return Layout(grid, header, columns, unknown, left)


def holds_student(row: Row) -> bool:
    return any(is_plain_number(text) or looks_like_email(text) for text in row.texts if len(text) > 3)


def sample_below(grid: Grid, header: Row) -> list[Row]:
    """Rows to judge columns by: without totals and signatures, if they can be told from students."""
    below = list(islice((row for row in grid.rows if row.number > header.number), _SAMPLE_ROWS))
    return list(filter(holds_student, below)) or below


def mostly(test: Callable[[str], object], rows: Sequence[Row], column: int) -> bool:
    """Whether at least half of a column's values pass."""
    values = [text for row in rows if (text := row.cell(column).text)]
    return 2 * sum(bool(test(text)) for text in values) >= len(values) > 0


def _by_values(header: Row, below: list[Row], column: int, columns: Mapping[str, list[int]]) -> str:
    title = header.cell(column).text.lower()
    values = [text for row in below if (text := row.cell(column).text)]
    numbered = any(row.cell(other).text for row in below for other in columns.get("number", ()))
    # Beside an e-mail, a bare ID is the key that Canvas or Forms uses inside.
    internal = folded(title) in ("ID", "ИД") and "email" in columns and ("group" in columns or "time" in columns)
    own_to_each = title.startswith("фак") and len(set(values)) == len(values) and mostly(str.isdigit, below, column)
    if (mostly(looks_like_number, below, column) or own_to_each) and not numbered and not internal:
        return "number"
    if any(map(looks_like_email, values)):
        return "email"
    return "name" if title.startswith(("student", "студент")) else "ignore"


def _more_name(header: Row, below: list[Row], first: int) -> list[int]:
    """The columns without a header that go on with names, until these have three words."""
    more: list[int] = []
    for column in (first + 1, first + 2):
        words = [sum(len(row.cell(own).text.split()) for own in range(first, column)) for row in below]
        is_whole = 2 * sum(count >= 3 for count in words) > len(words)
        if (
            is_whole
            or not mostly(looks_like_name, below, first)
            or header.cell(column).text not in ("", header.cell(first).text)
        ):
            break
        if not mostly(lambda text: looks_like_name(text) and len(text) > 1, below, column):
            break
        more.append(column)
    return more


def headers_seen(grids: Sequence[Grid]) -> Message:
    """A sentence that quotes the likeliest header, for a file in which none was recognised."""
    top = [row for grid in grids for row in grid.rows[:5]]
    widest = max(([text for text in row.texts if text] for row in top), key=len, default=[])
    if not widest:
        return Message("It is empty.")
    return Message("Its columns seem to be: {headers}.", headers=shortened(" | ".join(widest), 200))


def no_student_column(path: Path, grids: Sequence[Grid], remedy: Message) -> InputError:
    return InputError(
        Message("has no column that tells the student"), path, remedy=joined((headers_seen(grids), remedy))
    )


def hidden_sheet(path: Path, grid: Grid) -> Notice:
    text = Message("sheet '{sheet}' was not read, because it is hidden.", sheet=grid.name)
    return Notice(said_of(path, "", text), needs_decision=any(map(holds_student, grid.rows)))
