"""What the editor says. Its faults name files as the course does, never by their paths on the server."""

import os
from collections.abc import Iterable
from pathlib import Path

from flask import flash

from grader.checking.findings import Finding
from grader.documents.views import View
from grader.errors import InputError
from grader.files.course import BUNDLED
from grader.files.translation import translated
from grader.files.wording import fill
from grader.web.course.site import opened
from grader.web.place import words
from grader.workflows.course.editing.own_files import PROBLEMS, OwnFile


def tell(message: str, tone: str = "good", **values: object) -> None:
    flash(fill(words("editor")["messages"][message], **values), tone)


def fault_text(error: InputError, own: OwnFile | None = None) -> str:
    """A fault in `own` itself does not name it."""
    is_own = own is not None and error.file in (str(own.path), str(own.draft))
    text = translated(
        InputError(error.fault, "" if is_own else Path(error.file).name, error.place, error.remedy).message
    )
    for folder in (opened().folder / PROBLEMS, opened().folder, BUNDLED):
        text = text.replace(f"{folder}{os.sep}", "")
    return text if error.file and not is_own else text[:1].upper() + text[1:]


def finding_views(findings: Iterable[Finding], own: OwnFile, text: str) -> list[View]:
    """A fault inside a picture stands at the line that names the picture."""
    lines = text.split("\n")

    def line_of(finding: Finding) -> int:
        if finding.error.file == str(own.path):
            return min(finding.line, len(lines))
        name = Path(finding.error.file).name
        return next((number for number, line in enumerate(lines, 1) if name and name in line), 0)

    return [
        {"line": line_of(one), "text": fault_text(one.error, own), "is_fault": one.is_fault, "seed": one.seed}
        for one in findings
    ]
