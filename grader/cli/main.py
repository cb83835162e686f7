"""The entry point, and the list of commands."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from grader.cli import bank, course, history, lms, mail, marks, runs, scans, web
from grader.cli.console import complain, prepare_console
from grader.cli.help import Command, Program
from grader.errors import InputError
from grader.files.language import Language
from grader.files.system_errors import system_reason
from grader.interrupts import quiet_on_interrupt
from grader.messages import Message

app = typer.Typer(
    cls=Program,
    help="Individual Bulgarian worksheets on transmission lines, with keys, solutions and fair marking.\n\n"
    "Start with 'sbornik demo' to see it all, or 'sbornik init COURSE' for a folder of your own.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_PANELS = (
    ("Sheets", runs),
    ("Marks", scans),
    ("Marks", marks),
    ("Marks", history),
    ("Course", course),
    ("Course", mail),
    ("Problems", bank),
    ("LMS", lms),
    ("Browser", web),
)
for _panel, _module in _PANELS:
    for _name, _command in _module.COMMANDS.items():
        app.command(_name, cls=Command, rich_help_panel=_panel)(_command)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"sbornik {version('sbornik')}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(False, "--version", callback=_print_version, help="Print the version."),
    lang: Annotated[
        Language | None, typer.Option(help="The language of messages; SBORNIK_LANG sets it for every command.")
    ] = None,
) -> None:
    """--lang is here for the help, and to refuse an unknown one: `choose_language` has already read it."""


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # no matrix is ever multiplied, and the threads cost start-up
    gc.set_threshold(100_000)  # a class is many small objects that all stay alive
    atexit.register(gc.freeze)  # runs last, and spares the interpreter sweeping them all as it ends
    prepare_console()
    try:
        with quiet_on_interrupt():
            app(prog_name="sbornik")
    except InputError as error:
        complain(error)
        sys.exit(1)
    except OSError as error:
        complain(InputError(system_reason(error), error.filename or "", remedy=Message("Check the path and the disk.")))
        sys.exit(1)
