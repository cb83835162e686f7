"""Grids put together cell by cell, within the limits."""

import unicodedata
from pathlib import Path

from grader.tables.cells import EMPTY, Cell, Grid, Row, check_size
from grader.tables.merging import Merge, filled_down


class GridBuilder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.merges: list[Merge] = []
        self.hidden_rows: set[int] = set()
        self._rows: dict[int, list[Cell]] = {}
        self._all_rows = self._all_cells = 0

    def put(self, number: int, column: int, cell: Cell) -> None:
        if not cell.text:
            return
        self._all_rows += number not in self._rows
        cells = self._rows.setdefault(number, [])
        lacking = max(column + 1 - len(cells), 0)
        self._all_cells += lacking
        check_size(self.path, self._all_rows, column + 1, self._all_cells)
        cells += [EMPTY] * lacking
        cells[column] = cell

    def put_text(self, number: int, column: int, text: str) -> None:
        self.put(number, column, Cell(unicodedata.normalize("NFC", text).strip()))

    def put_lines(self, number: int, text: str) -> int:
        """Text outside tables, a row to a line and a cell to a tab. Returns the number of the next row."""
        for line in filter(str.strip, text.split("\n")):
            for column, part in enumerate(line.split("\t")):
                self.put_text(number, column, part)
            number += 1
        return number

    def finish(self, name: str = "", hidden: bool = False) -> Grid:
        """The sheet so far. The limits go on counting in the next one."""
        rows = filled_down([Row(*row) for row in sorted(self._rows.items())], self.merges, self.path)
        grid = Grid(name, rows, hidden=hidden, hidden_rows=frozenset(self.hidden_rows))
        self._rows, self.merges, self.hidden_rows = {}, [], set()
        return grid
