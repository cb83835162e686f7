"""The one error that users see: what is wrong, where, and what to do about it."""

import difflib
from collections.abc import Iterable, Sequence
from os import PathLike

MOST_NAMES_LISTED = 20


class InputError(Exception):
    """A fault that the user can mend. The command line prints it without a traceback."""

    def __init__(self, fault: str, file: str | PathLike[str] = "", place: str = "", remedy: str = "") -> None:
        super().__init__(fault, file, place, remedy)
        self.fault, self.file, self.place, self.remedy = fault, str(file), place, remedy

    def __str__(self) -> str:
        where = ", ".join(filter(None, (self.file, self.place)))
        what = f"{where}: {self.fault}" if where else self.fault
        return f"{what.rstrip('.')}. {self.remedy}".rstrip()


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for a misspelt name: the nearest known one, or else the choices when they are few."""
    names = list(known)
    by_lower_case = {name.lower(): name for name in names}
    if nearest := difflib.get_close_matches(word.lower(), by_lower_case, n=1):
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    return f"Use one of: {', '.join(names)}." if 0 < len(names) <= MOST_NAMES_LISTED else ""


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def first_few(names: Sequence[str], most: int = 5) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
