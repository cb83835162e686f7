"""Answers in a table with a row per student or a row per answer."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.classroom import Notice, Typed
from grader.errors import first_few
from grader.messages import Message, joined
from grader.tables.cells import Cell, Row, column_letter, said_of
from grader.tables.components import combined, split_in
from grader.tables.damage import typed_answer
from grader.tables.hand_ins import HandIn, in_order_of_time, not_imported
from grader.tables.header_units import unit_spellings, units_over
from grader.tables.labels import read_labels
from grader.tables.layout import Layout
from grader.tables.spelling import INVISIBLE, number_among_words, shortened, tidy, without_number_words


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
        self._report_hidden_rows(layout, rows)

    def hand_ins(self) -> list[HandIn]:
        """Oldest first."""
        hand_ins, notices = in_order_of_time(self._hand_ins, self._times, self.path)
        self.notices += notices
        return hand_ins

    def _add_row_per_student(self, layout: Layout, rows: list[Row]) -> None:
        hand_ins = [self._open(layout, row) for row in rows]
        for label in self.labels:
            own = layout.columns.get(label, [])
            headers = [layout.header.cell(column) for column in own]
            split = split_in([header.text for header in headers])
            overridden = []
            for row, hand_in in zip(rows, hand_ins, strict=True) if own else ():
                typed = [_typed(row.cell(column)) for column in own]
                if filled := [one for one in typed if one.text]:
                    hand_in.answers[label] = combined(split, typed) if split else filled[-1]
                    hand_in.units[label] = units_over(headers, typed, split)
                    overridden += [(_student(layout, row), one.text) for one in filled if one != filled[-1]]
            if len(own) > 1 and not split:
                letters = [column_letter(layout.left + column) for column in own]
                text = Message(
                    "columns {columns} and {last} are all {label}; the last one that is filled counts.",
                    columns=", ".join(letters[:-1]),
                    last=letters[-1],
                    label=label,
                )
                self._notice(layout, layout.header, text, not_imported(overridden) if overridden else "")

    def _add_row_per_answer(self, layout: Layout, rows: list[Row]) -> None:
        by_student = defaultdict(list)
        for row in rows:
            if _typed(layout.cell(row, "answer")).text:
                by_student[tuple(_who(layout, row).values())].append(row)
        labels = {}
        for own in by_student.values():
            texts = [_label_text(layout, row) for row in own]
            for row, text, reading in zip(own, texts, read_labels(texts, self.labels), strict=True):
                labels[row.number] = reading.label
                if not reading.label:
                    lost = not_imported([(_student(layout, row), layout.cell(row, "answer").text)])
                    self._notice(
                        layout, row, Message("'{text}' is no label.", text=shortened(text)), reading.hint, lost
                    )
        self._group(layout, [(row, labels[row.number]) for row in rows if labels.get(row.number)])

    def _group(self, layout: Layout, labelled: list[tuple[Row, str]]) -> None:
        """A student's rows make one hand-in, until a label comes again other than as the answer's second half."""
        open_hand_ins: dict[tuple[object, ...], HandIn] = {}
        earlier: dict[tuple[object, ...], Row] = {}
        headers = [layout.header.cell(column) for column in layout.columns["answer"]]
        columns = split_in([header.text for header in headers])
        for row, label in labelled:
            key = (layout.cell(row, "time"), *_who(layout, row).values())
            pieces = [_typed(row.cell(column)) for column in layout.columns["answer"]]
            typed = combined(columns, pieces) if columns else typed_answer(layout.cell(row, "answer"))
            # Of answer columns that are no pieces, the first one filled counts.
            units = units_over(headers, pieces, columns) if columns else units_over(headers[::-1], pieces[::-1], None)
            units += unit_spellings(Cell(_label_text(layout, row)))
            is_again = key in open_hand_ins and label in open_hand_ins[key].answers
            first = earlier.pop((*key, label), None) if is_again else None
            if first and (split := split_in([_label_text(layout, first), _label_text(layout, row)])):
                typed = combined(split, [open_hand_ins[key].answers[label], typed])
                units = sum(((open_hand_ins[key].units[label], units)[index] for index in split.sized), ())
            else:
                earlier[*key, label] = row
                if is_again or key not in open_hand_ins:
                    open_hand_ins[key] = self._open(layout, row)
            open_hand_ins[key].answers[label] = typed
            open_hand_ins[key].units[label] = units

    def _open(self, layout: Layout, row: Row) -> HandIn:
        self._hand_ins.append(HandIn(joined((self.path.name, layout.grid.place(row)), ", "), _who(layout, row)))
        self._times.append(layout.cell(row, "time"))
        return self._hand_ins[-1]

    def _rejoined(self, layout: Layout, row: Row) -> Row:
        """A row with too many cells, its split numbers joined where only one way fits, and its answers in doubt."""
        answers = (own[0] for meaning, own in layout.columns.items() if meaning in (*self.labels, "answer"))
        cells = list(row.cells)
        splits = list(_possible_splits(row, min(answers, default=len(cells)))) if layout.grid.separator == "," else []
        if len(splits) == len(cells) - len(layout.header.cells):
            for column in reversed(splits):
                cells[column : column + 2] = [Cell(f"{cells[column].text},{cells[column + 1].text}")]
        text = Message(
            "more cells than the header has, so its answers wait for you. "
            'Put quotes round values with a comma ("1,5"), or save the table as .xlsx. Row: {line}',
            line=layout.grid.separator.join(row.texts),
        )
        self._notice(layout, row, text)
        return Row(row.number, [cell._replace(doubt="split") for cell in cells])

    def _report_unknown_columns(self, layout: Layout, rows: list[Row]) -> None:
        unused = () if has_row_per_answer(layout) else ("label", "answer")
        used = {column for meaning, own in layout.columns.items() for column in own if meaning not in unused}
        for column in sorted(set(range(max((len(row.cells) for row in rows), default=0))) - used):
            values = [(_student(layout, row), text) for row in rows if (text := row.cell(column).text)]
            header, letter = layout.header.cell(column).text, column_letter(layout.left + column)
            if values and header:
                fault = Message("column {letter}, '{header}', is not known.", letter=letter, header=shortened(header))
                remedy = Message(
                    "If it holds answers, give their label with --column '{header}=LABEL'.", header=tidy(header)
                )
                self._notice(layout, layout.header, fault, layout.unknown.get(column, ""), remedy, not_imported(values))
            elif values:
                fault = Message(
                    "column {letter} has no header. If it holds answers, head it with their label.", letter=letter
                )
                self._notice(layout, layout.header, fault, not_imported(values))

    def _report_hidden_rows(self, layout: Layout, rows: list[Row]) -> None:
        columns = [column for meaning in (*self.labels, "answer") for column in layout.columns.get(meaning, ())]
        hidden = [row for row in rows if row.number in layout.grid.hidden_rows]
        if answered := [row for row in hidden if any(row.cell(column).text for column in columns)]:
            names = first_few(list(dict.fromkeys(_student(layout, row) for row in answered)), 30)
            text = Message(
                "answers in hidden rows are imported too: {names}. Delete the rows that should not count.", names=names
            )
            self._notice(layout, answered[0], text)

    def _notice(self, layout: Layout, row: Row, *sentences: str) -> None:
        self.notices.append(Notice(said_of(self.path, layout.grid.place(row), *sentences)))


def _typed(cell: Cell) -> Typed:
    return typed_answer(cell) if INVISIBLE.sub("", cell.text).strip("' ") else Typed("")


def _label_text(layout: Layout, row: Row) -> str:
    """The problem and its part may have a column each."""
    return " ".join(row.cell(column).text for column in reversed(layout.columns["label"]))


def _who(layout: Layout, row: Row) -> dict[str, str]:
    number, name = layout.text(row, "number"), layout.name(row)
    if not (number and name) and "@" not in number + name and (found := number_among_words(number or name)):
        words = [word for word in re.findall(r"[^\W\d]{2,}", without_number_words(number or name)) if word.istitle()]
        number, name = number or found, " ".join(words) if len(words) > 1 else ""  # both in one cell
    return {"number": number, "email": layout.email(row), "code": layout.text(row, "code"), "name": name}


def _student(layout: Layout, row: Row) -> str:
    return next(filter(None, _who(layout, row).values()), "") or Message("row {number}", number=row.number)


def _possible_splits(row: Row, first: int) -> Iterator[int]:
    texts = row.texts
    for column in range(first, len(texts) - 1):
        if re.search(r"(?<![\d.])\d+$", texts[column][-40:]) and re.match(r"\d+(?![\d.])", texts[column + 1]):
            yield column
