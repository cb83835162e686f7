"""Moodle's quiz Responses download: a row for each attempt, with the text and the answers of each question."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError
from grader.lms.codes import code_in
from grader.lms.downloads import Identity, identity_of
from grader.lms.summaries import is_summary
from grader.messages import Message, joined
from grader.tables.cells import Grid, Row
from grader.tables.damage import plain_text
from grader.tables.headers import chosen_meanings
from grader.tables.layout import Layout, find_layout, no_student_column
from grader.tables.opening import Opened
from grader.tables.times import readings

HOW_TO_DOWNLOAD = Message(
    "In the quiz open Results > Responses, tick both 'question text' and 'response' under 'Display options', "
    "press 'Show report', and download the table."
)
_NO_QUESTIONS = Message("is a Moodle download without the question text, which tells each student's variant")
_NO_RESPONSES = Message("is a Moodle download without the responses")
_QUESTION = re.compile(r"(?:question|въпрос)\s*(\d+)", re.IGNORECASE)
_RESPONSE = re.compile(r"(?:response|отговор)\s*(\d+)", re.IGNORECASE)
_MARK = re.compile(r"\w\. ?\d+ ?/\d")  # "Q. 1 /10.00" of the Grades report
_NOTHING = ("", "-")
_IDENTITIES = ("number", "email", "name", "first-name", "last-name", "group")


class Response(NamedTuple):
    question: str  # its text
    summary: str  # the answers as Moodle lists them; empty if there are none


class ResponseRow(NamedTuple):
    place: str
    who: Identity
    started: datetime | None
    completed: datetime | None
    is_finished: bool
    responses: Sequence[Response]  # none for a student who has not opened the quiz


def read_responses(file: Opened, columns: Mapping[str, str], is_expected: bool) -> list[ResponseRow] | None:
    """None for a file of another kind. Where no quiz `is_expected`, the cells must look like Moodle's too."""
    if any(meaning.strip()[:1].isdigit() for meaning in columns.values()):
        return None  # the lecturer has said which column is which answer
    path = file.path
    for grid in file.grids:
        header = grid.rows[0].texts
        questions, responses = _numbered(_QUESTION, header), _numbered(_RESPONSE, header)
        has_codes = any(code_in(row.cell(column).text) for column in questions.values() for row in grid.rows)
        has_parts = any(is_summary(row.cell(column).text) for column in responses.values() for row in grid.rows)
        if has_codes or has_parts or (is_expected and responses):
            if not responses or responses.keys() - questions.keys():
                raise InputError(_NO_QUESTIONS if responses else _NO_RESPONSES, path, remedy=HOW_TO_DOWNLOAD)
            return _rows(path, grid, columns, [(questions[number], responses[number]) for number in responses])
        if is_expected and any(map(_MARK.match, header)):
            raise InputError(Message("is Moodle's Grades report, which holds no answers"), path, remedy=HOW_TO_DOWNLOAD)
    return None


def _numbered(pattern: re.Pattern[str], header: Sequence[str]) -> dict[str, int]:
    return {found[1]: column for column, text in enumerate(header) if (found := pattern.fullmatch(text))}


def _rows(path: Path, grid: Grid, columns: Mapping[str, str], pairs: Sequence[tuple[int, int]]) -> list[ResponseRow]:
    layout = find_layout(grid, chosen_meanings(columns, ()), (), lambda one: one.header is grid.rows[0])
    if layout is None or not layout.names_students:
        remedy = Message("Name a column with --column 'HEADER=number' or 'HEADER=email'.")
        raise no_student_column(path, [grid], remedy)
    body = [row for row in layout.body if any(identity_of(layout, row))]
    times = _times(layout, body, min(min(pairs)))
    rows = []
    for index, row in enumerate(body):
        texts = [(_text(row, question), _text(row, response)) for question, response in pairs]
        responses = [Response(*pair) for pair in texts if any(pair)]
        started, completed = (times[which][index] if which < len(times) else None for which in (0, 1))
        is_finished = bool(completed) if times else any(response.summary for response in responses)
        place = joined((path.name, grid.place(row)), ", ")
        rows.append(ResponseRow(place, identity_of(layout, row), started, completed, is_finished, responses))
    return rows


def _text(row: Row, column: int) -> str:
    text = row.cell(column).text
    return "" if plain_text(text) in _NOTHING else text


def _times(layout: Layout, body: Sequence[Row], before: int) -> list[list[datetime | None]]:
    """The Started and Completed columns, told by their values: their headers vary with version and language."""
    named = {column for meaning in _IDENTITIES for column in layout.columns.get(meaning, ())}
    cells = ([row.cell(column) for row in body] for column in range(before) if column not in named)
    clocked = (column for column in cells if any(cell.moment or ":" in cell.text for cell in column))
    return [moments for column in clocked if any(moments := readings(column)[0])][-2:]
