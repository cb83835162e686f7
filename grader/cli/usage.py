"""Mistyped commands in Bulgarian. Typer has no translations, so its errors are told apart by their English."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import typer

from grader.cli.console import complain
from grader.errors import InputError
from grader.files.language import is_bulgarian
from grader.messages import NOTHING, Message, joined

_UsageError: Any = typer.BadParameter.__base__  # Typer exports no name for it


@contextmanager
def usage_errors_translated() -> Iterator[None]:
    try:
        yield
    except _UsageError as error:
        if not is_bulgarian() or type(error).__name__ == "NoArgsIsHelpError":
            raise
        text = " ".join(error.format_message().split())
        more = Message("See '{command} --help'.", command=error.ctx.command_path if error.ctx else "sbornik")
        complain(InputError(_fault(text), remedy=joined((_choices(text), more))))
        raise typer.Exit(error.exit_code) from None


def _fault(text: str) -> Message:
    if found := re.match(r"Missing (?:argument|option) '(.+?)'", text):
        return Message("{name} is missing", name=found[1])
    if found := re.match(r"No such command '(.*?)'", text):
        return Message("there is no command '{name}'", name=found[1])
    if found := re.match(r"No such option:? '?([^\s']+)", text):
        return Message("there is no option {name}", name=found[1])
    if found := re.match(r"Option '(.+?)' requires", text):
        return Message("{name} needs a value", name=found[1])
    if found := re.match(r"Option '(.+?)' does not take", text):
        return Message("{name} takes no value", name=found[1])
    if found := re.match(r"Got unexpected extra argument\S* \((.*)\)", text):
        return Message("'{text}' is too much; a name with spaces goes in quotes", text=found[1])
    if found := re.match(r"Invalid value for '(.+?)'.*?: (.*)", text):
        return Message("the value of {name} {fault}", name=found[1], fault=_unfit(found[2]))
    return Message("the command cannot be read ({reason})", reason=text)


def _unfit(reason: str) -> Message:
    if found := re.search(r"greater than or equal to (\S+)", reason):
        return Message("must be greater than or equal to {least}", least=found[1])
    if found := re.search(r"less than or equal to (\S+)", reason):
        return Message("must be less than or equal to {most}", most=found[1])
    return Message("must be a whole number") if "valid integer" in reason else Message("does not fit")


def _choices(text: str) -> Message:
    found = re.search(r"(?:Did you mean|Possible options:|Choose from:|is not one of) (.*?)[?.)]?$", text)
    return Message("You could write: {names}.", names=found[1].replace("'", "")) if found else NOTHING
