"""The course's students, each with one link for the semester."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from grader.classroom import Person
from grader.course.store import Store
from grader.record.links import Link, new_link, typed_code

Pending = Literal["", "new", "changed"]


@dataclass(frozen=True)
class Member:
    key: int
    person: Person
    link: Link
    has_left: bool = False
    pending: Pending = ""  # what the runs have yet to hear of them


def all_members(store: Store) -> list[Member]:
    """By group and faculty number."""
    rows = store.execute("SELECT * FROM members ORDER BY study_group, length(id), id")
    with store.decoding():
        return [
            Member(
                key,
                Person(number, name, group, email, "", tuple(json.loads(former))),
                Link(token, code),
                bool(has_left),
                pending,
            )
            for key, number, name, group, email, former, has_left, pending, token, code in rows
        ]


def follow_class_list(store: Store, roster: Sequence[Person], known_as: Mapping[str, str]) -> None:
    """`known_as` gives the earlier number of each student whose number is new. Nobody's row is ever deleted."""
    with store.transaction():
        known = {member.person.id: member for member in all_members(store)}
        is_first = not known
        for person in roster:
            has_vacated_number = person.id not in known_as and person.id in known_as.values()
            if old := None if has_vacated_number else known.pop(known_as.get(person.id, person.id), None):
                _update(store, old, person)
            else:
                details = (person.id, person.name, person.group, person.email, "" if is_first else "new")
                store.execute("INSERT INTO members VALUES (NULL, ?, ?, ?, ?, '[]', 0, ?, ?, ?)", *details, *new_link())
        leaving = [(member.key,) for member in known.values() if not member.has_left]
        store.execute_many("UPDATE members SET has_left = 1, pending = 'changed' WHERE key = ?", leaving)


def _update(store: Store, old: Member, person: Person) -> None:
    if old.has_left or replace(old.person, former_ids=()) != replace(person, code="", former_ids=()):
        former = [one for one in dict.fromkeys((*old.person.former_ids, old.person.id)) if one != person.id]
        store.execute(
            "UPDATE members SET id = ?, name = ?, study_group = ?, email = ?, former_ids = ?, has_left = 0, "
            "pending = ? WHERE key = ?",
            *(person.id, person.name, person.group, person.email, json.dumps(former)),
            *("new" if old.has_left or old.pending == "new" else "changed", old.key),
        )


def settle(store: Store, members: Sequence[Member]) -> None:
    """The runs have heard of these, as they were then."""
    with store.transaction():
        unchanged = set(members) & set(all_members(store))
        store.execute_many("UPDATE members SET pending = '' WHERE key = ?", [(member.key,) for member in unchanged])


def reissue_link(store: Store, member: Member) -> None:
    store.execute("UPDATE members SET token = ?, code = ? WHERE key = ?", *new_link(), member.key)


def token_for_code(store: Store, typed: str) -> str | None:
    rows = store.execute("SELECT token FROM members WHERE code = ? AND NOT has_left", typed_code(typed))
    return str(rows[0][0]) if rows else None
