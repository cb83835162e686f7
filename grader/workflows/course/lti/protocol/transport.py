"""The only way out to the network: to the registered platform, briefly, and for an answer of limited size."""

import os
import time
from typing import Any

import requests
from requests.adapters import HTTPAdapter

from grader.course.lti.platform import Registration
from grader.messages import Message
from grader.tables.spelling import shortened
from grader.workflows.course.lti.faults import CallFailed

SILENCE_SECONDS, _ANSWER_SECONDS = 15, 30
MOST_BYTES = 8 * 1024**2


def session_for(registration: Registration) -> requests.Session:
    session = requests.Session()
    session.trust_env = False  # neither a proxy nor the passwords of .netrc
    session.verify = os.environ.get("REQUESTS_CA_BUNDLE") or True
    session.headers["User-Agent"] = "sbornik"
    session.adapters.clear()
    session.mount("", _Confined(registration))
    return session


class _Confined(HTTPAdapter):
    def __init__(self, registration: Registration) -> None:
        super().__init__()
        self._registration = registration

    def send(self, request: requests.PreparedRequest, *args: Any, **options: Any) -> requests.Response:
        if not self._registration.owns(request.url or ""):
            fault = Message("{url} is not an address of the registered platform", url=shortened(request.url or ""))
            raise CallFailed(fault)
        end, options["timeout"] = time.monotonic() + _ANSWER_SECONDS, SILENCE_SECONDS
        try:
            with super().send(request, *args, **options) as response:
                if 300 <= response.status_code < 400:
                    remedy = Message("Check that the registered address is the one that Moodle has now.")
                    raise CallFailed(Message("Moodle sends the call on to another address"), remedy, is_general=True)
                response._content = _body(response, end)
                return response
        except requests.exceptions.SSLError:
            remedy = Message("Tell the administrator of Moodle.")
            raise CallFailed(Message("Moodle's certificate is not trusted"), remedy, is_general=True) from None
        except requests.RequestException:
            raise CallFailed(Message("Moodle does not answer"), is_general=True, may_have_arrived=True) from None


def _body(response: requests.Response, end: float) -> bytes:
    body = bytearray()
    for piece in response.iter_content(4096):
        body += piece
        if len(body) > MOST_BYTES:
            raise CallFailed(Message("Moodle's answer is too long"), may_have_arrived=True)
        if time.monotonic() > end:
            raise requests.Timeout
    return bytes(body)
