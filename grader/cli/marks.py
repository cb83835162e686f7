"""Commands on a run's marks: grade, review, override, correct."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from grader.cli.console import Terminal, say, say_json
from grader.cli.options import AsJson, Columns, Commands, NoPdf, Reason, RunFolder, pairs
from grader.errors import InputError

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
    if as_json:
        say_json(map(result_json, marked.results))
        return
    say(class_summary(marked))
    if marked.results and not marked.statistics.present:
        say(f'To add answers, name their file: sbornik grade "{folder}" "{folder / "answers.xlsx"}"')
    if marked.review:
        say("\n".join(review_lines(marked.review[:_MOST_REVIEW_LINES])))
        say(f'{len(marked.review)} in all need a look: sbornik review "{folder}"')
    say(f"The results are in {folder / 'results.xlsx'}.")


def review(folder: RunFolder, as_json: AsJson = False) -> None:
    """List what needs your eye: unreadable answers, suspected copying, doubts about files and keys."""
    from grader.cli.describing import review_lines, review_text
    from grader.cli.json_output import review_json

    with opened(folder) as run:
        items = run.marked().review
    if as_json:
        say_json(review_json(item, review_text(item)) for item in items)
    elif items:
        say("\n".join(review_lines(items)))
        say("Decide with 'sbornik override' for one student, or 'sbornik correct' for a problem.")
    else:
        say("Nothing needs a look.")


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
    undo: Annotated[bool, Option("--undo", help="Withdraw the earlier decision.")] = False,
    reason: Annotated[str, Option(help="Why. With a label, the student reads it in their report.")] = "",
) -> None:
    """Decide on one student's answer or whole sheet. The decision survives regrading."""
    from grader.workflows import overriding
    from grader.workflows.changes import changed_marks

    on_answer = (points is not None) + (read_as is not None)
    if on_answer + (copied is not None) + absent + remove + undo != 1 or (not undo and bool(label) != bool(on_answer)):
        remedy = "Give a label with --points, --read-as or --undo; or one of the other options and no label."
        raise InputError("say what to decide", remedy=remedy)
    with opened(folder) as run:
        before = overriding.result_of(run, student)
        part = overriding.part_of(before, label) if label else None
        if remove:
            overriding.remove_student(run, before, reason)
            say("Removed. 'sbornik build' brings the student back if the class list still has them.")
            return
        if absent:
            overriding.mark_absent(run, before, reason)
        elif part and points is not None:
            overriding.set_points(run, before, part, points, reason)
        elif part and read_as is not None:
            overriding.set_reading(run, before, part, read_as, reason)
        elif copied is not None:
            overriding.decide_copying(run, before, copied, reason)
        else:
            overriding.withdraw(run, before, part)
        changes = changed_marks([before], [overriding.result_of(run, student)])
    _say_changes(changes, folder)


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
    from grader.workflows.correcting import correct_target

    with opened(folder) as run:
        changes = correct_target(run, target, formula, tolerance, drop, reason)
    _say_changes(changes, folder)
    say("To print the corrected key and solutions, run 'sbornik build' again.")


def _say_changes(changes: "list[Change]", folder: Path) -> None:
    from grader.cli.describing import change_lines

    say("\n".join(change_lines(changes)))
    say(f'Recorded. To write the results again, run: sbornik grade "{folder}"')


COMMANDS: Commands = {"grade": grade, "review": review, "override": override, "correct": correct}
