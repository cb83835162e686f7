"""The course's heading and address, and its backup."""

from typing import Any

from flask import abort, current_app, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.assignment import Heading
from grader.course.access import keep_password_hash, password_hash
from grader.files.yaml_editing import assign
from grader.web.bodies import MOST_LECTURER_BYTES
from grader.web.course.access import signed_in
from grader.web.course.site import course_page, course_site, form_fault, opened, tell
from grader.web.downloads import made
from grader.web.lecturer import explained, private_pages, uploaded
from grader.web.place import LECTURER_PATH, PLACE_KEY, arrival
from grader.workflows.course.backup import restore, unpack_backup, write_backup
from grader.workflows.course.configuring import edit_settings, section

pages = private_pages("settings", MOST_LECTURER_BYTES)


@pages.get("/settings")
def form() -> str:
    settings = course_site().settings
    return course_page(
        "settings",
        "settings",
        heading=settings.heading.model_dump(),
        url=settings.url or "",
        practice=settings.practice,
        has_password=bool(password_hash(opened().store)),
        folder=str(opened().folder),
    )


@pages.post("/settings")
def save() -> ResponseReturnValue:
    form = request.form

    def change(data: Any) -> None:
        assign(section(data, "heading"), {key: form.get(key, "").strip()[:300] for key in Heading.model_fields})
        assign(data, {"url": form.get("url", "").strip()})
        if ("practice" in form) != opened().settings.practice:
            assign(data, {"practice": str("practice" in form).lower()})

    with explained(form_fault):
        edit_settings(opened(), change)
        tell("saved")
    return redirect(f"{course_site().root}{LECTURER_PATH}/settings", 303)  # the address may have a new path


@pages.get("/backup.zip")
def backup() -> ResponseReturnValue:
    folder = opened().folder
    return made(f"{folder.name}-{arrival().astimezone():%Y-%m-%d}.zip", lambda path: write_backup(folder, path))


@pages.post("/restore")
def restore_backup() -> ResponseReturnValue:
    """The present password stays, since the backup's may be long forgotten."""
    courses, folder, password = current_app.extensions["courses"], opened().folder, password_hash(opened().store)
    with explained(), uploaded("backup") as path:
        unpacked = unpack_backup(path or abort(400), folder)
        with courses.alone():
            courses.close()
            try:
                restore(unpacked, folder, arrival())
            finally:
                request.environ[PLACE_KEY] = site = courses.open(folder)
        keep_password_hash(site.opened.store, password or password_hash(site.opened.store))
        tell("restored")
        return signed_in(site, "")
    return redirect(url_for(".form"), 303)
