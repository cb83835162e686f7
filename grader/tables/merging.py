"""Cells merged over several rows, whose value belongs to each of them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from grader.tables.cells import EMPTY, Row, check_size

_NUMBER = attrgetter("number")


class Merge(NamedTuple):
    top: int  # row numbers, from 1
    bottom: int
    column: int  # the leftmost, from 0


def filled_down(rows: list[Row], merges: Iterable[Merge], path: Path) -> list[Row]:
    """A row that has nothing of its own stays left out."""
    rows = list(rows)
    copied = 0
    for merge in merges:
        first, end = bisect_left(rows, merge.top, key=_NUMBER), bisect_right(rows, merge.bottom, key=_NUMBER)
        if end - first < 2 or rows[first].number != merge.top or not (cell := rows[first].cell(merge.column)).text:
            continue
        copied += end - first
        check_size(path, cells=copied)
        for index in range(first + 1, end):
            number, cells = rows[index]
            padding = [EMPTY] * (merge.column - len(cells))
            rows[index] = Row(number, [*cells[: merge.column], *padding, cell, *cells[merge.column + 1 :]])
    return rows
