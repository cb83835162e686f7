"""The tables of one sheet: those under one another, each with its header, and those side by side."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from grader.tables.cells import Grid, Row
from grader.tables.header_rows import goes_on, joined_rows
from grader.tables.headers import NAME_PARTS, UNSURE, meaning_of
from grader.tables.labels import read_labels
from grader.tables.layout import MOST_TITLE_ROWS, Layout, holds_student, layout_of, sample_below
from grader.tables.spelling import folded

_MOST_HEADER_ROWS = 3
_KEYS = ("number", "code", "email", "name", "first-name")
_NAMES = {"name", *NAME_PARTS}
_VALUE = re.compile(r"(?!1/)\W*j?\d|.*= *\W?\d|[абвгд]$")


@dataclass
class Section:
    header: Row | None  # None above the first one
    header_rows: Sequence[Row] = ()  # as they stand in the sheet
    rows: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class SheetReader:
    grid: Grid
    chosen: Mapping[str, str]
    labels: Sequence[str]
    is_header: Callable[[set[str]], bool]  # by the meanings and labels in a row

    def sections(self) -> list[Section]:
        rows, sections, at = self.grid.rows, [Section(None)], 0
        while at < len(rows):
            is_title = len(sections) == 1 and at < MOST_TITLE_ROWS  # a header may hold a year, or an address
            if (is_title or not holds_student(rows[at])) and (section := self._opened_at(at, sections[-1].header)):
                sections.append(section)
                at += len(section.header_rows)
                continue
            if sections[-1].rows or not _numbers_the_columns(rows[at]):
                sections[-1].rows.append(rows[at])
            at += 1
        return sections

    def _opened_at(self, at: int, earlier: Row | None) -> Section | None:
        rows = self.grid.rows[at : at + _MOST_HEADER_ROWS]
        header, height, meanings = rows[0], 1, self._meanings(rows[0])
        if earlier and self._has_only_labels(header, meanings, earlier):
            kept = [cell if meaning_of(cell.text, self.chosen)[0] else cell._replace(text="") for cell in earlier.cells]
            return Section(joined_rows(header, Row(header.number, kept), self.chosen), rows[:1])
        for lower in rows[1:]:
            if holds_student(lower) or not goes_on(header, lower, self.chosen):
                break
            both = joined_rows(header, lower, self.chosen)
            together = self._meanings(both)
            gains = _score(together) > max(_score(meanings), _score(self._meanings(lower)))
            # A row of units or symbols under the labels belongs to the header too.
            explains = self.labels and self.is_header(set(meanings)) and not any(map(_VALUE.match, lower.texts))
            if not gains and not explains:
                break
            header, height, meanings = both, height + 1, together
        return Section(header, rows[:height]) if self.is_header(set(meanings)) else None

    def _meanings(self, row: Row) -> list[str]:
        meanings = [meaning_of(text, self.chosen)[0] if text else "" for text in row.texts]
        if not self.labels:
            return meanings
        readings = read_labels(row.texts, self.labels)
        return [meaning or reading.label for meaning, reading in zip(meanings, readings, strict=True)]

    def _has_only_labels(self, row: Row, meanings: list[str], earlier: Row) -> bool:
        """Whether a row gives new labels to the columns of the table above."""
        filled = [(text, meaning) for text, meaning in zip(row.texts, meanings, strict=True) if text]
        are_labels = all(meaning in self.labels and not text.isdigit() for text, meaning in filled)
        return are_labels and len(filled) > 1 and goes_on(earlier, row, self.chosen)

    def tables(self, section: Section) -> list[Layout]:
        """Those that stand side by side in a section, from the left."""
        if section.header is None:
            return []
        grid = replace(self.grid, rows=section.rows)
        whole = layout_of(grid, section.header, self.chosen, self.labels)
        starts = [0, *self._later_starts(whole)]
        if len(starts) == 1:
            return [whole]
        return [self._part(whole, start, end) for start, end in zip(starts, [*starts[1:], None], strict=True)]

    def _part(self, whole: Layout, start: int, end: int | None) -> Layout:
        rows = [part for row in whole.grid.rows if any((part := Row(row.number, row.cells[start:end])).texts)]
        header = Row(whole.header.number, whole.header.cells[start:end])
        return layout_of(replace(whole.grid, rows=rows, separator=""), header, self.chosen, self.labels, start)

    def _later_starts(self, whole: Layout) -> Iterator[int]:
        header, meanings = whole.header, self._meanings(whole.header)
        if not (key := next((whole.columns[meaning] for meaning in _KEYS if meaning in whole.columns), None)):
            return
        titles = [folded(text) for text in header.texts]
        keys = sorted({*key, *(column for column, title in enumerate(titles) if title and title == titles[key[0]])})
        below, start = sample_below(whole.grid, header), 0
        for left, right in pairwise(keys):
            before = {meanings[column] or titles[column] for column in range(start, left)} - {""}
            edge = right
            while edge > left + 1 and (own := meanings[edge - 1] or titles[edge - 1]) in before:
                before.remove(own)
                edge -= 1
            pairs = [(row.cell(left).text, row.cell(right).text) for row in below]
            are_others = any(one and other and one != other for one, other in pairs)
            sides = [set(meanings[start:edge]), set(meanings[edge:])]
            if are_others and self._are_alike(sides, titles[left] == titles[right]):
                yield (start := edge)

    def _are_alike(self, sides: list[set[str]], have_one_key: bool) -> bool:
        if self.labels:
            return have_one_key and all(side & {*self.labels, "answer"} for side in sides)
        return have_one_key or all(side & _NAMES for side in sides)


def _score(meanings: list[str]) -> int:
    return sum(1 if meaning == UNSURE else 2 for meaning in meanings if meaning)


def _numbers_the_columns(row: Row) -> bool:
    """Official forms have 1, 2, 3, 4 under the header."""
    texts = list(filter(None, row.texts))
    return len(texts) > 3 and texts == [str(number) for number in range(1, len(texts) + 1)]
