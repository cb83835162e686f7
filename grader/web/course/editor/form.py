"""The editor's one form. Every button sends all of it, with or without the script."""

from dataclasses import replace

from flask import abort, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.pictures import MOST_PICTURE_BYTES
from grader.documents.book import write_preview
from grader.errors import InputError
from grader.web.course.editor.desk import MOST_SEED, Desk, opened_desk, posted_desk
from grader.web.course.editor.views import editor_page, shown_variant
from grader.web.course.editor.wording import fault_text, tell
from grader.web.course.site import opened
from grader.web.downloads import made
from grader.web.lecturer import private_pages
from grader.web.place import page, words
from grader.workflows.course.editing.examining import examine
from grader.workflows.course.editing.inserting import with_snippet
from grader.workflows.course.editing.own_files import as_read, digest, file_named
from grader.workflows.course.editing.pictures import add_picture
from grader.workflows.course.editing.saving import ChangedMeanwhileError, save

pages = private_pages("editor", MOST_PICTURE_BYTES + 1024 * 1024)
_MOST_BREAKAGES_TOLD = 3


@pages.get("/editor")
def start() -> str:
    name = request.args.get("file", "")
    return editor_page(opened_desk((file_named(opened(), name) or abort(404)) if name else None))


@pages.post("/editor")
def act() -> ResponseReturnValue:
    desk = posted_desk()
    action, _, argument = request.form.get("action", "").partition(":")
    try:
        if action == "save":
            return _save(desk, desk.edition, overwrites=False)
        if action == "overwrite":
            return _save(desk, argument, overwrites=True)
        return editor_page(_after(desk, action, argument))
    except ChangedMeanwhileError:
        return editor_page(desk, has_conflict=True), 409
    except InputError as error:
        if action in ("save", "overwrite"):
            tell("not-saved", "bad", reason=fault_text(error, desk.own))
        else:
            flash(fault_text(error, desk.own), "bad")
        return editor_page(desk), 422


@pages.post("/editor/variant.pdf")
def pdf() -> ResponseReturnValue:
    desk = posted_desk()
    try:
        variant = shown_variant(desk, examine(opened(), desk.own, desk.text, desk.seed))
    except InputError as error:
        return page("message", message=fault_text(error, desk.own)), 422
    if variant is None:
        return page("message", message=words("editor")["no_pdf"]), 422
    return made("variant.pdf", lambda file: write_preview(file, [variant], opened().course, True), is_shown=True)


def _after(desk: Desk, action: str, argument: str) -> Desk:
    match action:
        case "another":
            return replace(desk, seed=(desk.seed + 1) % MOST_SEED, answers={})
        case "seed" if argument.isdecimal():
            return replace(desk, seed=int(argument[:9]) % MOST_SEED, givens={}, answers={})
        case "unset":
            return replace(desk, givens={}, answers={})
        case "check":
            return replace(desk, checked=digest(desk.text))
        case "insert":
            snippet = words("editor")["snippets"].get(argument) or abort(400)
            text = with_snippet(_within_limit(desk), snippet["adds"], request.form.get("line", 0, int))
            tell("inserted", title=snippet["title"])
            return replace(desk, text=text)
        case "picture":
            return _with_picture(desk)
    return desk


def _within_limit(desk: Desk) -> str:
    as_read(desk.text, desk.own.path)
    return desk.text


def _with_picture(desk: Desk) -> Desk:
    sent = request.files.get("picture")
    if sent is None or not sent.filename:
        tell("no-picture", "bad")
        return desk
    added = add_picture(opened(), desk.own, _within_limit(desk), sent.filename, sent.read())
    tell("picture-added", name=added.name)
    return replace(desk, text=added.text)


def _save(desk: Desk, edition: str, overwrites: bool) -> ResponseReturnValue:
    """The script hears at once that the text is saved, and then asks for the check."""
    saved = save(opened(), desk.own, desk.text, edition, overwrites)
    if saved.is_draft:
        tell("saved-as-draft", "warn")
    else:
        tell("saved")
    for breakage in saved.breakages[:_MOST_BREAKAGES_TOLD]:
        tell("would-break", "warn", title=breakage.work.title, reason=fault_text(breakage.fault))
    if desk.is_live:
        return editor_page(replace(desk, own=saved.own, edition=saved.own.edition))
    checked = digest(as_read(desk.text, saved.own.path))
    return redirect(url_for(".start", file=saved.own.name, seed=desk.seed, checked=checked), 303)
