"""Tables saved as text, with a comma, semicolon, tab or bar between the cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from grader.tables.cells import Cell, Grid, Row, check_size

_DECLARED = re.compile(r'"?sep=([^\w"\n])"?[,;\t ]*(?:\n|\Z)', re.IGNORECASE)
_IN_QUOTES = r'"((?:[^"]|"")*+)"'
_QUOTED_CELL = re.compile(rf"(?:^|(?<=[,;\t|])) ?{_IN_QUOTES}(?= ?(?:[,;\t|]|$))", re.MULTILINE)
_SAMPLE_CHARACTERS = 200_000
_SAMPLE_LINES = 200
_MOST_REREADINGS = 20


def read_delimited(text: str, path: Path) -> Grid:
    declared = _DECLARED.match(text)
    body = text[declared.end() :] if declared else text
    separator = declared[1] if declared else _separator(body)
    rows: list[Row] = []
    cells = 0
    check_size(path, cells=body.count(separator) // 2)  # at once, allowing for separators inside quotes
    for number, record in enumerate(_records(body.rstrip("\n\x1a").split("\n"), separator), 2 if declared else 1):
        cells += len(record)
        check_size(path, number, len(record), cells)
        if any(cell.text for cell in record):
            rows.append(Row(number, record))
    return Grid("", rows, separator)


def _separator(text: str) -> str:
    """Commas are also decimal marks, so they separate only where nothing else does."""
    sample = _QUOTED_CELL.sub("x", text[:_SAMPLE_CHARACTERS]).split("\n")
    lines = [line for line in sample if re.search(r"[,;|\t]", line.rstrip())][:_SAMPLE_LINES]
    rival = max("\t;|", key=lambda mark: sum(mark in line for line in lines))
    having = [index for index, line in enumerate(lines) if rival in line]
    if 2 * len(having) <= len(lines):
        return "\t" if not lines and "\t" in text else ","
    # A header with commas alone, above rows with as many, shows that the rival belongs to the values.
    commas = [line.count(",") for line in lines]
    usual = Counter(commas).most_common(1)[0][0]
    return "," if usual and commas[having[0]] == usual and usual in commas[: having[0]] else rival


def _records(lines: list[str], separator: str) -> Iterator[list[Cell]]:
    start = 0
    patience = _MOST_REREADINGS * len(lines)  # each stray quote may be followed to the end of the file
    while start < len(lines):
        if '"' not in lines[start]:
            yield [Cell(text.strip()) for text in lines[start].split(separator)]
            start += 1
            continue
        rest = (lines[index] + "\n" for index in range(start, len(lines) if patience > 0 else start + 1))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            record = next(reader)
        except csv.Error:
            record = []
        if record and not _are_whole_rows(lines[start : start + reader.line_num], separator, len(record)):
            yield [Cell(text.strip()) for text in record]
            start += reader.line_num
        else:
            yield list(_cells_of_line(lines[start], separator))
            start += 1
            patience -= reader.line_num


def _are_whole_rows(lines: list[str], separator: str, width: int) -> bool:
    """Whether two stray quotes, and not a cell of several lines, have joined these lines."""
    if len(lines) == 1:
        return False
    counts = {line.count(separator) for line in lines if line.strip()}
    if len(counts) > 1 or min(counts) < max(width - 1, 1):
        return False
    return min(counts) > 1 or all(re.match(r"\w*\d{3}", line) for line in lines if line.strip())


def _cells_of_line(line: str, separator: str) -> Iterator[Cell]:
    """Split a line whose quotes do not pair up, so that the fault stays in its own cell."""
    mark = re.escape(separator)
    for match in re.finditer(rf"(?: *{_IN_QUOTES} *|([^{mark}]*)){mark}", line + separator):
        if match[1] is not None:
            yield Cell(match[1].replace('""', '"').strip())
        elif (text := match[2].strip()).startswith('"') and text.count('"') % 2:
            yield Cell(text[1:].strip(), "quote")
        else:
            yield Cell(text)
