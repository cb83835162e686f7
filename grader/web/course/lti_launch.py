"""What Moodle opens. Nothing here needs a cookie, since a frame may be given none."""

from typing import cast

from flask import Blueprint, Response, current_app, g, redirect, request
from flask.typing import ResponseReturnValue
from werkzeug.urls import iri_to_uri

from grader.course.access import is_signed_in
from grader.documents.views import View
from grader.web.course.access import signed_in_at
from grader.web.course.site import course_site, opened
from grader.web.guards import allow_forms_to, allow_frame_of, open_to_other_sites
from grader.web.place import LECTURER_PATH, arrival, page, public_address, words
from grader.workflows.course.lti.claims import Launch, Picking
from grader.workflows.course.lti.faults import Refusal
from grader.workflows.course.lti.landing import own_path
from grader.workflows.course.lti.tool import Tool
from grader.workflows.course.works import is_published, work_named, works_of
from grader.workflows.live import ServedRun

LTI_PATH = "/lti"
pages = Blueprint("lti", __name__, url_prefix=LTI_PATH)


def tool() -> Tool:
    return cast(Tool, current_app.extensions["courses"].tool)


def tool_url(name: str) -> str:
    """In ASCII, since Moodle drops any other address."""
    return iri_to_uri(f"{public_address()}{LTI_PATH}/{name}")


def framed_by_platform(response: Response) -> Response:
    """Every page but the lecturer's."""
    if not request.path.startswith(LECTURER_PATH) and not g.get("form_secret"):
        allow_frame_of(tool().origin)
    return response


@pages.errorhandler(Refusal)
def refused(refusal: Refusal) -> ResponseReturnValue:
    status = {"offered": 200, "no-keys": 502}.get(refusal.reason, 403)
    return page("course/lti/refusal", here=words("lti"), reason=refusal.reason), status


@pages.get("/keys")
def keys() -> View:
    from grader.workflows.course.lti.protocol.signing import key_set

    return key_set(opened().store)


@pages.route("/login", methods=["GET", "POST"])
@open_to_other_sites
def login() -> ResponseReturnValue:
    given = (request.values.get(name, "") for name in ("iss", "client_id", "login_hint", "lti_message_hint"))
    issuer, client, hint, message_hint = given
    return redirect(tool().login_url(issuer, client, hint, message_hint, tool_url("launch")), 303)


@pages.route("/launch", methods=["GET", "POST"])
@open_to_other_sites
def launch() -> ResponseReturnValue:
    if "oauth_consumer_key" in request.form:
        raise Refusal("old-version")
    said = tool().launched(request.form.get("state", ""), request.form.get("id_token", ""))
    if said.kind == "LtiDeepLinkingRequest":
        if said.role != "instructor" or not said.picking:
            raise Refusal("role")
        return _picker(said.picking)
    if said.role == "instructor":
        return _doorway(said)
    if said.role != "student":
        raise Refusal("role")
    return redirect(course_site().root + own_path(opened(), said), 303)


@pages.post("/enter")
def enter() -> ResponseReturnValue:
    """In a window of its own, where a cookie can be set."""
    site, name = course_site(), request.form.get("work", "")
    address = site.work_url(name, True) if name in opened().run_names() else f"{site.root}{LECTURER_PATH}/moodle"
    is_invited = tool().entries.redeem(request.form.get("ticket", ""))
    if is_signed_in(opened().store, request.cookies.get(site.sign_in_cookie, ""), arrival()):
        return redirect(address, 303)
    if not is_invited:
        raise Refusal("stale")
    return signed_in_at(site, address, None)


def _doorway(said: Launch) -> str:
    work = work_named(opened(), said.run) if said.run else None
    return page(
        "course/lti/doorway",
        here=words("lti")["doorway"],
        ticket=tool().entries.issue(True),
        name=said.run,
        work=work.title if work and work.run else "",
        takes_grades=bool(said.gradebook.lineitem),
    )


def _picker(picking: Picking) -> str:
    """Each button carries its own signed answer straight back, so nothing has to be remembered."""
    from grader.workflows.course.lti.protocol.signing import picked

    platform = tool().platform
    if not platform or not picking.deep_link_return_url.startswith(f"{platform.registration.address}/"):
        raise Refusal("malformed")
    allow_forms_to(platform.registration.origin)
    store, ours, url = opened().store, platform.registration, tool_url("launch")
    works = [
        {
            "title": work.title,
            "answer": picked(store, ours, picking, url, work.name, work.title, _out_of(run)),
            "is_on_paper": bool(run.rows) or run.assignment.settings.hand_in == "paper",
            "is_published": is_published(run),
        }
        for work in works_of(opened())
        if (run := work.run) and not work.is_export
    ]
    return page("course/lti/picker", here=words("lti")["picker"], works=works, back=picking.deep_link_return_url)


def _out_of(run: ServedRun) -> int:
    """The column's maximum, to which the platform scales each score. Moodle takes whole numbers up to 100."""
    totals = (sum(sum(task.points.values()) for task in sheet.tasks) for sheet in run.printed_sheets)
    most = max(totals, default=0)
    return int(most) if most in range(101) else 100
