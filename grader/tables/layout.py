"""Where a sheet's header is, and which of its columns hold what."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.classroom import Notice
from grader.tables.cells import EMPTY, Cell, Grid, Row
from grader.tables.damage import plain_text
from grader.tables.headers import UNSURE, usual_meaning
from grader.tables.labels import read_labels
from grader.tables.spelling import folded, looks_like_email, looks_like_number, shortened, tidy

_MOST_TITLE_ROWS = 30
_SAMPLE_ROWS = 50
_IDENTIFYING = ("number", "email", "code", "name", "first-name", "last-name")


@dataclass(frozen=True)
class Layout:
    grid: Grid
    header: Row
    columns: Mapping[str, list[int]]  # by meaning or label, the preferred column first
    unknown: Mapping[int, str]  # the other columns that have a header, each with a hint

    @property
    def body(self) -> list[Row]:
        """The rows below the header, less its repetitions on later pages."""
        header = self.header.texts
        return [row for row in self.grid.rows if row.number > self.header.number and row.texts != header]

    @property
    def names_students(self) -> bool:
        return any(meaning in self.columns for meaning in _IDENTIFYING)

    def cell(self, row: Row, meaning: str) -> Cell:
        for column in self.columns.get(meaning, ()):
            if (cell := row.cell(column)).text:
                return cell
        return EMPTY

    def text(self, row: Row, meaning: str) -> str:
        return tidy(plain_text(self.cell(row, meaning).text))

    def name(self, row: Row) -> str:
        parts = (self.text(row, meaning) for meaning in ("first-name", "middle-name", "last-name"))
        return self.text(row, "name") or " ".join(filter(None, parts))

    def email(self, row: Row) -> str:
        """Microsoft Forms writes 'anonymous' where there is no address."""
        texts = (tidy(row.cell(column).text) for column in self.columns.get("email", ()))
        return next(filter(looks_like_email, texts), "")


def find_layout(
    grid: Grid, chosen: Mapping[str, str], labels: Sequence[str], fits: Callable[[Layout], bool]
) -> Layout | None:
    """Of the top rows that would do as a header, the one with the most known columns."""
    layouts = filter(fits, (_layout(grid, index, chosen, labels) for index in range(len(grid.rows[:_MOST_TITLE_ROWS]))))
    return max(layouts, key=lambda layout: len(layout.columns), default=None)


def _layout(grid: Grid, index: int, chosen: Mapping[str, str], labels: Sequence[str]) -> Layout:
    header, below = grid.rows[index], grid.rows[index + 1 : index + 1 + _SAMPLE_ROWS]
    texts = header.texts
    meanings = [(chosen[key], 0) if (key := folded(text)) in chosen else usual_meaning(text) for text in texts]
    readings = read_labels(
        [
            (meaning if meaning in labels else "") if meaning else text
            for text, (meaning, _) in zip(texts, meanings, strict=True)
        ],
        labels,
    )
    columns: dict[str, list[int]] = {}
    unknown = {}
    for column in sorted(range(len(texts)), key=lambda column: meanings[column][1]):
        meaning = readings[column].label or meanings[column][0]
        if meaning == UNSURE:
            meaning = _by_values(header, below, column, columns)
        if meaning:
            columns.setdefault(meaning, []).append(column)
        elif texts[column]:
            unknown[column] = readings[column].hint
    return Layout(grid, header, columns, unknown)


def _by_values(header: Row, below: list[Row], column: int, columns: Mapping[str, list[int]]) -> str:
    title = header.cell(column).text
    values = [text for row in below if (text := row.cell(column).text)]
    numbered = any(row.cell(other).text for row in below for other in columns.get("number", ()))
    # Beside an e-mail, a bare ID is the key that Canvas or Forms uses inside.
    internal = folded(title) in ("ID", "ИД") and "email" in columns and ("group" in columns or "time" in columns)
    if 2 * sum(map(looks_like_number, values)) >= len(values) > 0 and not numbered and not internal:
        return "number"
    if any(map(looks_like_email, values)):
        return "email"
    return "name" if re.fullmatch("student|студент", title, re.IGNORECASE) else "ignore"


def headers_seen(grids: Sequence[Grid]) -> str:
    """A sentence that quotes the likeliest header, for a file in which none was recognised."""
    top = [row for grid in grids for row in grid.rows[:5]]
    widest = max(([text for text in row.texts if text] for row in top), key=len, default=[])
    return f"Its columns seem to be: {shortened(' | '.join(widest), 200)}." if widest else "It is empty."


def skipped_sheet(path: Path, grid: Grid, lacking: str) -> Notice:
    reason = "it is hidden" if grid.hidden else f"it has no {lacking}"
    return Notice(f"{path.name}: sheet '{grid.name}' was not read, because {reason}.", needs_decision=False)
