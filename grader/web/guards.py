"""What keeps other sites, and guessers, out."""

import hashlib
import hmac
from collections.abc import Callable
from typing import NoReturn
from urllib.parse import urlsplit

from flask import Response, abort, current_app, g, has_app_context, make_response, request
from flask.typing import ResponseReturnValue

from grader.web.place import arrival, page, place, public_address, stop, words
from grader.web.throttle import WINDOW

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action {forms}; base-uri 'none'; frame-ancestors {frames}"
)
_HEADERS = {
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}
_Page = Callable[[], ResponseReturnValue]
_OPEN_TO_OTHER_SITES: set[_Page] = set()


def allow_frame_of(origin: str) -> None:
    """For this response only."""
    g.framing_origin = origin


def allow_forms_to(origin: str) -> None:
    """For this response only."""
    g.form_origin = origin


def open_to_other_sites(view: _Page) -> _Page:
    """For a page that believes nothing in a form unless it is signed."""
    _OPEN_TO_OTHER_SITES.add(view)
    return view


def with_safe_headers(response: Response) -> Response:
    frames, forms = (g.get(name, "") if has_app_context() else "" for name in ("framing_origin", "form_origin"))
    policy = _POLICY.format(frames=frames or "'none'", forms=f"'self' {forms}".strip())
    response.headers.update(_HEADERS | {"Content-Security-Policy": policy})
    if not frames:
        response.headers["X-Frame-Options"] = "DENY"
    if not response.cache_control.public:
        response.headers["Cache-Control"] = "no-store"
    return response


def refuse_other_sites() -> None:
    """Browsers say where a form came from. Ours send the origin `null`, since they send no referrer."""
    if request.method != "POST" or current_app.view_functions.get(request.endpoint or "") in _OPEN_TO_OTHER_SITES:
        return
    if came_from := request.headers.get("Sec-Fetch-Site"):
        is_ours = came_from in ("same-origin", "none")
    else:
        host = request.headers.get("Origin", "null").partition("://")[2]
        is_ours = host in ("", request.host, urlsplit(public_address()).netloc)
    if not is_ours:
        stop(403, "forged")


def form_token(secret: str) -> str:
    """It follows from the secret, so a student's open form outlives a restart of the server."""
    return hmac.new(secret.encode(), b"form", hashlib.sha256).hexdigest()[:32]


def require_form_token(secret: str) -> None:
    if request.method == "POST" and not is_same(request.form.get("csrf", ""), form_token(secret)):
        stop(403, "forged")


def is_same(given: str, secret: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())


def turn_away(message: str, code: str = "") -> NoReturn:
    """Answer a wrong link or code with the page on which a code can be typed."""
    is_throttled = place().throttle.is_one_too_many(request.remote_addr or "", arrival())
    error = words()["errors"]["throttled" if is_throttled else message]
    response = make_response(page("home", error=error, code=code[:40]), 429 if is_throttled else 404)
    if is_throttled:
        response.headers["Retry-After"] = str(WINDOW.seconds)
    abort(response)
