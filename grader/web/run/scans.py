"""Sending in scans, and the pages that need the lecturer: missing, doubled, foreign, unreadable."""

from collections import Counter
from functools import partial
from pathlib import Path
from tempfile import mkdtemp

from flask import abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View
from grader.files.translation import translated
from grader.record.scans import Page, picture_path
from grader.scanning.extra import ensure_scan_support
from grader.tables.students import StudentFinder
from grader.web.bodies import MOST_LECTURER_BYTES
from grader.web.jobs import started
from grader.web.lecturer import explained, lecturer_page, name_of, private_pages, saved_as, student_view, tell, warn
from grader.web.site import served
from grader.workflows.scans import deciding
from grader.workflows.scans.reading import scan_uploads
from grader.workflows.scans.stack import Stack

pages = private_pages("scan", MOST_LECTURER_BYTES)


@pages.get("/scan")
def overview() -> str:
    run, stack = served(), Stack(served())
    view = partial(_page_view, stack)
    return lecturer_page(
        "scan",
        is_for_scanning=run.assignment.settings.scan or bool(stack.pages),
        counts=Counter(one.state for one in stack.to_confirm),
        unseen=len(stack.unseen),
        unplaced=[view(page) for page in stack.unplaced if page.status != "read"],
        missing=[student_view(person) | {"pages": lacking} for person, lacking in stack.missing],
        doubled=[view(page) for copies in stack.doubled for page in copies],
        discarded=[view(page) for page in stack.pages if page.is_discarded],
        scanned=[view(page) for own in stack.by_student.values() for page in own],
        unscanned=[student_view(sheet.person) for sheet in run.sheets if sheet.person.id not in stack.by_student],
        rows=list(run.rows),
    )


@pages.post("/scan")
def upload() -> ResponseReturnValue:
    files = [sent for sent in request.files.getlist("scans") if sent.filename] or abort(400)
    with explained():
        ensure_scan_support()
        uploads = Path(mkdtemp(prefix="sbornik-scans-"))
        for number, sent in enumerate(files):
            saved_as(sent, uploads / f"{number:04}")
        return started("scan", served().folder.name, partial(scan_uploads, served().folder, uploads))
    return redirect(url_for(".overview"), 303)


@pages.get("/scan.jpg")
def picture() -> ResponseReturnValue:
    return send_file(
        (picture_path(served().record, request.args.get("name", "")) or abort(404)).resolve(), "image/jpeg"
    )


@pages.post("/scan/pages")
def decide() -> ResponseReturnValue:
    run, decision = served(), request.form.get("decision")
    with explained():
        page = deciding.page_numbered(run, request.form.get("page", type=int) or abort(400))
        if decision == "place":
            _place(page)
        elif decision in ("discard", "restore"):
            (deciding.discard_page if decision == "discard" else deciding.restore_page)(run, page)
            tell(f"page-{decision}")
        else:
            abort(400)
    return redirect(url_for(".overview"), 303)


def _place(page: Page) -> None:
    run, wanted = served(), request.form.get("student", "").strip()[:100]
    person = StudentFinder([sheet.person for sheet in run.sheets]).find(number=wanted).person if wanted else None
    if not person:
        warn("page-nobody", number=wanted)
        return
    placed = deciding.place(run, page, person, request.form.get("number", 0, type=int), request.form.get("row", ""))
    tell("page-place", student=name_of(person), page=placed.page)


def picture_url(name: str) -> str:
    return url_for("scan.picture", name=name) if name else ""


def _page_view(stack: Stack, page: Page) -> View:
    owner = stack.owner_of(page)
    return {
        "id": page.id,
        "file": page.file,
        "number": page.number,
        "page": page.page,
        "fault": translated(page.fault),
        "student": name_of(owner) if owner else "",
        "picture": picture_url(page.picture),
        "thumbnail": picture_url(page.thumbnail),
    }
