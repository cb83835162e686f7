"""The one error that users see: what is wrong, where, and what to do about it."""

import difflib
from collections.abc import Iterable, Sequence
from os import PathLike

from grader.messages import NOTHING, Message, joined

MOST_NAMES_LISTED = 20


class InputError(Exception):
    """A fault that the user can mend. The command line prints it without a traceback."""

    def __init__(self, fault: str, file: str | PathLike[str] = "", place: str = "", remedy: str = "") -> None:
        super().__init__(fault, file, place, remedy)
        self.fault, self.place, self.remedy = fault, place, remedy
        self.file = file if isinstance(file, str) else str(file)

    @property
    def message(self) -> Message:
        what = joined((joined((self.file, self.place), ", "), self.fault), ": ")
        return joined((Message("{what}.", what=what), self.remedy))

    def __str__(self) -> str:
        return str.__str__(self.message)


def nearest(word: str, known: Iterable[str]) -> str:
    """The known name that `word` may be a misspelling of; empty if none is near."""
    by_lower_case = {name.lower(): name for name in known}
    return next((by_lower_case[name] for name in difflib.get_close_matches(word.lower(), by_lower_case, n=1)), "")


def suggest(word: str, known: Iterable[str]) -> Message:
    """A remedy for a misspelt name: the nearest known one, or else the choices when they are few."""
    names = list(known)
    if meant := nearest(word, names):
        return Message("Did you mean '{name}'?", name=meant)
    return Message("Use one of: {names}.", names=", ".join(names)) if 0 < len(names) <= MOST_NAMES_LISTED else NOTHING


def counted(number: int, noun: str) -> Message:
    """The templates are "{number} sheet" and "{number} sheets"."""
    return Message("{number} " + noun + ("" if number == 1 else "s"), number=number)


def first_few(names: Sequence[str], most: int = 5) -> Message:
    listed = joined(names[:most], ", ")
    return Message("{names} and {count} more", names=listed, count=len(names) - most) if len(names) > most else listed
