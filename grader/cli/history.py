"""Commands on which answers count: history, hand-in."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from grader.cli.console import say, say_json
from grader.cli.marks import opened, say_changes
from grader.cli.options import AsJson, Commands, Reason, RunFolder
from grader.errors import InputError, counted
from grader.messages import NOTHING, Message, joined

if TYPE_CHECKING:
    from grader.workflows.run import Run


class GateChoice(StrEnum):
    OPEN = "open"
    CLOSED = "closed"
    BY_TIME = "by-time"


def history(
    folder: RunFolder,
    student: Annotated[str | None, Argument(help="The faculty number. Leave it out for the imported files.")] = None,
    pick: Annotated[int | None, Option(metavar="N", help="Make the student's hand-in N count.")] = None,
    parts: Annotated[
        list[str] | None, Option("--part", metavar="LABEL", help="With --pick: only this part. Repeatable.")
    ] = None,
    discard: Annotated[int | None, Option(metavar="N", help="Stop counting the student's hand-in N.")] = None,
    take_back: Annotated[int | None, Option(metavar="N", help="Take back the whole of import N.")] = None,
    undo: Annotated[bool, Option("--undo", help="Withdraw that decision.")] = False,
    reason: Reason = "",
    as_json: AsJson = False,
) -> None:
    """List all that a student has handed in, or the imported files, and decide which answers count."""
    from grader.workflows.answers import choosing
    from grader.workflows.changes import changed_marks
    from grader.workflows.overriding import label_among, student_named

    on_student = (pick is not None) + (discard is not None)
    decisions = on_student + (take_back is not None)
    if (
        decisions > 1
        or (decisions and bool(student) != bool(on_student))
        or (undo and not decisions)
        or (parts and pick is None)
    ):
        remedy = Message("Give a student with --pick or --discard, or --take-back and no student.")
        raise InputError(Message("say what to decide"), remedy=remedy)
    with opened(folder) as run:
        who = student_named(run, student) if student else ""
        if not decisions:
            (_list_entries if who else _list_imports)(run, who, as_json)
            return
        before, labels = run.results(), [label_among(part, run.labels) for part in parts or ()]
        if take_back is not None:
            choosing.take_back(run, take_back, not undo)
        elif discard is not None:
            choosing.discard(run, who, discard, not undo, reason)
        elif pick is not None and undo:
            choosing.undo_picks(run, who, pick, labels)
        elif pick is not None:
            choosing.pick(run, who, pick, labels, reason)
        say_changes(changed_marks(before, run.afresh().results()), folder)


def _list_entries(run: "Run", student: str, as_json: bool) -> None:
    from grader.cli.json_output import entry_json
    from grader.spreadsheets.origins import in_words, label_name, news_of, origin_of, state_of

    ledger = run.standing(student).ledger
    if as_json:
        say_json(entry_json(entry, ledger) for entry in news_of(ledger))
        return
    for entry in news_of(ledger):
        say(joined((f"{entry.id}.", joined((origin_of(entry, run.assignment.local), state_of(entry, ledger)), ": "))))
        for label, typed in entry.answers.items():
            star = "*" if label in ledger.labels_from(entry) else " "
            say(joined((star, label_name(label), in_words(label, typed.text)), "  "))
    say(Message("The answers with * count.") if ledger.history.entries else Message("Nothing was handed in."))


def _list_imports(run: "Run", _: str, as_json: bool) -> None:
    from grader.cli.json_output import import_json
    from grader.record.imports import all_imports, students_by_import

    imports, sizes = all_imports(run.record), students_by_import(run.record)
    if as_json:
        say_json(import_json(one, sizes[one.id]) for one in imports)
        return
    for one in imports:
        when = f"{run.assignment.local(one.received):%d.%m.%Y %H:%M}"
        state = Message("the import was taken back") if one.is_taken_back else NOTHING
        say(joined((f"{one.id}. {one.source}", when, counted(sizes[one.id], "student"), state), ", "))
    if not imports:
        say(Message("No file has been imported."))


def hand_in(
    folder: RunFolder,
    state: Annotated[GateChoice, Argument(help="by-time follows the assignment's 'opens' and 'deadline'.")],
) -> None:
    """Open or close hand-in through the browser by hand."""
    from grader.record.allowances import Gate, allowances_in, set_gate
    from grader.workflows.standing import why_shut

    gates: dict[GateChoice, Gate] = {GateChoice.OPEN: "open", GateChoice.CLOSED: "closed"}
    with opened(folder) as run:
        set_gate(run.record, gates.get(state))
        shut = "on-paper" if run.rows else why_shut(run.assignment, allowances_in(run.record), run.clock())
    if shut and state is GateChoice.OPEN:
        say(Message("Hand-in stays closed while results are released, and for a test in rows."))
    else:
        say(Message("Hand-in is closed, but for students with an extension.") if shut else Message("Hand-in is open."))


COMMANDS: Commands = {"history": history, "hand-in": hand_in}
