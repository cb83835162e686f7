"""Everything that one sheet of a class list holds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from grader.classroom import Notice
from grader.messages import Message
from grader.tables.cells import MOST_COLUMNS, Cell, Grid, Row, said_of
from grader.tables.class_lists import teachers
from grader.tables.class_lists.columns import has_key_column, judged, private_columns, without_private_columns
from grader.tables.class_lists.entries import Entry, Unread
from grader.tables.class_lists.groups import (
    Caption,
    bare_captions,
    captions_in,
    fill_down,
    group_alone,
    is_written_once,
    repeat_dittos,
    under_captions,
)
from grader.tables.class_lists.headed import HeadedTable, is_canvas
from grader.tables.class_lists.loose import loose_entries
from grader.tables.headers import UNSURE
from grader.tables.layout import Layout
from grader.tables.sections import Section, SheetReader
from grader.tables.spelling import is_plain_number


def _is_header(meanings: set[str]) -> bool:
    has_name = bool(meanings & {"name", "first-name", "last-name"})
    return bool(meanings & {"number", "email"}) or (has_name and len(meanings) > 1) or meanings == {UNSURE}


class ListSheet:
    def __init__(self, path: Path, grid: Grid, chosen: Mapping[str, str], group: str) -> None:
        """`group` is for students whom nothing on the sheet gives one."""
        self.path, self.grid = path, grid
        self.entries: list[Entry] = []
        self.unread: list[Unread] = []
        self.notices: list[Notice] = []
        self.has_key = False  # whether a header names the faculty number or e-mail
        self.explained_columns: set[int] = set()  # whose numbers are known to be something else
        self._is_chosen = "number" in chosen.values()
        self._captions: dict[int, list[Caption]] = {}
        reader = SheetReader(replace(grid, rows=list(_unstacked(grid.rows))), chosen, (), _is_header)
        for section in reader.sections():
            self._add_section(section, reader.tables(section))
        under_captions(self.entries, self._captions, group)
        last = max((entry.row.number for entry in self.entries), default=0)
        used = {number for number in self._captions if number < last}
        self.unread = [one for one in self.unread if one.is_like_student or one.row.number not in used]

    def _add_section(self, section: Section, tables: Sequence[Layout]) -> None:
        for row in section.header_rows:
            self._add_captions(row.number, [one for one in captions_in(row) if not row.cell(one.column).text.isalpha()])
        if not tables:
            self._add(loose_entries(section.rows), None)
        for table, after in zip(tables, [*tables[1:], None], strict=False):
            layout, remarks = judged(table, self._is_chosen)
            known = (own for meaning, own in layout.columns.items() if meaning in ("email", "ignore", "group"))
            self.explained_columns |= {layout.left + column for column in private_columns(layout).union(*known)}
            if not has_key_column(layout):
                self._add(loose_entries(without_private_columns(layout), layout.left), layout)
                continue
            self.has_key = True
            self._remark(layout.header, *remarks)
            found = list(HeadedTable(layout, self.path, after.left if after else MOST_COLUMNS).entries())
            for number, caption in bare_captions(layout.body, found).items():
                self._add_captions(number, [Caption(layout.left + caption.column, caption.group)])
            self._check(layout, self._add(list(self._without_staff(layout, found)), layout))

    def _add(self, found: Sequence[Entry | Unread], layout: Layout | None) -> list[Entry]:
        left = layout.left if layout else 0
        for one in found:
            captions = self._beside(one, layout) if isinstance(one, Entry) else self._captions_of(one, layout)
            self._add_captions(one.row.number, [Caption(left + column, group) for column, group in captions])
        self.unread += [one for one in found if isinstance(one, Unread)]
        entries = _list_after_list([one for one in found if isinstance(one, Entry)])
        self.entries += entries
        return entries

    def _captions_of(self, unread: Unread, layout: Layout | None) -> list[Caption]:
        row = unread.row
        if layout and sum(map(bool, row.texts)) == 1 and (group := layout.text(row, "group")):
            return captions_in(row) or [Caption(layout.columns["group"][0], group)]
        return captions_in(row)

    def _beside(self, entry: Entry, layout: Layout | None) -> list[Caption]:
        """A caption in a student's own row, in a column without a header."""
        texts = enumerate(entry.row.texts[: entry.columns.start + 1] if entry.is_loose else entry.row.texts)
        unheaded = ((at, text) for at, text in texts if text and not (layout and layout.header.cell(at).text))
        return [Caption(at, group) for at, text in unheaded if (group := group_alone(text))]

    def _add_captions(self, number: int, captions: list[Caption]) -> None:
        if captions:
            self._captions[number] = sorted({*self._captions.get(number, ()), *captions})

    def _without_staff(self, layout: Layout, found: Sequence[Entry | Unread]) -> Iterator[Entry | Unread]:
        column = teachers.role_column(layout)
        for one in found:
            if column is not None and isinstance(one, Entry) and teachers.is_staff(one.row, column):
                who, role = one.person.name or one.person.id, one.row.cell(column).text
                text = Message("{name} has the role '{role}' and is left out.", name=who, role=role)
                self._remark(one.row, text, needs_decision=False)
            else:
                yield one

    def _check(self, layout: Layout, entries: Sequence[Entry]) -> None:
        if not entries:
            return
        if layout.unknown and not any("name" in meaning for meaning in layout.columns):
            text = Message("no column of names was recognised. If there is one, name it with --column 'HEADER=name'.")
            self._remark(None, text)
        if is_canvas(layout) and layout.header.texts.index("ID") in layout.columns.get("number", ()):
            text = Message("it has no faculty numbers or e-mails, so Canvas's own ID stands for them.")
            self._remark(None, text, needs_decision=False)
        repeat_dittos(entries)
        if teachers.is_participants_list(layout):  # where an empty group means none
            people = [entry.person for entry in entries]
            if teachers.role_column(layout) is None and (warning := teachers.teacher_warning(people)):
                self._remark(None, warning)
        elif "group" in layout.columns and not is_canvas(layout):
            self._complete_groups(entries)

    def _complete_groups(self, entries: Sequence[Entry]) -> None:
        if fill_down(entries):
            text = Message("each group is written once, so it is also taken for the students below it.")
            self._remark(None, text, needs_decision=False)
        elif is_written_once(entries):
            text = Message(
                "each group is written once, but not at its first student, so the others have none. "
                "Write the group in every row."
            )
            self._remark(None, text)

    def _remark(self, row: Row | None, *texts: Message, needs_decision: bool = True) -> None:
        place = self.grid.place(row) if row else ""
        self.notices += [Notice(said_of(self.path, place, text), "", needs_decision) for text in texts]


def _list_after_list(entries: Sequence[Entry]) -> list[Entry]:
    """Of lists side by side, the left one whole, and then the next."""
    lists: list[list[Entry]] = []
    for _, in_row in groupby(entries, lambda entry: entry.row):
        for index, entry in enumerate(in_row):
            if index == len(lists):
                lists.append([])
            lists[index].append(entry)
    return [entry for own in lists for entry in own]


def _unstacked(rows: Sequence[Row]) -> Iterator[Row]:
    """A Word table may hold a whole group in one row, a line to a student."""
    for row in rows:
        lines = [text.split("\n") for text in row.texts] if any("\n" in text for text in row.texts) else []
        height = max((len(own) for own in lines if sum(map(is_plain_number, own)) > 1), default=0)
        if not height or any(len(own) not in (1, height) for own in lines):
            yield row
            continue
        if any(len(own) == 1 and " " in own[0] and not group_alone(own[0]) for own in lines):
            yield row  # one student, with two telephones
            continue
        for index in range(height):
            yield Row(row.number, [Cell(own[index % len(own)].strip()) for own in lines])
