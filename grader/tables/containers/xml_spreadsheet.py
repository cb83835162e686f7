"""Excel's XML Spreadsheet 2003, which information systems export under the name .xls."""

import re
from datetime import datetime
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring

from grader.tables.archive import damaged
from grader.tables.cells import EMPTY, Cell, Grid, check_size, column_letter
from grader.tables.containers.building import GridBuilder
from grader.tables.damage import formula_cell, value_cell
from grader.tables.merging import Merge

NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_SS = f"{{{NAMESPACE}}}"
_ADDRESS = re.compile(r"(?<![\w.])R(?:\[(-?\d+)\]|(\d+))?C(?:\[(-?\d+)\]|(\d+))?(?![\w(])")
_NAMED_FORMATS = {"Percent": "0%", "Short Date": "d.m.y", "Medium Date": "d.m.y", "General Date": "d.m.y"}
_FIRST_DAY = datetime(1900, 1, 1)


def read_xml_spreadsheet(text: str, path: Path) -> list[Grid]:
    check_size(path, text.count("Row>") - text.count("<Row>") - text.count("<ss:Row>"), cells=text.count("Data>"))
    builder = GridBuilder(path)
    try:
        book = fromstring(text.lstrip())
        formats = {
            _setting(style, "ID"): _setting(number_format, "Format")
            for style in book.iter(f"{_SS}Style")
            for number_format in style.iter(f"{_SS}NumberFormat")
        }
        return [_grid(builder, sheet, formats) for sheet in book.iter(f"{_SS}Worksheet")]
    except (ParseError, ValueError, OverflowError, LookupError):
        raise damaged(path) from None


def _setting(element: Element, name: str) -> str:
    return element.get(_SS + name) or element.get(name, "")


def _count(element: Element, name: str) -> int:
    return max(int(_setting(element, name) or 0), 0)


def _grid(builder: GridBuilder, sheet: Element, formats: dict[str, str]) -> Grid:
    number = 0
    for row in sheet.iter(f"{_SS}Row"):
        number = _count(row, "Index") or number + 1
        if _setting(row, "Hidden") == "1":
            builder.hidden_rows.add(number)
        column = 0
        for element in row.iterfind(f"{_SS}Cell"):
            column = _count(element, "Index") or column + 1
            number_format = formats.get(_setting(element, "StyleID"), "")
            cell = _value(element.find(f"{_SS}Data"), _NAMED_FORMATS.get(number_format, number_format))
            if formula := _setting(element, "Formula"):
                cell = formula_cell(_as_typed(formula, number, column), cell, number)
            builder.put(number, column - 1, cell)
            if below := _count(element, "MergeDown"):
                builder.merges.append(Merge(number, number + below, column - 1))
            column += _count(element, "MergeAcross")
        number += _count(row, "Span")
    return builder.finish(_setting(sheet, "Name"), "Hidden" in sheet.findtext("{*}WorksheetOptions/{*}Visible", ""))


def _value(data: Element | None, number_format: str) -> Cell:
    if data is None:
        return EMPTY
    kind, text = _setting(data, "Type"), "".join(data.itertext())
    if kind == "Number" and re.fullmatch(r"-?[\d.]+(E[-+]?\d+)?", text, re.IGNORECASE) and not re.match(r"0\d", text):
        return value_cell(float(text), number_format)
    if kind == "DateTime" and text:
        moment = datetime.fromisoformat(text).replace(tzinfo=None)
        return value_cell(moment.time() if moment < _FIRST_DAY else moment, number_format)
    return value_cell(text)


def _as_typed(formula: str, row: int, column: int) -> str:
    """The file has =-R[72]C[8] for =-J74."""

    def address(found: re.Match[str]) -> str:
        letters = column_letter(int(found[4] or column + int(found[3] or 0)) - 1)
        return f"{letters}{found[2] or row + int(found[1] or 0)}"

    return _ADDRESS.sub(address, formula)
