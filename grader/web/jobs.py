"""Following a long job. The page can be closed and opened again while it runs."""

from flask import abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View
from grader.files.translation import translated
from grader.web.lecturer import lecturer_page, private_pages
from grader.web.place import place
from grader.workflows.jobs import Job, Work

pages = private_pages("jobs")


def started(kind: str, subject: str, work: Work) -> ResponseReturnValue:
    return redirect(url_for("jobs.one", number=place().jobs.start(kind, subject, work).number), 303)


@pages.get("/job")
def one() -> str:
    return lecturer_page("job", job=job_view(_asked()), **place().frame_of_job(_asked()))


@pages.get("/job.json")
def progress() -> View:
    return {key: value for key, value in job_view(_asked()).items() if key in ("is_over", "stage", "done", "total")}


@pages.get("/job.file")
def product() -> ResponseReturnValue:
    path = _asked().product
    return send_file(path.resolve(), as_attachment=True) if path and path.is_file() else abort(404)


def _asked() -> Job:
    return next(
        (job for job in place().jobs.all() if job.number == request.args.get("number", type=int)), None
    ) or abort(404)


def job_view(job: Job) -> View:
    return {
        "number": job.number,
        "kind": job.kind,
        "subject": job.subject,
        "state": job.state,
        "is_over": job.is_over,
        "stage": translated(job.stage),
        "done": job.done,
        "total": job.total,
        "remarks": [translated(remark) for remark in job.remarks],
        "fault": translated(job.fault),
        "product": job.product.name if job.product else "",
    }
