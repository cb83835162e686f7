"""Commands on a whole course: final, backup, restore."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.console import Terminal, say, say_json, say_table
from grader.cli.options import AsJson, Commands, NoPdf
from grader.errors import InputError
from grader.files.course import SETTINGS_NAME, Course
from grader.messages import Message

CourseFolder = Annotated[Path | None, Argument(metavar="[COURSE]", help="By default the present folder, if it is one.")]


def _folder(folder: Path | None) -> Path:
    return folder or Course.around(Path()).folder or Path()


def final(folder: CourseFolder = None, no_pdf: NoPdf = False, as_json: AsJson = False) -> None:
    """Work out the final grades as course.yaml says, and write the protocol by group."""
    from grader.workflows.course.grades import gradebook_of
    from grader.workflows.course.opened import OUTPUT, OpenCourse
    from grader.workflows.course.protocol import final_json, final_view, write_protocol_pdf, write_protocol_workbook
    from grader.workflows.listener import write_all

    with OpenCourse(_folder(folder)) as course, Terminal() as terminal:
        if not course.settings.final.parts:
            remedy = Message("List them under 'final' and 'parts', or on the page Оценки of 'sbornik open'.")
            raise InputError(Message("names no parts of the final grade"), course.folder / SETTINGS_NAME, remedy=remedy)
        book, path = gradebook_of(course), course.folder / OUTPUT / "protocol.xlsx"
        for remark in book.remarks:
            terminal.remark(remark)
        jobs = [lambda: write_protocol_workbook(path, book, course.course)]
        write_all(jobs if no_pdf else [*jobs, lambda: write_protocol_pdf(path.with_suffix(".pdf"), book, course)])
    if as_json:
        say_json(map(final_json, book.lines))
        return
    views = (final_view(line, book, course.course) for line in book.lines)
    say_table(
        [
            (one["id"], one["name"], one["percent"], one["grade"] + "*" * one["provisional"], one["note"])
            for one in views
        ]
    )
    if any(line.is_provisional for line in book.lines):
        say(Message("* May still change, as something waits in 'sbornik review'."))
    say(Message("The protocol is in {path}.", path=path if no_pdf else path.with_suffix(".pdf")))


def backup(
    output: Annotated[Path, Option("-o", "--output", metavar="FILE", help="The zip to write.")],
    folder: CourseFolder = None,
) -> None:
    """Write one zip of the whole course. It may be in use meanwhile."""
    from grader.workflows.course.backup import write_backup
    from grader.workflows.course.opened import OpenCourse

    if output.suffix.lower() != ".zip":
        raise InputError(Message("is no place for a backup"), output, remedy=Message("Name a file such as backup.zip."))
    with OpenCourse(_folder(folder)) as course:
        write_backup(course.folder, output)
    say(Message("The backup is {path}. It holds every key and link: keep it private.", path=output))


def restore(
    file: Annotated[Path, Argument(metavar="FILE", help="The backup.")],
    folder: Annotated[Path, Argument(metavar="DIR", help="The folder to make.")],
) -> None:
    """Make a course from its backup."""
    from grader.workflows.course import backup as backups
    from grader.workflows.run import this_second

    if folder.exists() and (folder.is_file() or any(folder.iterdir())):
        raise InputError(Message("is not empty"), folder, remedy=Message("Use another folder."))
    backups.restore(backups.unpack_backup(file, folder), folder, this_second())
    say(Message('The course is restored. To open it, run: sbornik open "{folder}"', folder=folder))


COMMANDS: Commands = {"final": final, "backup": backup, "restore": restore}
