"""The class, gathered from a file's sheets, with whatever the lecturer should check."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import mode

from grader.classroom import Notice, Person
from grader.errors import InputError, first_few
from grader.messages import Message
from grader.tables.cells import said_of
from grader.tables.class_lists.entries import Entry, Unread, is_person, quoted_row, shape
from grader.tables.class_lists.headed import refuse_spoilt_number
from grader.tables.class_lists.sheet import ListSheet
from grader.tables.class_lists.unread import stray_numbers, unread_notices
from grader.tables.spelling import folded, name_words

_MOST_NAMED = 30
_MOST_REPEATS_NAMED = 5
_YEAR = re.compile(r"20\d\d")


class Register:
    def __init__(self, path: Path, sheets: Sequence[ListSheet]) -> None:
        self.path = path
        self.people: dict[str, Person] = {}
        self.notices: list[Notice] = []
        self._places: dict[str, str] = {}
        self._repeats: list[Notice] = []
        entries = [entry for sheet in sheets for entry in sheet.entries]
        headed = [entry for entry in entries if not entry.is_loose]
        self._has_headed = bool(headed)
        self._shapes = Counter(shape(entry.person.id) for entry in headed or entries)
        self._has_names = 2 * sum(bool(entry.person.name) for entry in entries) > len(entries)
        unread = [self._add_sheet(sheet) for sheet in sheets]
        for sheet, own in zip(sheets, unread, strict=True):
            self.notices += stray_numbers(sheet, own, self.people, self._shapes.most_common(1)[0][0])
        if len(self._repeats) > _MOST_REPEATS_NAMED:
            names = first_few([notice.student for notice in self._repeats])
            text = Message("some students are listed again, and count once: {names}.", names=names)
            self._repeats = [Notice(said_of(path, "", text), needs_decision=False)]
        self.notices += [*self._repeats, *self._lost_zeros()]

    def _add_sheet(self, sheet: ListSheet) -> list[Unread]:
        """Returns what of it was not read."""
        self.notices += sheet.notices
        unread, hidden = list(sheet.unread), []
        is_numbered = any("@" not in entry.person.id for entry in sheet.entries)
        for entry in sheet.entries:
            place, person = sheet.grid.place(entry.row), entry.person
            if entry.is_loose and not self._is_student(entry):
                is_like = not _YEAR.fullmatch(person.id) and (is_person(person.name) or not self._is_odd(person.id))
                unread.append(Unread(entry.row, quoted_row(entry.row), is_like))
                continue
            if entry.is_loose:
                refuse_spoilt_number(person.id, self.path, place)
            for doubt in [*entry.doubts, *self._doubts(entry, is_numbered, sheet.has_key)]:
                self.notices.append(Notice(said_of(self.path, place, doubt), person.id))
            if entry.row.number in sheet.grid.hidden_rows:
                hidden.append(Message("{name} (row {number})", name=person.name or person.id, number=entry.row.number))
            self._add(person, place)
        if hidden:
            text = Message(
                "students in hidden rows are included: {names}. Delete those rows if they are not in the class.",
                names=first_few(hidden, _MOST_NAMED),
            )
            where = Message("sheet '{sheet}'", sheet=sheet.grid.name) if sheet.grid.name else ""
            self.notices.append(Notice(said_of(self.path, where, text)))
        self.notices += unread_notices(sheet, unread)
        return unread

    def _is_odd(self, number: str) -> bool:
        """Whether it is unlike the numbers of the class."""
        own = self._shapes[shape(number)]
        return not own or (not self._has_headed and own == 1 < max(self._shapes.values()))

    def _is_student(self, entry: Entry) -> bool:
        person = entry.person
        if _YEAR.fullmatch(person.id) and self._shapes["0000"] < 3:
            return False
        if self._has_headed:
            return not self._is_odd(person.id) and (is_person(person.name) or not self._has_names)
        return is_person(person.name) or not self._is_odd(person.id)

    def _doubts(self, entry: Entry, is_numbered: bool, has_key: bool) -> Iterator[Message]:
        person = entry.person
        who = person.name or person.email
        if is_numbered and "@" in person.id and person.id == person.email.lower():
            yield Message("{name} has no faculty number, so the e-mail stands for it.", name=who)
        elif entry.is_loose and has_key:
            yield Message(
                "{number} {name} stands outside the table's columns, and is included. Check the number and name.",
                number=person.id,
                name=person.name,
            )
        elif self._has_names and not person.name:
            yield Message("{number} has no name. Add one, or delete the row if it is no student.", number=person.id)
        elif re.search(r"\d", person.id) and self._is_far_off(person.id):
            yield Message("'{number}' is unlike the other faculty numbers. Check it.", number=person.id)

    def _is_far_off(self, number: str) -> bool:
        """Shorter numbers of digits alone are left to `_lost_zeros`."""
        usual, count = self._shapes.most_common(1)[0]
        is_rare = self._shapes[shape(number)] == 1 and count >= 3 and "@" not in usual + number
        return is_rare and not (number.isdecimal() and len(usual) - len(number) == 1)

    def _add(self, person: Person, place: str) -> None:
        key = folded(person.id)
        first = self.people.setdefault(key, person)
        first_place = self._places.setdefault(key, place)
        if first is person:
            return
        names = [sorted(name_words(one.name)) for one in (first, person)]
        emails = {one.email.lower() for one in (first, person)} - {""}
        if names[0] != names[1] or (not names[0] and len(emails) > 1):
            one, other = (one.name or one.email or Message("a nameless student") for one in (first, person))
            fault = Message(
                "{one} and {other} have the same faculty number or e-mail, '{number}'",
                one=one,
                other=other,
                number=person.id,
            )
            places = Message("{first} and {second}", first=first_place, second=place)
            raise InputError(fault, self.path, places, Message("Correct one of them."))
        self.people[key] = replace(first, group=first.group or person.group, email=first.email or person.email)
        text = Message("{number} is listed again; {place} counts.", number=first.id, place=first_place)
        self._repeats.append(Notice(said_of(self.path, place, text), first.id, needs_decision=False))

    def _lost_zeros(self) -> Iterator[Notice]:
        numbers = [key for key in self.people if key.isdecimal()]
        padded = [len(number) for number in numbers if number.startswith("0")]
        length = mode(padded or map(len, numbers)) if numbers else 0
        usual = sum(len(number) == length for number in numbers)
        for number in numbers:
            # Without a zero in sight, only a rare number that is one digit short is suspect.
            short = len(number) < length if padded else len(number) == length - 1 >= 4 and usual >= 0.6 * len(numbers)
            if short and not number.startswith("0"):
                text = Message(
                    "{number} may have lost a leading zero. "
                    "If it is {padded}, format the column as text and correct it.",
                    number=number,
                    padded=number.zfill(length),
                )
                yield Notice(said_of(self.path, self._places[number], text), self.people[number].id)
