"""Commands on a run's marks: grade, review, override, correct."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from grader.cli.console import Terminal, say, say_json, say_lines, tell
from grader.cli.options import AsJson, Columns, Commands, NoPdf, Reason, RunFolder, pairs
from grader.errors import InputError, counted
from grader.messages import Message

if TYPE_CHECKING:
    from grader.workflows.changes import Change
    from grader.workflows.run import Run

_MOST_REVIEW_LINES = 8


@contextmanager
def opened(folder: Path) -> Iterator["Run"]:
    from grader.record.database import Record
    from grader.workflows.run import Run

    with Record(folder) as record:
        yield Run(record)


def grade(
    folder: RunFolder,
    files: Annotated[
        list[Path] | None, Argument(metavar="[FILE]...", help="Answer tables, or folders of students' text files.")
    ] = None,
    columns: Columns = None,
    no_pdf: NoPdf = False,
    as_json: AsJson = False,
) -> None:
    """Add answers to the run, mark everything in it, and write the results and reports."""
    from grader.cli.describing import class_summary, review_lines
    from grader.cli.json_output import result_json
    from grader.workflows.grade import grade_run

    with opened(folder) as run, Terminal() as terminal:
        marked = grade_run(run, files or [], pairs("--column", columns, split_at_last=True), terminal, pdf=not no_pdf)
        course = run.course
    if as_json:
        say_json(map(result_json, marked.results))
        return
    say(class_summary(marked))
    if marked.results and not marked.statistics.present:
        say(
            Message(
                'To add answers, name their file: sbornik grade "{folder}" "{file}"',
                folder=folder,
                file=folder / "answers.xlsx",
            )
        )
    if marked.review:
        say_lines(review_lines(marked.review[:_MOST_REVIEW_LINES], course))
        say(Message('{count} in all need a look: sbornik review "{folder}"', count=len(marked.review), folder=folder))
    say(Message("The results are in {file}.", file=folder / "results.xlsx"))


def review(
    folder: RunFolder,
    dismiss: Annotated[
        list[str] | None, Option(metavar="KEY", help="Leave the item with this key as it is. Repeatable.")
    ] = None,
    accept_drafts: Annotated[
        bool, Option("--accept-drafts", help="Count the listed drafts as they were saved before the deadline.")
    ] = False,
    as_json: AsJson = False,
    everything: Annotated[bool, Option("--all", help="List every item, even when hundreds are alike.")] = False,
    take_points: Annotated[
        Path | None,
        Option(metavar="FILE", help="Take the numbers that this imported table has under parts marked by hand."),
    ] = None,
) -> None:
    """List what needs your eye: unreadable answers, suspected copying, doubts about files and keys."""
    from grader.cli.describing import review_lines, review_text
    from grader.cli.json_output import review_json
    from grader.cli.table_points import take_table_points
    from grader.workflows.answers import choosing

    with opened(folder) as run:
        if take_points:
            take_table_points(run, take_points)
        items, course = run.marked().review, run.course
        if unknown := [key for key in dismiss or () if not key or key not in {item.key for item in items}]:
            raise InputError(
                Message("no item has the key '{key}'", key=unknown[0]),
                remedy=Message("It stands in [ ] after the item."),
            )
        for key in dismiss or ():
            choosing.dismiss(run, key)
        if accept_drafts:
            accepted = choosing.accept_timely_drafts(run, [item for item in items if item.key not in (dismiss or ())])
            tell(Message("Accepted the drafts of {students}.", students=counted(len(accepted), "student")))
        items = run.marked().review if dismiss or accept_drafts else items
    if as_json:
        say_json(review_json(item, review_text(item)) for item in items)
    elif items:
        say_lines(review_lines(items, course, abridged=not everything))
        say(
            Message(
                "Decide with 'sbornik override' for one student, 'sbornik history' for which answer counts, "
                "or 'sbornik correct' for a problem. --dismiss leaves an item with a [key] as it is."
            )
        )
    else:
        say(Message("Nothing needs a look."))


def override(
    folder: RunFolder,
    student: Annotated[str, Argument(help="The faculty number.")],
    label: Annotated[
        str | None, Argument(help="The part, such as 1а. Leave it out to decide on the whole sheet.")
    ] = None,
    points: Annotated[str | None, Option(help="The part's points, or a share such as 50%.")] = None,
    read_as: Annotated[str | None, Option(metavar="TEXT", help="Mark the answer as if it said this.")] = None,
    copied: Annotated[
        bool | None, Option("--copied/--not-copied", help="Keep, or give back, the credit held for copying.")
    ] = None,
    absent: Annotated[bool, Option("--absent", help="Stop counting all that the student has handed in.")] = False,
    remove: Annotated[bool, Option("--remove", help="Take the student out of the class.")] = False,
    row: Annotated[str | None, Option(metavar="LETTER", help="Which row the student had, in a test in rows.")] = None,
    accept_draft: Annotated[bool, Option("--accept-draft", help="Count what was typed and not handed in.")] = False,
    undo: Annotated[
        bool, Option("--undo", help="Withdraw the decision on the part, or the latest on the sheet, or the one named.")
    ] = False,
    reason: Annotated[
        str, Option(help="Why. With a label, the student reads it in their report. A part marked by hand needs none.")
    ] = "",
) -> None:
    """Decide on one student's answer or whole sheet. The decision survives regrading."""
    from grader.record.decisions import Kind
    from grader.workflows import overriding
    from grader.workflows.answers import choosing
    from grader.workflows.changes import changed_marks

    on_answer = (points is not None) + (read_as is not None)
    on_sheet = (copied is not None) + absent + remove + (row is not None) + accept_draft
    undone = [
        kind for kind, is_named in ((Kind.ABSENT, absent), (Kind.COPIED, copied is not None)) if is_named and undo
    ]
    is_one = on_answer + on_sheet + undo == 1 + bool(undone)
    if not is_one or (bool(label) != bool(on_answer) and (undone or not undo)):
        remedy = Message("Give a label with --points, --read-as or --undo; or one of the other options and no label.")
        raise InputError(Message("say what to decide"), remedy=remedy)
    with opened(folder) as run:
        before = overriding.result_of(run, student)
        part = overriding.part_of(before, label) if label else None
        if remove:
            overriding.remove_student(run, before, reason)
            say(Message("Removed. 'sbornik build' brings the student back if the class list still has them."))
            return
        if undo and not part:
            if not overriding.undo_last(run, before.sheet.person.id, *undone or (Kind.ABSENT, Kind.COPIED)):
                tell(Message("There is no such decision on the whole sheet."))
        elif row is not None:
            choosing.set_row(run, before.sheet.person.id, row)
        elif accept_draft:
            choosing.accept_draft(run, before.sheet.person.id)
        elif absent:
            overriding.mark_absent(run, before, reason)
        elif part and points is not None:
            overriding.set_points(run, before, part, points, reason)
        elif part and read_as is not None:
            overriding.set_reading(run, before, part, read_as, reason)
        elif copied is not None:
            overriding.decide_copying(run, before, copied, reason)
        elif part:
            overriding.withdraw(run, before, part)
        changes = changed_marks([before], [overriding.result_of(run.afresh(), student)])
    say_changes(changes, folder)


