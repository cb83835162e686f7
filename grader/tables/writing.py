"""CSV files and workbooks that open rightly in a Bulgarian Excel and in which text stays text."""

import csv
import io
import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from grader.files.writing import write_bytes

Value = str | int | float | None
Highlight = Literal["good", "partial", "bad", "attention", "muted"]

_COLOURS = {"good": "#DFF0D8", "partial": "#FFF2CC", "bad": "#F8D7DA", "attention": "#FFC966", "muted": "#EDEDED"}
_FORMULA_START = re.compile(r"\s*[-+=@]|[\t\r]")
_HARMLESS = re.compile(r"-|-\d+(?:[.,]\d+)?")
_UNWRITABLE = re.compile("[\0\ud800-\udfff]")
_LONGEST_TITLE = 31
_NARROWEST, _NARROWEST_FOR_TYPING, _WIDEST = 7, 14, 60


@dataclass(frozen=True)
class Sheet:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]
    highlights: Mapping[tuple[int, int], Highlight] = field(default_factory=dict)  # by index in `rows` and column
    text_columns: Collection[int] = ()  # whatever is typed there later stays as typed
    frozen_columns: int = 0


def write_csv(path: Path, rows: Iterable[Sequence[Value]], separator: str = ";", decimal: str = ",") -> None:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([_csv_text(value, decimal) for value in row] for row in rows)
    write_bytes(path, text.getvalue().encode("utf-8-sig"))


def _csv_text(value: Value, decimal: str) -> str:
    if isinstance(value, int | float) and math.isfinite(value):
        return f"{value + 0:.15g}".replace(".", decimal)
    text = _writable(value)
    return f"'{text}" if _FORMULA_START.match(text) and not _HARMLESS.fullmatch(text) else text


def _writable(value: Value) -> str:
    return "" if value is None else _UNWRITABLE.sub("\ufffd", str(value))


def write_workbook(path: Path, sheets: Sequence[Sheet]) -> None:
    import xlsxwriter  # type: ignore[import-untyped,unused-ignore]

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF4", "num_format": "@"})
        styles = {
            (as_text, highlight): book.add_format(
                ({"num_format": "@"} if as_text else {}) | ({"bg_color": _COLOURS[highlight]} if highlight else {})
            )
            for as_text in (False, True)
            for highlight in (None, *_COLOURS)
        }
        for sheet, title in zip(sheets, _titles(sheets), strict=True):
            page = book.add_worksheet(title)
            _lay_out(page, sheet, styles[True, None])
            for column, text in enumerate(sheet.header):
                _write_text(page, 0, column, _writable(text), heading)
            _write_rows(page, sheet, styles)
    write_bytes(path, content.getvalue())


def _titles(sheets: Sequence[Sheet]) -> list[str]:
    """Titles that Excel accepts: short, distinct and without its reserved characters."""
    titles: dict[str, str] = {}
    for number, sheet in enumerate(sheets, 1):
        title = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", sheet.title)[:_LONGEST_TITLE].strip("' ")
        while not title or title.lower() in titles:
            title, number = f"{title[: _LONGEST_TITLE - 5]} {number}".strip(), number + 1
        titles[title.lower()] = title
    return list(titles.values())


def _lay_out(page: Any, sheet: Sheet, text_style: Any) -> None:
    for column, header in enumerate(sheet.header):
        texts = (row[column] for row in sheet.rows if column < len(row))
        longest = max((len(text) for text in (header, *texts) if isinstance(text, str)), default=0)
        as_text = column in sheet.text_columns
        width = min(max(longest * 1.1 + 2, _NARROWEST_FOR_TYPING if as_text else _NARROWEST), _WIDEST)
        page.set_column(column, column, width, text_style if as_text else None)
    page.freeze_panes(1, sheet.frozen_columns)
    page.repeat_rows(0)
    page.set_paper(9)  # A4
    # Excel would otherwise offer to turn 012345 into a number.
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})


def _write_rows(page: Any, sheet: Sheet, styles: Mapping[tuple[bool, Any], Any]) -> None:
    text_columns = set(sheet.text_columns)
    for index, row in enumerate(sheet.rows):
        for column, value in enumerate([*row, *[None] * (len(sheet.header) - len(row))]):
            as_text, highlight = column in text_columns, sheet.highlights.get((index, column))
            style = styles[as_text, highlight] if as_text or highlight else None
            if value is None or value == "":
                page.write_blank(index + 1, column, None, style)
            elif isinstance(value, str) or not math.isfinite(value):
                _write_text(page, index + 1, column, _writable(value), style)
            else:
                page.write_number(index + 1, column, value, style)


def _write_text(page: Any, row: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
        page.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [style]))
    else:
        page.write_string(row, column, text, style)
