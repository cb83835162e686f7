"""Printing to any console: results on stdout, everything else on stderr."""

import codecs
import json
import re
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Self

from grader.cli.encoding import prepare_console as prepare_console
from grader.cli.floods import FIRST_FEW, likeness, worth_printing
from grader.errors import InputError
from grader.files.language import spoken
from grader.messages import Message
from grader.workflows.listener import Listener

if TYPE_CHECKING:
    from rich.progress import Progress, TaskID

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _printable(text: str) -> str:
    return _CONTROL.sub("?", spoken(text))  # a student's answer must not steer the terminal


def say(text: str = "") -> None:
    print(_printable(text))


def say_lines(lines: Iterable[Message]) -> None:
    for line in lines:
        say(line)


def tell(text: str) -> None:
    print(_printable(text), file=sys.stderr)


def complain(error: InputError) -> None:
    tell(Message("Error: {error}", error=error.message))


def say_json(objects: Iterable[object]) -> None:
    escaped = sys.platform == "win32" or codecs.lookup(sys.stdout.encoding or "ascii").name != "utf-8"
    for one in objects:
        print(json.dumps(one, ensure_ascii=escaped, allow_nan=False))


def say_table(rows: Sequence[Sequence[str]]) -> None:
    rows = [[spoken(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        say("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def _saved(notes: Iterable[Message]) -> str | None:
    """The name of a new temporary file that holds them, if one can be written."""
    from tempfile import NamedTemporaryFile

    try:
        with NamedTemporaryFile(
            "w", encoding="utf-8-sig", errors="replace", prefix="sbornik-notes-", suffix=".txt", delete=False
        ) as file:
            file.writelines(f"{_printable(note)}\n" for note in notes)
    except OSError:
        return None
    return file.name


class Terminal(Listener):
    """Remarks and progress bars on stderr. Use it in a `with` block."""

    def __init__(self) -> None:
        self._bars: Progress | None = None
        self._tasks: dict[str, TaskID] = {}
        self._notes: list[Message] = []
        self._kinds: list[str] = []
        self._counts = Counter[str]()
        self._held: list[int] = []  # places in `_notes`

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bars and self._bars.console.is_terminal:
            self._bars.stop()
        if self._held:
            self._tell_held()

    def remark(self, text: str) -> None:
        """After the first few of a kind, the rest wait until it is known whether they are a flood."""
        note = Message("Note: {text}", text=text)
        self._counts[kind := likeness(text)] += 1
        if self._counts[kind] > FIRST_FEW:
            self._held.append(len(self._notes))
        else:
            tell(note)
        self._notes.append(note)
        self._kinds.append(kind)

    def _tell_held(self) -> None:
        wanted = worth_printing(self._kinds)
        file = None if all(wanted) else _saved(self._notes)
        for place in self._held:
            if wanted[place] or not file:
                tell(self._notes[place])
        if file:
            count = wanted.count(False)
            tell(Message("Note: {count} more like those above. All the notes are in {file}", count=count, file=file))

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
            self._tasks[what] = self._bars.add_task(spoken(what))
        self._bars.update(self._tasks[what], completed=done, total=total)
