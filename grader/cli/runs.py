"""Commands that start a course or a run: demo, init, build, key."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.console import Terminal, say, say_json, say_lines, say_table
from grader.cli.options import AsJson, AssignmentFile, Columns, Commands, NoPdf, RunFolder, pairs
from grader.errors import InputError, counted, first_few
from grader.files.course import SETTINGS_NAME, Course
from grader.files.writing import safe_name
from grader.messages import NOTHING, Message, verbatim


def demo(
    output: Annotated[Path, Option("-o", "--output", metavar="DIR")] = Path("output/demo"), no_pdf: NoPdf = False
) -> None:
    """Go the whole way, from class list to grades, with a simulated class."""
    from grader.cli.describing import class_summary, review_lines
    from grader.workflows.demo import run_demo

    with Terminal() as terminal:
        marked = run_demo(output, terminal, pdf=not no_pdf)
    say_lines([class_summary(marked), NOTHING, *review_lines(marked.review), NOTHING])
    if no_pdf:
        say(Message("Everything is in {folder}. Open results.xlsx.", folder=output))
    else:
        say(
            Message("Everything is in {folder}. Open results.xlsx, worksheets.pdf, key.pdf and reports.", folder=output)
        )
    say(Message('To see its course in your browser, run: sbornik open "{folder}"', folder=output / "course"))


def init(folder: Annotated[Path, Argument(metavar="DIR", help="The folder to make.")]) -> None:
    """Make a course folder with ready assignments, a sample class list and a sample problem."""
    from grader.workflows.starter import init_course

    written, kept = init_course(folder)
    if kept:
        say(
            Message(
                "Wrote {count} files in {folder}, and left {kept} that were there as they are.",
                count=written,
                folder=folder,
                kept=kept,
            )
        )
    else:
        say(Message("Wrote {count} files in {folder}.", count=written, folder=folder))
    say(Message('To work on it in your browser, run: sbornik open "{folder}"', folder=folder))
    say(Message("Put your class list in place of roster.csv. Then, in that folder:"))
    say(Message("  sbornik build assignments/homework-1.yaml --roster roster.csv -o output/homework-1"))


def template(
    name: Annotated[str | None, Argument(metavar="[NAME]", help="Without it, the names are listed.")] = None,
) -> None:
    """Copy a bundled template or wording file into your course, to edit it."""
    from grader.workflows.own_templates import copy_template, template_names

    if name is None:
        say_lines(map(verbatim, template_names()))
    else:
        path = copy_template(name, Course.around(Path()))
        say(Message("Wrote {file}. The course now uses it; delete it to go back to the bundled one.", file=path))


def build(
    assignment: AssignmentFile,
    output: Annotated[Path | None, Option("-o", "--output", metavar="DIR", help="By default output/<id>.")] = None,
    roster: Annotated[
        Path | None, Option(metavar="FILE", help="The class list; by default that of course.yaml.")
    ] = None,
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

    course, rows = Course.around(assignment.parent).folder, variants
    with Terminal() as terminal:
        if roster:
            people = workflow.class_from_roster(roster, pairs("--column", columns, split_at_last=True), terminal)
        elif variants:
            people, rows = workflow.anonymous_class(variants), 0
        elif course and (course / SETTINGS_NAME).is_file():
            from grader.workflows.course.producing import class_for

            people, own_folder = class_for(course, assignment, terminal)
            output = output or own_folder
        else:
            remedy = Message("Give either --roster FILE or --variants N.")
            raise InputError(Message("say whom the sheets are for"), remedy=remedy)
        built = workflow.build(assignment, people, output, terminal, seed, solutions, pdf=not no_pdf, rows=rows)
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
        say(
            Message(
                "{folder} has {sheets}, of which {count} new.",
                folder=folder,
                sheets=counted(built.students, "sheet"),
                count=len(new),
            )
        )
    if not no_pdf and not built.rows and 0 < len(new) < built.students:
        files = first_few([f"{safe_name(person.id)}.pdf" for person in new])
        say(Message("Print {files} from {folder}.", files=files, folder=folder / "worksheets"))
    elif not no_pdf:
        say(
            Message(
                "Print {file} on both sides; the key is {key}.", file=folder / "worksheets.pdf", key=folder / "key.pdf"
            )
        )
    if table.name != "answers.xlsx":
        say(
            Message(
                "What you typed in answers.xlsx stays there and counts once graded; {file} is for the rest.",
                file=table.name,
            )
        )
    say(Message('Type the answers into {file}, then run: sbornik grade "{folder}" "{file}"', file=table, folder=folder))


def key(folder: RunFolder, as_json: AsJson = False) -> None:
    """Print every student's right answers."""
    from grader.cli.json_output import key_json
    from grader.presentation.keys import key_text
    from grader.record.assignment import issued_assignment
    from grader.record.database import Record
    from grader.record.sheets import printed_sheets

    with Record(folder) as record:
        sheets, layouts = printed_sheets(record), {}
        if as_json and issued_assignment(record).settings.scan:
            from grader.workflows.run import Run
            from grader.workflows.scans.printed import latest_layouts

            layouts = latest_layouts(Run(record))
    if as_json:
        say_json(key_json(sheet, task, layouts.get(sheet.person.code)) for sheet in sheets for task in sheet.tasks)
        return
    for sheet in sheets:
        say(
            Message(
                "{number}  {name}  (variant {code})",
                number=sheet.person.id,
                name=sheet.person.name,
                code=sheet.person.code,
            )
        )
        parts = [(task, step) for task in sheet.tasks for step in task.problem.asked]
        say_table(
            [
                ("", task.labels[step.name], step.name, key_text(step, task.variant, Course(), has_both_forms=False))
                for task, step in parts
            ]
        )


COMMANDS: Commands = {"demo": demo, "init": init, "template": template, "build": build, "key": key}
