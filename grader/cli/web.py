"""Commands for handing in through a browser."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Option

from grader.cli.console import say, tell
from grader.cli.marks import opened
from grader.cli.options import Commands, RunFolder
from grader.errors import InputError

_HOST, _PORT = "127.0.0.1", 8000


def serve(
    folder: RunFolder,
    host: Annotated[str, Option(help="The address to listen on; 0.0.0.0 lets other computers in.")] = _HOST,
    port: Annotated[int, Option(min=0, max=65535, help="0 picks a free one.")] = _PORT,
) -> None:
    """Let students hand in and practise in a browser, and review their work there. Ctrl-C stops it.

    Behind an HTTPS proxy, give the public address as 'url' in the assignment.
    """
    from grader.web.server import Server

    with Server(folder, host, port) as server:
        say(f"Serving {folder} at {server.address}/")
        say(f"Lecturer: {server.address}{server.lecturer_path}")
        if server.public_address not in (None, server.address):
            say(f"Students come in at {server.public_address}/")
            say(f"Lecturer, from elsewhere: {server.public_address}{server.lecturer_path}")
        say("Keep the lecturer's link to yourself; it is new at every start. Ctrl-C stops the server.")
        if not server.public_address:
            say("The assignment has no 'url', so the worksheets carry no codes; 'sbornik links' lists them.")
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
            raise InputError("has no students yet", folder, remedy="Add a Moodle quiz's with 'sbornik grade' first.")
        url = run.assignment.settings.url or f"http://{_HOST}:{_PORT}"
        if reissue is not None:
            student = result_of(run, reissue).sheet.person.id
            issue_link(run.record, student)
            address, code = addresses(run, url)[student]
            say(f"{student} now has {address} and the code {code}. The old ones no longer work.")
        write_links(path, run, url)
        if not run.assignment.settings.url:
            tell("Note: these links work on this computer only. Add 'url' to the assignment and build again.")
    say(f"The links are in {path}. Send each student only their own.")


COMMANDS: Commands = {"serve": serve, "links": links}