def correct(
    folder: RunFolder,
    target: Annotated[
        str, Argument(help="A part (1б), a problem (2, or its id), a step (id.step), or the edited problem file.")
    ],
    formula: Annotated[str | None, Option(help="The part's right formula.")] = None,
    tolerance: Annotated[str | None, Option(help="Relative (5%), or absolute ('0.5 V', or +-0.5).")] = None,
    drop: Annotated[bool | None, Option("--drop/--restore", help="Stop counting it, or count it again.")] = None,
    reason: Reason = "",
) -> None:
    """Mend a problem after issue, on the same givens, and list the marks that change.

    Without an option, the run takes over the problem's file as you have edited it.
    """
    from grader.workflows.correcting import correct_target, problems_under

    with opened(folder) as run:
        changes = correct_target(run, target, formula, tolerance, drop, reason)
        if drop is not None and len(touched := problems_under(run, target)) > 1:
            names = "; ".join(f"{problem.id} ({problem.title}): {letters}" for problem, letters in touched)
            say(Message("That touches {problems}.", problems=names))
    say_changes(changes, folder)
    say(Message("To print the corrected key and solutions, run 'sbornik build' again."))


def say_changes(changes: "list[Change]", folder: Path) -> None:
    from grader.cli.describing import change_lines

    say_lines(change_lines(changes))
    say(Message('Recorded. To write the results again, run: sbornik grade "{folder}"', folder=folder))


COMMANDS: Commands = {"grade": grade, "review": review, "override": override, "correct": correct}
