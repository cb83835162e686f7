"""The command that reads scanned sheets."""

from collections import Counter
from pathlib import Path
from typing import Annotated

from typer import Argument

from grader.cli.console import Terminal, say, say_json
from grader.cli.marks import opened
from grader.cli.options import AsJson, Commands, RunFolder
from grader.messages import Message


def scan(
    folder: RunFolder,
    files: Annotated[list[Path], Argument(metavar="FILE...", help="PDF, JPEG, PNG, TIFF or HEIC, in any order.")],
    as_json: AsJson = False,
) -> None:
    """Read the answers from scanned or photographed worksheets. What is not surely right waits for you."""
    from grader.cli.json_output import box_json
    from grader.workflows.scans.reading import scan_into
    from grader.workflows.scans.stack import Stack

    with opened(folder) as run:
        with Terminal() as terminal:
            batch = scan_into(run, files, terminal)
            stack = Stack(run)
            for person, pages in stack.missing:
                terminal.remark(
                    Message("{student} lacks page {pages}.", student=person.id, pages=", ".join(map(str, pages)))
                )
            for copies in stack.doubled:
                owner = stack.owner_of(copies[0])
                terminal.remark(
                    Message(
                        "{student} has page {page} more than once.", student=owner and owner.id, page=copies[0].page
                    )
                )
        boxes = [one for one in stack.boxes if one.page.digest in batch.digests]
        if as_json:
            sheets = {sheet.person.code: sheet for sheet in run.printed_sheets}
            say_json(box_json(one, sheets[one.page.sheet]) for one in boxes)
            return
        counts, numbers = Counter(one.state for one in boxes), sum(one.state == "waiting" for one in stack.numbers)
    say(batch.summary)
    say(
        Message(
            "Answers accepted: {accepted}; blank: {blank}; waiting for you: {waiting}.",
            accepted=counts["accepted"],
            blank=counts["blank"],
            waiting=counts["waiting"],
        )
    )
    if counts["waiting"] or numbers or stack.unplaced:
        say(Message('Confirm them on the page „Сканиране“ of: sbornik serve "{folder}"', folder=folder))
    if unseen := len(stack.unseen):
        say(
            Message(
                "Accepted and blank boxes that nobody has seen: {count}. Look them over in „Сканиране“ of 'serve'.",
                count=unseen,
            )
        )
    say(Message('For the results, run: sbornik grade "{folder}"', folder=folder))


COMMANDS: Commands = {"scan": scan}
