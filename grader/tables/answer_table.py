"""Answers in a table with a row per student or a row per answer."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from grader.classroom import Notice
from grader.tables.cells import Cell, Row
from grader.tables.damage import typed_answer
from grader.tables.hand_ins import HandIn, oldest_first, quoted
from grader.tables.labels import read_labels
from grader.tables.layout import Layout
from grader.tables.spelling import INVISIBLE, shortened, tidy
from grader.tables.times import readings


def has_row_per_answer(layout: Layout) -> bool:
    return "label" in layout.columns and "answer" in layout.columns


class AnswerTable:
    """Collects the hand-ins of a file's sheets."""

    def __init__(self, path: Path, labels: Sequence[str]) -> None:
        self.path, self.labels = path, labels
        self.notices: list[Notice] = []
        self._hand_ins: list[HandIn] = []
        self._times: list[Cell] = []

    def add_sheet(self, layout: Layout) -> None:
        overfull = layout.grid.overfull_rows(layout.header)
        rows = [self._rejoined(layout, row) if row.number in overfull else row for row in layout.body]
        self._report_unknown_columns(layout, [row for row in rows if row.number not in overfull])
        if has_row_per_answer(layout):
            self._add_row_per_answer(layout, rows)
        else:
            self._add_row_per_student(layout, rows)

    def hand_ins(self) -> list[HandIn]:
        """Oldest first."""
        moments, *other = readings(self._times)
        order = oldest_first(moments)
        for hand_in, cell, moment in zip(self._hand_ins, self._times, moments, strict=True):
            if cell.text and not moment:
                text = f"the time '{shortened(cell.text)}' is not understood, so the order of the rows counts."
                self.notices.append(Notice(f"{hand_in.place}: {text} Write it as 2026-05-01 14:30."))
                break
        if other:
            text = "its dates could be day/month or month/day, so both readings are kept"
            if oldest_first(other[0]) != order:
                order, text = list(range(len(order))), f"{text} and the order of the rows counts"
            self.notices.append(Notice(f"{self.path.name}: {text}. Download it as .xlsx to be sure.", "", False))
        second = other[0] if other else moments
        return [
            replace(self._hand_ins[at], when=moments[at], or_when=None if second[at] == moments[at] else second[at])
            for at in order
        ]

    def _add_row_per_student(self, layout: Layout, rows: list[Row]) -> None:
        columns = [(label, column) for label in self.labels for column in layout.columns.get(label, ())]
        overridden = defaultdict(list)
        for row in rows:
            hand_in = self._open(layout, row)
            for label, column in columns:
                if _is_filled(cell := row.cell(column)):
                    typed, earlier = typed_answer(cell), hand_in.answers.get(label)
                    if earlier and earlier != typed:
                        overridden[label].append((_student(layout, row), earlier.text))
                    hand_in.answers[label] = typed
        for label in self.labels:
            if len(own := layout.columns.get(label, ())) > 1:
                text = f"columns {' and '.join(map(_letter, own))} are all {label}; the last one that is filled counts."
                lost = f" Not imported: {quoted(overridden[label])}" if overridden[label] else ""
                self._notice(layout, layout.header, text + lost)

    def _add_row_per_answer(self, layout: Layout, rows: list[Row]) -> None:
        by_student = defaultdict(list)
        for row in rows:
            if _is_filled(layout.cell(row, "answer")):
                by_student[tuple(_who(layout, row).values())].append(row)
        labels = {}
        for own in by_student.values():
            # The problem and its part may have a column each.
            texts = [" ".join(row.cell(column).text for column in reversed(layout.columns["label"])) for row in own]
            for row, text, reading in zip(own, texts, read_labels(texts, self.labels), strict=True):
                labels[row.number] = reading.label
                if not reading.label:
                    lost = quoted([(_student(layout, row), layout.cell(row, "answer").text)])
                    self._notice(layout, row, f"'{shortened(text)}' is no label.{reading.hint} Not imported: {lost}")
        self._group(layout, [(row, labels[row.number]) for row in rows if labels.get(row.number)])

    def _group(self, layout: Layout, labelled: list[tuple[Row, str]]) -> None:
        """A student's rows make one hand-in, until a label comes again."""
        open_hand_ins: dict[tuple[object, ...], HandIn] = {}
        for row, label in labelled:
            key = (layout.cell(row, "time"), *_who(layout, row).values())
            if key not in open_hand_ins or label in open_hand_ins[key].answers:
                open_hand_ins[key] = self._open(layout, row)
            open_hand_ins[key].answers[label] = typed_answer(layout.cell(row, "answer"))

    def _open(self, layout: Layout, row: Row) -> HandIn:
        self._hand_ins.append(HandIn(f"{self.path.name}, {layout.grid.place(row)}", _who(layout, row)))
        self._times.append(layout.cell(row, "time"))
        return self._hand_ins[-1]

    def _rejoined(self, layout: Layout, row: Row) -> Row:
        """A row with too many cells, its split numbers joined where only one way fits, and its answers in doubt."""
        first = min(own[0] for meaning, own in layout.columns.items() if meaning in (*self.labels, "answer"))
        cells = list(row.cells)
        splits = list(_possible_splits(row, first)) if layout.grid.separator == "," else []
        if len(splits) == len(cells) - len(layout.header.cells):
            for column in reversed(splits):
                cells[column : column + 2] = [Cell(f"{cells[column].text},{cells[column + 1].text}")]
        remedy = 'Put quotes round values with a comma ("1,5"), or save the table as .xlsx.'
        line = layout.grid.separator.join(row.texts)
        self._notice(layout, row, f"more cells than the header has, so its answers wait for you. {remedy} Row: {line}")
        return Row(row.number, [cell._replace(doubt="split") for cell in cells])

    def _report_unknown_columns(self, layout: Layout, rows: list[Row]) -> None:
        unused = () if has_row_per_answer(layout) else ("label", "answer")
        used = {column for meaning, own in layout.columns.items() for column in own if meaning not in unused}
        for column in sorted(set(range(max((len(row.cells) for row in rows), default=0))) - used):
            values = [(_student(layout, row), text) for row in rows if (text := row.cell(column).text)]
            header = layout.header.cell(column).text
            if values and header:
                fault = (
                    f"column {_letter(column)}, '{shortened(header)}', is not known.{layout.unknown.get(column, '')}"
                )
                remedy = f"If it holds answers, give their label with --column '{tidy(header)}=LABEL'."
                self._notice(layout, layout.header, f"{fault} {remedy} Not imported: {quoted(values)}")
            elif values:
                fault = f"column {_letter(column)} has no header. If it holds answers, head it with their label."
                self._notice(layout, layout.header, f"{fault} Not imported: {quoted(values)}")

    def _notice(self, layout: Layout, row: Row, text: str) -> None:
        self.notices.append(Notice(f"{self.path.name}, {layout.grid.place(row)}: {text}"))


def _is_filled(cell: Cell) -> bool:
    return bool(INVISIBLE.sub("", cell.text).strip("' "))


def _who(layout: Layout, row: Row) -> dict[str, str]:
    number, code = layout.text(row, "number"), layout.text(row, "code")
    return {"number": number, "email": layout.email(row), "code": code, "name": layout.name(row)}


def _student(layout: Layout, row: Row) -> str:
    return next(filter(None, _who(layout, row).values()), f"row {row.number}")


def _possible_splits(row: Row, first: int) -> Iterator[int]:
    texts = row.texts
    for column in range(first, len(texts) - 1):
        if re.search(r"(?<![\d.])\d+$", texts[column][-40:]) and re.match(r"\d+(?![\d.])", texts[column + 1]):
            yield column


def _letter(column: int) -> str:
    """A column's name in a spreadsheet: A to Z, then AA."""
    return (_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
