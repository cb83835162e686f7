"""Copying a problem to edit it, and deleting or bringing back an own one."""

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.catalogue import bundled_paths, is_path
from grader.web.course.editor.listing import title_of
from grader.web.course.editor.wording import fault_text, tell
from grader.web.course.site import course_page, opened
from grader.web.lecturer import explained, private_pages
from grader.web.place import words
from grader.workflows.course.editing import deleting
from grader.workflows.course.editing.own_files import OwnFile, file_named, free_id
from grader.workflows.course.editing.saving import copy_as_draft, discard_draft
from grader.workflows.course.editing.uses import broken_by, works_issuing, works_naming

pages = private_pages("problem_files")


@pages.post("/bank/<problem_id>/copy")
def copy(problem_id: str) -> ResponseReturnValue:
    if is_path(problem_id):
        abort(404)
    new_id = request.form.get("id", "").strip() or free_id(opened(), problem_id)
    with explained(fault_text):
        own = copy_as_draft(opened(), problem_id, None if request.form.get("how") == "replace" else new_id)
        return redirect(url_for("editor.start", file=own.name), 303)
    return redirect(url_for("bank.example", problem_id=problem_id), 303)


@pages.get("/editor/delete")
def ask() -> str:
    own = _asked()
    affected = [*works_naming(opened(), own), *(one.work for one in broken_by(opened(), own, None))]
    return course_page(
        "editor/delete",
        "bank",
        here=words("editor"),
        file={"name": own.name, "title": title_of(own), "replaces": own.id in bundled_paths()},
        naming=list({work.name: work.title for work in affected}.values()),
        issuing=[work.title for work in works_issuing(opened(), own.id)],
    )


@pages.post("/editor/delete")
def delete() -> ResponseReturnValue:
    own = _asked()
    title = title_of(own)
    with explained(fault_text):
        deleting.delete(opened(), own)
        tell("deleted", title=title)
    return redirect(url_for("bank.listing"), 303)


@pages.post("/editor/bring-back")
def bring_back() -> ResponseReturnValue:
    wanted = (one for one in deleting.deleted_problems(opened()) if one.name == request.form.get("deleted"))
    deleted = next(wanted, None) or abort(404)
    title = title_of(deleted.kept)
    with explained(fault_text):
        deleting.bring_back(opened(), deleted)
        tell("brought-back", title=title)
    return redirect(url_for("bank.listing"), 303)


@pages.post("/editor/discard-draft")
def discard() -> ResponseReturnValue:
    own = _asked()
    with explained(fault_text):
        discard_draft(opened(), own)
        tell("draft-discarded")
    return redirect(url_for("editor.start", file=own.name) if own.name else url_for("bank.listing"), 303)


def _asked() -> OwnFile:
    return file_named(opened(), request.values.get("file", "")) or abort(404)
