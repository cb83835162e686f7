"""Typer's commands, with help in the chosen language.

Help stays plain English where a command is defined. Each paragraph is an entry of `templates/messages/help.yaml`.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from typer.core import TyperCommand, TyperGroup

from grader.cli.language import choose_language
from grader.cli.usage import usage_errors_translated
from grader.files.language import is_bulgarian, spoken
from grader.messages import Message

_FRAME = {  # by their names in typer.rich_utils
    "ARGUMENTS_PANEL_TITLE": Message("Arguments"),
    "OPTIONS_PANEL_TITLE": Message("Options"),
    "DEFAULT_STRING": Message("[default: {}]"),
    "REQUIRED_LONG_STRING": Message("[required]"),
}


def reword_help(command: Any, reword: Callable[[str], str], parent: Any = None) -> None:
    """Put every help text of `command`, and of the commands under it, through `reword`."""
    context = command.context_class(command, parent, **command.context_settings)
    parameters = command.get_params(context)
    for parameter in parameters:
        if parameter.param_type_name == "argument" and not parameter.metavar:
            parameter.metavar = parameter.name
    for owner in (command, *parameters):
        for field in ("help", "short_help", "epilog", "rich_help_panel", "metavar", "options_metavar"):
            if isinstance(text := getattr(owner, field, None), str) and text:
                setattr(owner, field, "\n\n".join(reword(" ".join(part.split())) for part in text.split("\n\n")))
    for inner in getattr(command, "commands", {}).values():
        reword_help(inner, reword, context)


@contextmanager
def _frame_translated() -> Iterator[None]:
    from typer import rich_utils

    names = vars(rich_utils)
    before = {name: names[name] for name in _FRAME}
    names.update({name: str(spoken(text)) for name, text in _FRAME.items()} if is_bulgarian() else {})
    try:
        yield
    finally:
        names.update(before)


def _write_usage(context: Any, formatter: Any) -> None:
    pieces = " ".join(context.command.collect_usage_pieces(context))
    formatter.write_usage(context.command_path, pieces, prefix=spoken(Message("Usage: ")))


class Command(TyperCommand):
    def format_usage(self, ctx: Any, formatter: Any) -> None:
        _write_usage(ctx, formatter)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        with _frame_translated():
            super().format_help(ctx, formatter)


class Program(TyperGroup):
    def format_usage(self, ctx: Any, formatter: Any) -> None:
        _write_usage(ctx, formatter)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        with _frame_translated():
            super().format_help(ctx, formatter)

    def make_context(self, info_name: str | None, args: Sequence[str], *others: Any, **settings: Any) -> Any:
        arguments = choose_language(args)
        if is_bulgarian():
            from grader.files.translation import translations

            reword_help(self, lambda text: translations("terminal").get(text, text))
            self.subcommand_metavar = spoken(Message("COMMAND [ARGS]..."))
        with usage_errors_translated():
            return super().make_context(info_name, arguments, *others, **settings)

    def invoke(self, ctx: Any) -> Any:
        with usage_errors_translated():
            return super().invoke(ctx)
