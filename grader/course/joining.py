"""Who in a run is who in the course."""

from collections import defaultdict
from collections.abc import Iterable

from grader.classroom import Person
from grader.tables.names import is_name_of
from grader.tables.spelling import folded, number_key


class Directory:
    """Finds people by faculty number or e-mail, and never guesses between two."""

    def __init__(self, people: Iterable[Person] = ()) -> None:
        self._under: dict[tuple[str, str], list[Person]] = defaultdict(list)
        for person in people:
            self.add(person)

    def add(self, person: Person) -> None:
        keys = {("exact", folded(person.id)), ("number", number_key(person.id)), ("email", email_of(person))}
        for key in keys | {("former", number_key(former)) for former in person.former_ids}:
            self._under[key].append(person)

    def find(self, other: Person) -> Person | None:
        """Where the number and the e-mail point to two people, as after numbers were exchanged, the name decides."""
        by_number = self._only("exact", folded(other.id)) or self._only("number", number_key(other.id))
        if by_number and by_number.name == other.name:
            return by_number
        formerly = [
            self._only("former", number_key(other.id)),
            *(self._only("number", number_key(one)) for one in other.former_ids),
        ]
        found = [one for one in (by_number, self._only("email", email_of(other)), *formerly) if one]
        return next((one for one in found if is_name_of(other.name, one.name)), found[0] if found else None)

    def _only(self, kind: str, key: str) -> Person | None:
        found = self._under.get((kind, key), ()) if key else ()
        return found[0] if len(found) == 1 else None


def email_of(person: Person) -> str:
    return (person.email or person.id * ("@" in person.id)).lower()
