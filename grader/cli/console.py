"""Printing to any console: results on stdout, everything else on stderr."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Self

from grader.errors import InputError
from grader.workflows.listener import Listener

if TYPE_CHECKING:
    from rich.progress import Progress, TaskID

_STAND_INS = {"Ω": "Ohm", "−": "-", "∠": "<", "·": "*", "∞": "inf", "→": "->", "…": "...", "√": "sqrt", "≈": "~"}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def prepare_console() -> None:
    """A console that is not UTF-8 gets a readable stand-in for each character that it lacks."""
    codecs.register_error("stand-in", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="stand-in")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        word = name.split()[-1]
        plain = word.title() if "CAPITAL" in name else word.lower()
    else:
        plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _STAND_INS.get(character) or plain or ("" if unicodedata.combining(character) else "?"), error.start + 1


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
