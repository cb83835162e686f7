"""PDFs on request, without letting them hold up the students who are handing in."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from threading import BoundedSemaphore

from flask import Response, send_file

from grader.documents.engine import Press, ensure_pdf_support
from grader.documents.pdf_files import fingerprint_in, student_file
from grader.documents.worksheets import worksheet_html, worksheet_pdf
from grader.errors import InputError
from grader.variants.sheet import Sheet
from grader.web.place import stop
from grader.web.site import served
from grader.workflows.build import printing_of
from grader.workflows.listener import Listener
from grader.workflows.scans.printed import with_layout_kept

_PLACES = BoundedSemaphore(4)  # the engine renders one at a time; more would only take up the server's threads


@contextmanager
def rendering() -> Iterator[None]:
    if not _PLACES.acquire(blocking=False):
        stop(503, "busy")
    try:
        ensure_pdf_support()
        yield
    except InputError as error:
        logging.getLogger("sbornik").error("Error: %s", error)
        stop(503, "no-pdf")
    finally:
        _PLACES.release()


def worksheet_response(sheet: Sheet) -> Response:
    """The file that `build` wrote, unless a correction or a new link has outdated it."""
    printing = printing_of(served(), Listener())
    built = student_file(served().folder / "worksheets", sheet.person)
    if fingerprint_in(built) == Press.of(printing.course).fingerprint(worksheet_html(sheet, printing)):
        content = built.read_bytes()
    else:
        with rendering():
            content = with_layout_kept(served(), worksheet_pdf(sheet, printing))
    return send_file(BytesIO(content), "application/pdf", download_name=built.name)
