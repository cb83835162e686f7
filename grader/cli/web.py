"""Commands for handing in through a browser."""

import sys
from pathlib import Path
from threading import Thread
from typing import Annotated

from typer import Argument, Option

from grader.cli.console import say, tell
from grader.cli.marks import opened
from grader.cli.options import Commands, RunFolder
from grader.errors import InputError
from grader.files.translation import translated
from grader.messages import Message

_HOST, _PORT = "127.0.0.1", 8000


Host = Annotated[str, Option(help="The address to listen on; 0.0.0.0 lets other computers in.")]


def open_course(
    folder: Annotated[
        Path | None, Argument(metavar="[COURSE]", help="By default the present folder, if it is one.")
    ] = None,
    host: Host = _HOST,
    port: Annotated[int | None, Option(min=0, max=65535, help="By default 8000, or any that is free.")] = None,
) -> None:
    """Open a course in your browser, signed in, or make one there. Ctrl-C stops it."""
    import webbrowser

    from grader.files.course import Course, is_course
    from grader.record.database import RECORD_NAME
    from grader.web.server import serve_course

    if folder and not is_course(folder) and (folder.is_file() or (folder / RECORD_NAME).exists()):
        raise InputError(
            Message("is not a course"),
            folder,
            remedy=Message("Name the course's folder, or use 'sbornik serve' for one run."),
        )
    found = Course.around(Path()).folder if folder is None else folder if is_course(folder) else None
    serving = serve_course(found, host, [_PORT, 0] if port is None else [port], None if found else folder)
    with serving.server as server:
        link = serving.address + serving.lecturer_path
        say(Message("If the browser does not open, go to: {link}", link=link))
        notice = Message("Keep this window open while you work. Closing it, or Ctrl-C, stops the site.")
        say(notice)
        say(translated(notice))  # whoever double-clicks run.cmd has not asked for a language
        sys.stdout.flush()
        Thread(target=webbrowser.open, args=[link], daemon=True).start()  # some browsers return only when closed
        server.run()


def serve(
    folder: Annotated[Path, Argument(metavar="DIR", help="A course, or the folder that 'build' wrote.")],
    host: Host = _HOST,
    port: Annotated[int, Option(min=0, max=65535, help="0 picks a free one.")] = _PORT,
) -> None:
    """Let students hand in and practise in a browser, and review their work there. Ctrl-C stops it.

    Behind an HTTPS proxy, give the public address as 'url' in course.yaml, or in the assignment.
    """
    from grader.files.course import is_course
    from grader.record.database import RECORD_NAME
    from grader.web.server import serve_course, serve_run

    is_whole = is_course(folder) and not (folder / RECORD_NAME).exists()
    serving = serve_course(folder, host, [port]) if is_whole else serve_run(folder, host, port)
    with serving.server as server:
        address, public = serving.address, serving.public_address
        say(Message("Serving {folder} at {address}/", folder=folder, address=address))
        say(Message("Lecturer: {link}", link=address + serving.lecturer_path))
        if public not in (None, address):
            say(Message("Students come in at {address}/", address=public))
            say(Message("Lecturer, from elsewhere: {link}", link=f"{public}{serving.lecturer_path}"))
        say(Message("Keep the lecturer's link to yourself; it is new at every start. Ctrl-C stops the server."))
        if is_whole and not serving.has_password:
            say(Message("Open it once and set a password under Настройки; after that you need no link."))
        if not public and not is_whole:
            say(Message("The assignment has no 'url', so the worksheets carry no codes; 'sbornik links' lists them."))
        sys.stdout.flush()
        server.run()


def links(
    folder: RunFolder,
    output: Annotated[
        Path | None, Option("-o", "--output", metavar="FILE", help="XLSX or CSV; by default DIR/links.xlsx.")
    ] = None,
    reissue: Annotated[
        str | None, Option(metavar="STUDENT", help="First replace this student's link and code with new ones.")
    ] = None,
) -> None:
    """Write each student's private link and short code, for a mail merge."""
    from grader.record.links import issue_link
    from grader.workflows.links import addresses, write_links
    from grader.workflows.overriding import result_of

    path = output or folder / "links.xlsx"
    with opened(folder) as run:
        if not run.sheets:
            raise InputError(
                Message("has no students yet"),
                folder,
                remedy=Message("Add a Moodle quiz's with 'sbornik grade' first."),
            )
        url = (public := run.printed_assignment.settings.url) or f"http://{_HOST}:{_PORT}"
        if reissue is not None:
            student = result_of(run, reissue).sheet.person.id
            issue_link(run.record, student)
            address, code = addresses(run, url)[student]
            say(
                Message(
                    "{student} now has {address} and the code {code}. The old ones no longer work.",
                    student=student,
                    address=address,
                    code=code,
                )
            )
        write_links(path, run, url)
        if not public:
            tell(Message("Note: these links work on this computer only. Add 'url' to the assignment and build again."))
    say(Message("The links are in {path}. Send each student only their own.", path=path))


COMMANDS: Commands = {"open": open_course, "serve": serve, "links": links}
