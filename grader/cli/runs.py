"""Commands that start a course or a run: demo, init, build, key."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.console import Terminal, say, say_json, say_table
from grader.cli.options import AsJson, AssignmentFile, Columns, Commands, NoPdf, RunFolder, pairs
from grader.errors import InputError, counted, first_few
from grader.files.writing import safe_name
from grader.messages import Message


def demo(
    output: Annotated[Path, Option("-o", "--output", metavar="DIR")] = Path("output/demo"), no_pdf: NoPdf = False
) -> None:
    """Go the whole way, from class list to grades, with a simulated class."""
    from grader.cli.describing import class_summary, review_lines
    from grader.workflows.demo import run_demo

    with Terminal() as terminal:
        marked = run_demo(output, terminal, pdf=not no_pdf)
    say("\n".join([class_summary(marked), "", *review_lines(marked.review), ""]))
    say(f"Everything is in {output}. Open results.xlsx{'' if no_pdf else ', worksheets.pdf, key.pdf and reports'}.")


def init(folder: Annotated[Path, Argument(metavar="DIR", help="The folder to make.")]) -> None:
    """Make a course folder with ready assignments, a sample class list and a sample problem."""
    from grader.workflows.starter import init_course

    written, kept = init_course(folder)
    say(f"Wrote {written} files in {folder}" + (f", and left {kept} that were there as they are." if kept else "."))
    say("Put your class list in place of roster.csv. Then, in that folder:")
    say("  sbornik build assignments/homework-1.yaml --roster roster.csv -o output/homework-1")


def build(
    assignment: AssignmentFile,
    output: Annotated[Path | None, Option("-o", "--output", metavar="DIR", help="By default output/<id>.")] = None,
    roster: Annotated[Path | None, Option(metavar="FILE", help="The class list: CSV, XLSX or ODS.")] = None,
    variants: Annotated[
        int | None,
        Option(min=1, max=10_000, help="This many sheets without names; with --roster, rows for the class to share."),
    ] = None,
    seed: Annotated[int | None, Option(help="Make the run repeatable, and its variants guessable.")] = None,
    solutions: Annotated[bool, Option("--solutions", help="Also write each student's worked solutions.")] = False,
    columns: Columns = None,
    no_pdf: NoPdf = False,
) -> None:
    """Write a different worksheet for each student, the key, and a table for the answers.

    Run it again to add late students or new problems; what was issued stays as it is.
    """
    from grader.workflows import build as workflow

    if roster is None and variants is None:
        raise InputError("say whom the sheets are for", remedy="Give either --roster FILE or --variants N.")
    with Terminal() as terminal:
        if roster:
            people = workflow.class_from_roster(roster, pairs("--column", columns, split_at_last=True), terminal)
        else:
            people = workflow.anonymous_class(variants or 0)
        built = workflow.build(
            assignment, people, output, terminal, seed, solutions, pdf=not no_pdf, rows=variants if roster else None
        )
    folder, table, new = built.folder, built.answer_table, built.new_students
    if built.rows:
        students = counted(built.students, "student")
        say(
            Message(
                "{folder} has the rows {rows} for {students}.",
                folder=folder,
                rows=", ".join(built.rows),
                students=students,
            )
        )
    else:
        say(f"{folder} has {counted(built.students, 'sheet')}, of which {len(new)} new.")
    if not no_pdf and not built.rows and 0 < len(new) < built.students:
        say(f"Print {first_few([f'{safe_name(person.id)}.pdf' for person in new])} from {folder / 'worksheets'}.")
    elif not no_pdf:
        say(f"Print {folder / 'worksheets.pdf'} on both sides; the key is {folder / 'key.pdf'}.")
    if table.name != "answers.xlsx":
        say(f"What you typed in answers.xlsx stays there and counts once graded; {table.name} is for the rest.")
    say(f'Type the answers into {table}, then run: sbornik grade "{folder}" "{table}"')


def key(folder: RunFolder, as_json: AsJson = False) -> None:
    """Print every student's right answers."""
    from grader.cli.json_output import key_json
    from grader.record.database import Record
    from grader.record.sheets import printed_sheets
    from grader.spreadsheets.concerns import key_text

    with Record(folder) as record:
        sheets = printed_sheets(record)
    if as_json:
        say_json(key_json(sheet, task) for sheet in sheets for task in sheet.tasks)
        return
    for sheet in sheets:
        say(f"{sheet.person.id}  {sheet.person.name}  (variant {sheet.person.code})")
        parts = [(task, step) for task in sheet.tasks for step in task.problem.asked]
        say_table([("", task.labels[step.name], step.name, key_text(task.variant, step)) for task, step in parts])


COMMANDS: Commands = {"demo": demo, "init": init, "build": build, "key": key}
