"""Printing to any console: results on stdout, everything else on stderr."""

import codecs
import json
import re
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Self

from grader.cli.encoding import prepare_console as prepare_console
from grader.errors import InputError
from grader.workflows.listener import Listener

if TYPE_CHECKING:
    from rich.progress import Progress, TaskID

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def say(text: str = "") -> None:
    print(_CONTROL.sub("?", text))  # a student's answer must not steer the terminal


def tell(text: str) -> None:
    print(_CONTROL.sub("?", text), file=sys.stderr)


def complain(error: InputError) -> None:
    tell(f"Error: {error}")


def say_json(objects: Iterable[object]) -> None:
    escaped = codecs.lookup(sys.stdout.encoding or "ascii").name != "utf-8"
    for one in objects:
        print(json.dumps(one, ensure_ascii=escaped, allow_nan=False))


def say_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        say("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


class Terminal(Listener):
    """Remarks and progress bars on stderr. Use it in a `with` block."""

    def __init__(self) -> None:
        self._bars: Progress | None = None
        self._tasks: dict[str, TaskID] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bars and self._bars.console.is_terminal:
            self._bars.stop()

    def remark(self, text: str) -> None:
        tell(f"Note: {text}")

    def progress(self, what: str, done: int, total: int) -> None:
        if not sys.stderr.isatty():
            return
        if self._bars is None:
            from rich.console import Console
            from rich.progress import MofNCompleteColumn, Progress

            columns = (*Progress.get_default_columns(), MofNCompleteColumn())
            self._bars = Progress(*columns, console=Console(stderr=True), refresh_per_second=4, transient=True)
            self._bars.start()
        if what not in self._tasks:
            self._tasks[what] = self._bars.add_task(what)
        self._bars.update(self._tasks[what], completed=done, total=total)
