"""The table into which answers are typed."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from grader.classroom import Person
from grader.errors import InputError
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.tables import writing
from grader.tables.grid import read_grids
from grader.variants.sheet import Sheet

PERSON_COLUMNS = ("number", "name", "group", "code")


def person_cells(person: Person) -> list[writing.Value]:
    return [person.id, person.name, person.group, person.code]


def write_blank_answers(
    folder: Path, sheets: Sequence[Sheet], labels: Sequence[str], course: Course, has_rows: bool = False
) -> Path:
    """answers.xlsx, every cell formatted as text. One that has been typed in is never replaced.

    If such a table lacks a student or a label, the new one is answers-2.xlsx. Returns the table to use.
    """
    # The bundled headers, whatever the course's wording, since `grade` must know them.
    header = [wording(Course(), "results")["columns"][column] for column in PERSON_COLUMNS] + _headers(sheets, labels)
    rows = [person_cells(replace(sheet.person, code="") if has_rows else sheet.person) for sheet in sheets]
    for number in count(1):
        path = folder / ("answers.xlsx" if number == 1 else f"answers-{number}.xlsx")
        found = _rows_in(path) if path.exists() else [header]
        if _is_untouched(found, header, has_rows):
            if [_filled(row) for row in found] != [_filled(row) for row in (header, *rows)]:
                title = wording(course, "results")["sheets"]["answers"]
                table = writing.Sheet(
                    title, header, rows, _not_asked(() if has_rows else sheets, labels), range(len(header)), 2
                )
                writing.write_workbook(path, [table])
            break
        cells = {text for row in found for text in row}
        cells |= {text.partition(" (")[0] for text in cells}
        if cells >= {*labels, *(sheet.person.id for sheet in sheets)}:
            break
    return path


def _headers(sheets: Sequence[Sheet], labels: Sequence[str]) -> list[str]:
    """The column of a part marked by hand is for its points, and says so."""
    tasks = [task for sheet in sheets for task in sheet.tasks]
    kinds = {(label, task.problem.steps[step].is_manual) for task in tasks for step, label in task.labels.items()}
    words = wording(Course(), "results")["columns"]
    return [
        fill(words["manual_for_some" if (label, False) in kinds else "manual"], label=label)
        if (label, True) in kinds
        else label
        for label in labels
    ]


def _filled(row: Sequence[writing.Value]) -> list[writing.Value]:
    return [cell for cell in row if cell]


def _is_untouched(found: Sequence[Sequence[str]], header: Sequence[str], has_rows: bool) -> bool:
    width = len(PERSON_COLUMNS) - has_rows  # the lecturer types in which row each had
    return bool(found) and found[0][:width] == header[:width] and not any(any(row[width:]) for row in found[1:])


def _rows_in(path: Path) -> list[list[str]]:
    """The rows of every sheet; none if the file cannot be read, and so may hold anything."""
    try:
        return [row.texts for grid in read_grids(path) for row in grid.rows]
    except InputError:
        return []


def _not_asked(sheets: Sequence[Sheet], labels: Sequence[str]) -> dict[tuple[int, int], writing.Highlight]:
    """Where students have different problems, the cells of parts that a sheet does not have."""
    cells: dict[tuple[int, int], writing.Highlight] = {}
    for row, sheet in enumerate(sheets):
        own = {label for task in sheet.tasks for label in task.labels.values()}
        cells |= {
            (row, column): "muted" for column, label in enumerate(labels, len(PERSON_COLUMNS)) if label not in own
        }
    return cells
