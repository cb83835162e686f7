"""Going on after a fault in a file, so that its author learns of all of them at once."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from grader.errors import InputError

MOST_FAULTS = 30
Value = TypeVar("Value")


class Faults:
    def __init__(self) -> None:
        self.found: list[InputError] = []

    def add(self, error: InputError) -> None:
        if len(self.found) < MOST_FAULTS and str(error) not in map(str, self.found):
            self.found.append(error)

    @contextmanager
    def noted(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(error)

    def tried(self, make: Callable[[], Value], stand_in: Value) -> Value:
        """What `make` returns, or after a fault something to go on with."""
        with self.noted():
            return make()
        return stand_in
