"""Commands for Moodle, Canvas and QTI."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from grader.cli.console import Terminal, say
from grader.cli.marks import opened
from grader.cli.options import AssignmentFile, Columns, Commands, RunFolder, pairs
from grader.errors import InputError
from grader.messages import Message, joined

if TYPE_CHECKING:
    from grader.workflows.lms_advice import Advice

OutputFile = Annotated[Path, Option("-o", "--output", metavar="FILE", help="The file to write.")]


class QuestionFormat(StrEnum):
    QUIZ = "moodle-quiz"
    MOODLE = "moodle"
    CANVAS = "canvas"
    QTI21 = "qti21"


class GradeFormat(StrEnum):
    MOODLE = "moodle"
    WORKSHEET = "moodle-worksheet"
    FEEDBACK = "moodle-feedback"
    CANVAS = "canvas"


class GradeValue(StrEnum):
    POINTS = "points"
    GRADE = "grade"


class Documents(StrEnum):
    REPORTS = "reports"
    WORKSHEETS = "worksheets"
    SOLUTIONS = "solutions"


def _delivered(files: Documents, count: int, file: Path) -> Message:
    return {
        Documents.REPORTS: Message("The reports of {count} students are in {file}.", count=count, file=file),
        Documents.WORKSHEETS: Message("The worksheets of {count} students are in {file}.", count=count, file=file),
        Documents.SOLUTIONS: Message("The solutions of {count} students are in {file}.", count=count, file=file),
    }[files]


def export(
    assignment: AssignmentFile,
    lms: Annotated[
        QuestionFormat,
        Option(
            "--format",
            case_sensitive=False,
            help="A ready Moodle quiz (recommended), Moodle XML, QTI 1.2 for Canvas, or QTI 2.1.",
        ),
    ],
    output: OutputFile,
    variants: Annotated[int, Option(min=1, max=1000, help="How many of each problem.")] = 20,
    seed: Annotated[int | None, Option(help="Make the export repeatable, and its variants guessable.")] = None,
    run: Annotated[
        Path | None, Option(metavar="DIR", help="Where to record the variants; by default FILE's name with -run.")
    ] = None,
) -> None:
    """Write an assignment's problems as questions for an LMS, with figures and worked solutions.

    The variants are recorded, so that 'sbornik grade' can mark the responses to a Moodle quiz again.
    """
    from grader.workflows import export as workflow
    from grader.workflows import lms_advice

    with Terminal() as terminal:
        exported = workflow.export(assignment, lms, variants, output, terminal, seed, run)
    say(joined(lms_advice.summary_of(exported, output), "\n  "))
    _advise(lms_advice.after_export(lms, exported))


def gradebook(
    folder: RunFolder,
    lms: Annotated[
        GradeFormat,
        Option(
            "--format",
            case_sensitive=False,
            metavar="FORMAT",
            help="moodle (grade import), moodle-worksheet, moodle-feedback (a zip of PDF files) or canvas.",
        ),
    ],
    output: OutputFile,
    into: Annotated[
        Path | None,
        Option(metavar="FILE", help="Moodle's grading worksheet or participants list, or Canvas's gradebook."),
    ] = None,
    value: Annotated[GradeValue, Option(help="Send the points, or the 2-6 grade.")] = GradeValue.POINTS,
    files: Annotated[Documents, Option(help="What moodle-feedback delivers.")] = Documents.REPORTS,
    item: Annotated[
        str | None, Option(metavar="TITLE", help="The gradebook's column; by default the assignment's title.")
    ] = None,
    columns: Columns = None,
) -> None:
    """Write the grades for Moodle or Canvas to import, or each student's PDF for Moodle to deliver."""
    from grader.lms.gradebooks import HOW_TO_GET_A_WORKSHEET
    from grader.workflows import gradebook as workflow
    from grader.workflows import lms_advice

    if into is None and lms in (GradeFormat.WORKSHEET, GradeFormat.FEEDBACK):
        fault = Message("--format {format} needs the grading worksheet after --into", format=lms)
        raise InputError(fault, remedy=HOW_TO_GET_A_WORKSHEET)
    if files is not Documents.REPORTS and lms is not GradeFormat.FEEDBACK:
        fault = Message("--format {format} carries no files", format=lms)
        raise InputError(fault, remedy=Message("Use --format moodle-feedback."))
    download = workflow.opened_download(into, output, pairs("--column", columns, split_at_last=True))
    with opened(folder) as run, Terminal() as terminal:
        if download and lms is GradeFormat.FEEDBACK:
            count = workflow.write_feedback_zip(run, output, download, files, terminal)
            say(_delivered(files, count, output))
            _advise(lms_advice.after_gradebook(lms))
        else:
            sent = workflow.write_grades(run, lms, output, download, value is GradeValue.GRADE, item, terminal)
            say(Message("The grades of {count} students are in {file}.", count=sent.students, file=output))
            _advise(lms_advice.after_gradebook(lms, sent.most, sent.by_email))


def _advise(advice: "Advice") -> None:
    say()
    for number, step in enumerate(advice.steps, 1):
        say(joined((f"{number}." * (len(advice.steps) > 1), step)))
    for note in advice.notes:
        say()
        say(note)


COMMANDS: Commands = {"export": export, "gradebook": gradebook}
