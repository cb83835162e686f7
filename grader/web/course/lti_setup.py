"""The page „Moodle“: what to paste where, and what Moodle shows back."""

from dataclasses import asdict

from flask import flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.lti.platform import Context, Platform
from grader.errors import InputError
from grader.files.translation import translated
from grader.files.wording import fill
from grader.web.course.lti_launch import tool, tool_url
from grader.web.course.site import course_page, course_site, opened
from grader.web.lecturer import private_pages
from grader.web.place import words
from grader.workflows.course.lti.registering import DETAILS, from_details, from_moodle

pages = private_pages("lti_setup")


def lti_page(name: str, /, **view: object) -> str:
    return course_page(f"lti/{name}", "moodle", lti=words("lti"), tab=name, **view)


def tell(message: str, **values: object) -> None:
    flash(fill(words("lti")["messages"][message], **values), "good")


@pages.get("/moodle")
def overview() -> str:
    return _setup_page()


@pages.post("/moodle")
def register() -> ResponseReturnValue:
    form, old = request.form, tool().platform
    try:
        if "page" in form:
            new = from_moodle(form["page"], form.get("client", ""))
        else:
            ours = from_details(form)
            is_same_site = old and (old.registration.issuer, old.registration.address) == (ours.issuer, ours.address)
            new = Platform(ours, old.context if old and is_same_site else Context())
    except InputError as error:
        flash(translated(error.message), "bad")
        return _setup_page(), 400
    tool().register(new)
    tell("linked" if new.context.id else "registered")
    return redirect(url_for(".overview"), 303)


@pages.post("/moodle/link")
def link() -> ResponseReturnValue:
    if (platform := tool().platform) and (offer := tool().offers.get(request.form.get("context", ""))):
        tool().register(Platform(platform.registration, offer.context))
        tell("linked")
    return redirect(url_for(".overview"), 303)


@pages.post("/moodle/unlink")
def unlink() -> ResponseReturnValue:
    tool().register(None)
    tell("unlinked")
    return redirect(url_for(".overview"), 303)


def _setup_page() -> str:
    """A refused form keeps what was typed in it."""
    from grader.workflows.course.lti.protocol.signing import public_key

    platform, url = tool().platform, course_site().url
    known = asdict(platform.registration) if platform else {}
    return lti_page(
        "setup",
        url=url or "",
        is_secure=(url or "").startswith("https://"),
        values={name: tool_url(name) for name in ("launch", "login", "keys")}
        | {"name": course_site().name, "key": public_key(opened().store)},
        platform=platform and known | {"context": asdict(platform.context)},
        offers=[asdict(offer) for offer in tool().offers.values()],
        typed={name: request.form.get(name, known.get(name, "")) for name in (*DETAILS, "page")},
        refused="page" if "page" in request.form else "details" if request.form else "",
    )
