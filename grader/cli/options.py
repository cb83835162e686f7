"""Arguments and options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.errors import InputError
from grader.messages import Message

Commands = dict[str, Callable[..., None]]  # by name, in the order of --help

ProblemName = Annotated[str, Argument(metavar="PROBLEM", help="A problem's id, or its file.")]
AssignmentFile = Annotated[Path, Argument(metavar="ASSIGNMENT", help="The assignment's YAML file.")]
RunFolder = Annotated[Path, Argument(metavar="DIR", help="The folder that 'build' wrote.")]
Seed = Annotated[int, Option(help="Picks the variant; the same seed gives the same one.")]
Settings = Annotated[
    list[str] | None, Option("--set", metavar="NAME=TEXT", help="Fix a given, as in 'f=100 MHz'. Repeatable.")
]
Columns = Annotated[
    list[str] | None,
    Option(
        "--column",
        metavar="HEADER=MEANING",
        help="Say what a column holds: number, name, group, email, code, time, ignore, or a label such as 1а.",
    ),
]
AsJson = Annotated[bool, Option("--json", help="Print one JSON object per line.")]
NoPdf = Annotated[bool, Option("--no-pdf", help="Write no PDF files.")]
Reason = Annotated[str, Option(help="Why; kept in the record.")]


def pairs(flag: str, texts: list[str] | None, split_at_last: bool = False) -> dict[str, str]:
    """NAME=TEXT arguments as a mapping."""
    found: dict[str, str] = {}
    for text in texts or ():
        name, sign, value = text.rpartition("=") if split_at_last else text.partition("=")
        if not sign or not name.strip():
            raise InputError(
                Message("cannot read {flag} '{text}'", flag=flag, text=text),
                remedy=Message("Write {flag} NAME=TEXT, in quotes if it has spaces.", flag=flag),
            )
        if name.strip() in found:
            raise InputError(
                Message("{flag} {name} is given twice", flag=flag, name=name.strip()), remedy=Message("Keep one.")
            )
        found[name.strip()] = value
    return found
