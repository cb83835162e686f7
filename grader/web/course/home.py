"""The course's first page: every assignment, and what waits for the lecturer."""

from grader.documents.views import View
from grader.errors import InputError
from grader.files.translation import translated
from grader.record.allowances import allowances_in
from grader.web.course.site import course_page, course_site, opened
from grader.web.jobs import job_view
from grader.web.lecturer import private_pages
from grader.web.place import arrival, time_text
from grader.workflows.course.works import Work, is_published, works_of
from grader.workflows.handwork.queue import queues_of
from grader.workflows.standing import why_shut

pages = private_pages("home")


@pages.get("")
def overview() -> str:
    site, faults = course_site(), []
    try:
        members = opened().members()
    except InputError as fault:
        members, faults = opened().known_members(), [translated(fault.message)]
    works, jobs = works_of(opened()), site.jobs.all()
    titles = {work.name: work.title for work in works}
    latest = {(job.kind, job.subject): job for job in jobs}.values()
    return course_page(
        "home",
        "home",
        faults=faults,
        students=sum(not member.has_left for member in members),
        pending=sum(bool(member.pending) for member in members)
        * any(work.run for work in works)
        * (not site.jobs.is_busy),
        works=[_work_view(work) for work in works],
        jobs=[job_view(job) | {"title": titles.get(job.subject, "")} for job in latest if job.state != "done"],
        is_local=not site.url,
    )


def _work_view(work: Work) -> View:
    view: View = {
        "title": work.title,
        "url": course_site().work_url(work.name, work.run is not None),
        "fault": translated(work.fault.message) if work.fault else "",
        "is_built": work.run is not None,
    }
    if not (run := work.run):
        return view
    marked, allowances, assignment = run.marked(), allowances_in(run.record, ""), run.assignment
    shut = "on-paper" if run.rows else why_shut(assignment, allowances, arrival())
    state = "released" if "marks" in allowances.released else "moodle" if work.is_export else shut or "open"
    return view | {
        "state": state,
        "is_hidden": state in ("open", "not-open") and not is_published(run),
        "is_edited": work.is_edited,
        "deadline": time_text(assignment.deadline) if assignment.deadline else "",
        "present": marked.statistics.present,
        "students": len(marked.results),
        "to_review": len(marked.review),
        "to_mark": sum(len(queue.to_mark) for queue in queues_of(run, marked.results)),
    }
