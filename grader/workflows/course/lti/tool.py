"""A served course as a tool: launches, and the one connection to its platform."""

import secrets
from dataclasses import dataclass
from datetime import timedelta
from threading import Lock
from typing import TYPE_CHECKING
from urllib.parse import urlencode

from grader.course.lti.platform import Context, Platform, Registration, keep_platform, platform_of
from grader.course.lti.scores import note_column
from grader.course.lti.users import note_list
from grader.errors import InputError
from grader.messages import Message
from grader.workflows.course.lti.claims import Launch
from grader.workflows.course.lti.courier import Courier
from grader.workflows.course.lti.faults import Refusal
from grader.workflows.course.lti.joining import name_in
from grader.workflows.course.lti.tickets import Tickets
from grader.workflows.course.opened import OpenCourse

if TYPE_CHECKING:
    from grader.workflows.course.lti.protocol.launching import Verifier
    from grader.workflows.course.lti.protocol.services import Services

_MOST_OFFERS = 20


@dataclass(frozen=True)
class Offer:
    """A course from which an instructor has launched. Only the signed-in lecturer can link it."""

    context: Context
    instructor: str


@dataclass(frozen=True)
class _Connection:
    registration: Registration
    verifier: "Verifier"
    services: "Services"


class Tool:
    def __init__(self, course: OpenCourse) -> None:
        self.course, self.courier = course, Courier(course, lambda platform: self._connected(platform).services)
        self._connection: _Connection | None = None
        self._connecting = Lock()
        self._begin()

    def _begin(self) -> None:
        platform, clock = self.platform, self.course.clock
        self.origin = platform.registration.origin if platform else ""  # kept, since every student's page needs it
        self.offers: dict[str, Offer] = {}
        self.entries: Tickets[bool] = Tickets(clock, timedelta(minutes=30))  # of instructors, to the lecturer's pages
        self._nonces: Tickets[str] = Tickets(clock, timedelta(minutes=10))  # by state
        if platform:
            self.courier.start()

    def close(self) -> None:
        self.courier.stop()
        if self._connection:
            self._connection.services.close()

    @property
    def platform(self) -> Platform | None:
        return platform_of(self.course.store)

    def register(self, platform: Platform | None) -> None:
        keep_platform(self.course.store, platform)
        self.courier.troubles = []
        self._begin()

    def login_url(self, issuer: str, client: str, hint: str, message_hint: str, launch_url: str) -> str:
        """Where the browser asks the platform for a launch. The library's own would need a cookie."""
        ours = self._registered().registration
        if issuer != ours.issuer or client not in ("", ours.client):
            raise Refusal("stranger")
        if not hint:
            raise Refusal("malformed")
        nonce = secrets.token_hex(24)
        query = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        query |= {"client_id": ours.client, "redirect_uri": launch_url, "login_hint": hint}
        query |= {"state": self._nonces.issue(nonce), "nonce": nonce}
        query |= {"lti_message_hint": message_hint} if message_hint else {}
        return f"{ours.login_url}{'&' if '?' in ours.login_url else '?'}{urlencode(query)}"

    def launched(self, state: str, token: str) -> Launch:
        """A launch from the linked course. What it tells of that course is kept."""
        platform, store = self._registered(), self.course.store
        if not (nonce := self._nonces.redeem(state)) or not token:
            raise Refusal("stale")
        launch = self._connected(platform).verifier.verified(token, nonce)
        if not platform.context.id:
            if launch.role != "instructor" or not launch.context.id:
                raise Refusal("unlinked")
            others = list(self.offers.items())[1 - _MOST_OFFERS :]
            self.offers = dict(others) | {launch.context.id: Offer(launch.context, name_in(launch.profile))}
            raise Refusal("offered")
        with store.transaction():
            if launch.context.id != platform.context.id or _unlike(self.platform, platform):
                raise Refusal("other-course")
            keep_platform(store, Platform(platform.registration, launch.context))
            if launch.gradebook.lineitem and launch.run:
                note_column(store, launch.gradebook.lineitem, launch.run)
        return launch

    def read_class_list(self) -> None:
        platform = self.platform
        if not platform or not platform.context.members_url:
            remedy = Message("Allow it in the tool's settings under Services, and open the tool from Moodle once.")
            raise InputError(Message("Moodle has not offered its class list"), remedy=remedy)
        note_list(self.course.store, self._connected(platform).services.students(platform.context))

    def _registered(self) -> Platform:
        if platform := self.platform:
            return platform
        raise Refusal("unregistered")

    def _connected(self, platform: Platform) -> _Connection:
        from grader.workflows.course.lti.protocol.launching import Verifier
        from grader.workflows.course.lti.protocol.services import Services

        ours = platform.registration
        with self._connecting:
            if not self._connection or self._connection.registration != ours:
                self._connection = _Connection(ours, Verifier(ours), Services(self.course.store, ours))
            return self._connection


def _unlike(now: Platform | None, before: Platform) -> bool:
    return not now or (now.registration, now.context.id) != (before.registration, before.context.id)
