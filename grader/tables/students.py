"""Which student a row of a table belongs to."""

import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from grader.classroom import Notice, Person
from grader.messages import Message, joined
from grader.tables.labels import did_you_mean
from grader.tables.spelling import (
    faculty_number,
    folded,
    is_shortened,
    name_words,
    number_among_words,
    number_key,
    shortened,
    tidy,
)

_MOST_SLOW_SEARCHES = 20  # a file of another class would otherwise compare everyone with everyone
_LONGEST_KEY = 80


class Found(NamedTuple):
    person: Person | None
    notice: Notice | None = None  # always there when `person` is not


class StudentFinder:
    def __init__(self, people: Sequence[Person]) -> None:
        self._people = people
        self._by_number = _index(people, lambda person: [folded(person.id)])
        self._by_digits = _index(people, lambda person: [number_key(person.id)])
        self._by_former = _index(people, lambda person: [number_key(former) for former in person.former_ids])
        self._by_email = _index(people, lambda person: [folded(person.email), folded(person.id) * ("@" in person.id)])
        self._by_code = _index(people, lambda person: [_code_key(person.code)])
        self._by_name = _index(people, lambda person: [_name_key(name_words(person.name))])
        self._by_outer_names = _index(people, lambda person: [_outer_key(name_words(person.name))])
        self._slow_searches = 0

    def find(self, number: str = "", email: str = "", code: str = "", name: str = "", place: str = "") -> Found:
        """The student of a row. `place`, such as "answers.csv, row 4", opens the notice."""
        person, remark, needs_decision = self._identify(self._bare_number(number), email, code, name)
        if not remark:
            return Found(person)
        return Found(person, Notice(joined((place, remark), ": "), person.id if person else "", needs_decision))

    def _bare_number(self, text: str) -> str:
        """The number in "фн 012345" or "012345, гр. 41". Any other text stays as it was typed."""
        whole = faculty_number(text)
        if number_key(whole) in self._by_digits or "@" in text or is_shortened(whole):
            return whole
        return number_among_words(text) or (tidy(text) if re.search(r"[^\W\d]{4}", text) else whole)

    def _identify(self, number: str, email: str, code: str, name: str) -> tuple[Person | None, str, bool]:
        key = folded(number)
        exact = _only(self._by_number.get(key))
        by_digits = _only(self._by_digits.get(number_key(number)))
        by_number = exact or by_digits or _only(self._by_former.get(number_key(number)))
        by_email = _only(self._by_email.get(folded(email or number)))
        by_code = _only(self._by_code.get(_code_key(code or number)))
        namesakes = self._named(name)
        person = by_number or by_email or by_code
        if person is None:
            if not number and len(namesakes) == 1:
                if not email and not code:
                    return namesakes[0], "", False
                said = shortened(email or code)
                remark = Message(
                    "'{said}' is unknown; taken as {student} by name.", said=said, student=_shown(namesakes[0])
                )
                return namesakes[0], remark, True
            return None, self._unknown(number, email, code, name), True
        # One mistyped digit must not put these answers in place of a classmate's.
        rival = by_email if email and by_email not in (None, person) else None
        if namesakes and not _name_fits(name, person):
            rival = namesakes[0]
        if rival:
            remark = Message(
                "'{said}' belongs to {student}, but the name or e-mail is that of {other}. "
                "Correct the one that is wrong and import the file again.",
                said=number if by_number else email or code,
                student=_shown(person),
                other=_shown(rival),
            )
            return None, remark, True
        if code and by_code not in (None, person):
            remark = Message(
                "{student} gives the variant code of {other}. Check whose sheet it is.",
                student=_shown(person),
                other=_shown(by_code),
            )
            return person, remark, True
        taken = {"number": shortened(number), "student": _shown(person)}
        if by_digits and not exact:
            return (
                person,
                Message("'{number}' differs from the class list in its leading zeros; taken as {student}.", **taken),
                False,
            )
        if not number or by_number or not (email or code) or "@" in person.id:
            return person, "", False
        if by_email:
            return (
                person,
                Message("'{number}' is not in the class list; taken as {student} by the e-mail.", **taken),
                True,
            )
        return (
            person,
            Message("'{number}' is not in the class list; taken as {student} by the variant code.", **taken),
            True,
        )

    def _named(self, name: str) -> list[Person]:
        """Who has this name, in any order of its words, with or without the middle one."""
        words = name_words(name)
        whole = self._by_name.get(_name_key(words))
        if whole or len(words) < 2:
            return whole or []
        return (self._by_outer_names if len(words) == 2 else self._by_name).get(_outer_key(words), [])

    def _unknown(self, number: str, email: str, code: str, name: str) -> str:
        said = ", ".join(shortened(text) for text in (number, email, code, name) if text)
        if not said:
            return Message("no student is named. Add the faculty number and import the file again.")
        namesakes = self._named(name)
        if is_shortened(number):
            fault = Message(
                "Excel has cut the faculty number to '{number}' (format its column as text).", number=number
            )
        elif len(namesakes) > 1 and not number:
            fault = Message("'{said}' fits {count} students.", said=said, count=len(namesakes))
        else:
            fault = Message("'{said}' is not in the class list.", said=said)
        near = namesakes or self._nearest(folded(number), folded(email), _code_key(code), _name_key(name_words(name)))
        remedy = Message("Correct it, or add the student to the class list, and import the file again.")
        return joined((fault, did_you_mean([_shown(person) for person in near[:3]]), remedy))

    def _nearest(self, *keys: str) -> list[Person]:
        indexes = (self._by_number, self._by_email, self._by_code, self._by_name)
        given = [(key[:_LONGEST_KEY], index) for key, index in zip(keys, indexes, strict=True) if key]
        for key, _ in given:
            if near := [person for slip in _slips(key) for person in self._by_slip.get(slip, [])]:
                return list(dict.fromkeys(near))
        self._slow_searches += 1
        for key, index in given if self._slow_searches <= _MOST_SLOW_SEARCHES else []:
            if close := difflib.get_close_matches(key, index, n=1, cutoff=0.65):
                return index[close[0]]
        return []

    @cached_property
    def _by_slip(self) -> dict[str, list[Person]]:
        def slips(person: Person) -> list[str]:
            keys = (folded(person.id), folded(person.email), _code_key(person.code), _name_key(name_words(person.name)))
            return [slip for key in keys for slip in _slips(key)]

        return _index(self._people, slips)


def _index(people: Iterable[Person], keys: Callable[[Person], list[str]]) -> dict[str, list[Person]]:
    index = defaultdict(list)
    for person in people:
        for key in set(keys(person)) - {""}:
            index[key].append(person)
    return dict(index)


def _slips(key: str) -> list[str]:
    """A key whole and less each character: two keys one typing slip apart share one of these."""
    return [key, *(key[:index] + key[index + 1 :] for index in reversed(range(len(key))))]


def _only(people: list[Person] | None) -> Person | None:
    return people[0] if people and len(people) == 1 else None


def _code_key(code: str) -> str:
    return re.sub(r"\W", "", folded(code))


def _name_key(words: list[str]) -> str:
    return " ".join(sorted(words))


def _outer_key(words: list[str]) -> str:
    return _name_key([words[0], words[-1]]) if len(words) > 1 else ""


def _name_fits(name: str, person: Person) -> bool:
    given, own = set(name_words(name)), set(name_words(person.name))
    return given <= own or own <= given


def _shown(person: Person | None) -> str:
    return f"{person.id} ({person.name})" if person and person.name else person.id if person else ""
