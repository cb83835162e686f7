"""Bringing a run's class into line with a class list. A student is a person, not a spelling of a number."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from grader.classroom import Person
from grader.course.joining import email_of
from grader.errors import first_few
from grader.messages import Message
from grader.record.database import Record
from grader.record.students import enrol, people, renumber
from grader.tables.names import is_name_of
from grader.tables.spelling import folded, name_words, number_key

_ALIKE_BUT_FOR_A_SLIP = 0.75


def enrol_class(record: Record, roster: Sequence[Person]) -> list[Message]:
    """Inside a transaction. Returns remarks."""
    remarks: list[Message] = []
    respelt, corrected, everyone = {}, {}, people(record, also_removed=True)
    # A nameless sheet keeps its owner when the sheets are built again.
    former = {old: person for person in everyone for old in person.former_ids}
    current = {person.id for person in everyone}
    roster = [one if one.name or one.id in current else former.get(one.id, one) for one in roster]
    roster = list({person.id: person for person in roster}.values())
    for listed, known in same_people(
        roster, everyone, {one.id for one in everyone} - {one.id for one in people(record)}
    ):
        names = {"listed": listed.id, "known": known.id, "name": known.name or listed.name}
        if is_respelt(listed, known):
            respelt[listed.id] = known.id
            remarks.append(
                Message("'{listed}' in the class list is taken as {known} ({name}), who has a sheet already.", **names)
            )
        else:
            corrected[known.id] = listed.id
            remarks.append(
                Message("{known} ({name}) is now {listed}, with the same variant, link and answers.", **names)
            )
    if corrected:
        renumber(record, corrected)
    roster = [replace(person, id=respelt.get(person.id, person.id)) for person in roster]
    enrol(record, record.fact("secret") or "", roster)
    listed_ids = {person.id for person in roster}
    if missing := [person.id for person in people(record) if person.id not in listed_ids]:
        remarks.append(
            Message(
                "Not in this class list, but kept: {students}. 'sbornik override --remove' takes a student out.",
                students=first_few(missing),
            )
        )
    return remarks


def same_people(
    roster: Sequence[Person], known: Sequence[Person], left: Collection[str] = ()
) -> list[tuple[Person, Person]]:
    """Each listed person who is known under another number, with who they are known as."""
    pairs = {
        listed.id: (listed, old)
        for listed, old in _sharing(email_of, roster, known)
        if listed.id != old.id and (is_name_of(listed.name, old.name) or _has_one_new_word(listed, old))
    }
    known_ids, listed_ids = {person.id for person in known}, {person.id for person in roster}
    is_whole_class = 2 * len(known_ids & listed_ids) >= len(known_ids)
    holders = {person.id: person for person in known}
    staying = {one.id for one in roster if one.id in holders and _may_be(one, holders[one.id])}
    for key in (lambda person: number_key(person.id), _name):
        taken = {old.id for _, old in pairs.values()}
        new = [person for person in roster if person.id not in staying and person.id not in pairs]
        gone = [person for person in known if person.id not in staying and person.id not in taken]
        pairs |= {
            one.id: (one, old)
            for one, old in _sharing(key, new, gone)
            if one.id != old.id and _is_plainly(one, old, is_whole_class and old.id not in left)
        }
    # A number is free only if its holder moves too.
    while blocked := [new for new in pairs if new in known_ids - {old.id for _, old in pairs.values()}]:
        del pairs[blocked[0]]
    return list(pairs.values())


def _sharing(
    key: Callable[[Person], str], ours: Sequence[Person], theirs: Sequence[Person]
) -> Iterator[tuple[Person, Person]]:
    """The pairs who alone have one key."""
    counts = [Counter(map(key, side)) for side in (ours, theirs)]
    by_key = {key(person): person for person in theirs}
    return ((one, by_key[own]) for one in ours if (own := key(one)) and counts[0][own] == counts[1][own] == 1)


def _may_be(listed: Person, holder: Person) -> bool:
    return (bool(email_of(listed)) and email_of(listed) == email_of(holder)) or is_name_of(listed.name, holder.name)


def _is_plainly(listed: Person, known: Person, is_whole_class: bool) -> bool:
    """Without an e-mail to go by. A short list of latecomers may well hold somebody's namesake."""
    if folded(listed.id) == folded(known.id):
        return True
    is_near = SequenceMatcher(None, number_key(listed.id), number_key(known.id)).ratio() >= _ALIKE_BUT_FOR_A_SLIP
    has_other_email = email_of(listed) and email_of(known) and number_key(listed.id) != number_key(known.id)
    return _name(listed) == _name(known) and not has_other_email and (is_near or is_whole_class)


def _has_one_new_word(listed: Person, known: Person) -> bool:
    """As when the name was misspelt too, or has changed with a marriage."""
    ours, theirs = set(name_words(listed.name)), set(name_words(known.name))
    return len(ours & theirs) >= 2 and len(ours - theirs) == 1


def is_respelt(listed: Person, known: Person) -> bool:
    """Excel dropped the leading zeros, or this list has only e-mails. Zeros that were put back are a correction."""
    has_lost_zeros = number_key(listed.id) == number_key(known.id) and len(listed.id) <= len(known.id)
    return has_lost_zeros or ("@" in listed.id and "@" not in known.id)


def _name(person: Person) -> str:
    return " ".join(sorted(name_words(person.name)))
