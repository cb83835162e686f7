"""The students of a Responses download, who need not be in any class list."""

from collections.abc import Iterable
from dataclasses import replace

from grader.classroom import Person
from grader.lms.downloads import Identity
from grader.tables.spelling import name_words, number_key


class Register:
    """Moodle keeps e-mails unique, but neither ID numbers nor names; two people must never become one."""

    def __init__(self, people: Iterable[Person]) -> None:
        self.people: dict[str, Person] = {}
        self._ids: dict[tuple[str, str], list[str]] = {}
        for person in people:
            self._keep(person)

    def enter(self, who: Identity) -> Person:
        """The known student that this is, or else a new one."""
        person = self._known(who)
        if person is None:
            is_free = who.number and not self._under("number", number_key(who.number))
            person = Person(
                who.number if is_free else who.email.lower() or " ".join(filter(None, (who.number, who.name)))
            )
        return self._keep(replace(person, name=person.name or who.name, email=person.email or who.email))

    def _known(self, who: Identity) -> Person | None:
        if same_email := self._under("email", who.email.lower()):
            return same_email[0]
        for person in self._under("number", number_key(who.number)):
            is_named_alike = len(set(name_words(who.name)) & set(name_words(person.name))) > 1
            if is_named_alike or not (who.email and person.email):
                return person
        namesakes = self._under("name", _name_key(who.name))
        if len(namesakes) != 1 or (who.email and namesakes[0].email):
            return None
        return namesakes[0] if not who.number or namesakes[0].id in (namesakes[0].email.lower(), who.name) else None

    def _under(self, kind: str, key: str) -> list[Person]:
        return [self.people[one] for one in self._ids.get((kind, key), ())] if key else []

    def _keep(self, person: Person) -> Person:
        self.people[person.id] = person
        email = person.email or person.id * ("@" in person.id)
        numbers = [("number", number_key(number)) for number in (person.id, *person.former_ids)]
        for key in (("email", email.lower()), *numbers, ("name", _name_key(person.name))):
            if person.id not in self._ids.setdefault(key, []):
                self._ids[key].append(person.id)
        return person


def _name_key(name: str) -> str:
    """Without the middle name, which Moodle seldom has."""
    words = name_words(name)
    return " ".join(sorted({*words[:1], *words[-1:]}))
