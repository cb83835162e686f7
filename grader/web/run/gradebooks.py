"""Grades and documents on their way out: to Moodle or Canvas, and as a zip of everyone's PDFs."""

from functools import partial

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.files.writing import write_bytes
from grader.web.bodies import MOST_UPLOAD_BYTES
from grader.web.jobs import started
from grader.web.lecturer import explained, private_pages, uploaded
from grader.web.site import served
from grader.workflows.delivering import DELIVERIES, DOCUMENTS, deliver, pack_documents

pages = private_pages("gradebooks", MOST_UPLOAD_BYTES)


@pages.post("/gradebook")
def gradebook() -> ResponseReturnValue:
    form, run = request.form, served()
    lms, documents = form.get("format", ""), form.get("files", "reports")
    if lms not in DELIVERIES or documents not in DOCUMENTS:
        abort(400)
    with explained(), uploaded("into") as sent:
        into = sent and run.folder / "lms" / "downloaded" / sent.name
        if sent and into:
            write_bytes(into, sent.read_bytes())
        as_grade, item = form.get("value") == "grade", form.get("item", "").strip()[:200] or None
        return started("gradebook", run.folder.name, partial(deliver, run.folder, lms, into, as_grade, item, documents))
    return redirect(url_for("files.listing"), 303)


@pages.post("/documents")
def documents() -> ResponseReturnValue:
    what = request.form.get("what", "")
    if what not in ("reports", "solutions"):
        abort(400)
    return started(what, served().folder.name, partial(pack_documents, served().folder, what))
