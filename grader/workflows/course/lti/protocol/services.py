"""The platform's class list (NRPS) and gradebook (AGS)."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

import requests
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiServiceException
from pylti1p3.grade import Grade
from pylti1p3.service_connector import ServiceConnector

from grader.course.lti.platform import Context, Registration
from grader.course.lti.scores import Cell
from grader.course.lti.users import Profile
from grader.course.store import Store
from grader.messages import Message
from grader.workflows.course.lti.claims import ListedColumn, ListedMember
from grader.workflows.course.lti.faults import CallFailed
from grader.workflows.course.lti.owed import Score
from grader.workflows.course.lti.protocol.signing import signer
from grader.workflows.course.lti.protocol.transport import session_for

_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
_SCORE: Any = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
_COLUMNS = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
_MOST_PAGES, _MOST_ENTRIES, _LIST_SECONDS = 500, 20_000, 120
_SPARE_SECONDS = 60  # of a token's life
_CHECK_SERVICES = Message("Check the tool's settings in Moodle under Services.")


class Services(ServiceConnector):
    """Every fault is a CallFailed."""

    def __init__(self, store: Store, registration: Registration) -> None:
        super().__init__(signer(store, registration), session_for(registration))
        self._tokens: dict[str, tuple[str, float]] = {}

    def close(self) -> None:
        self._requests_session.close()

    def students(self, context: Context) -> list[Profile]:
        kind = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
        with _explained():
            members = map(ListedMember.model_validate, self._entries(_MEMBERS, context.members_url, kind, "members"))
            return list({member.user_id: member.profile for member in members if member.is_student}.values())

    def columns(self, context: Context) -> dict[str, str] | None:
        """By address, the run that each was made for. None if the platform does not list them."""
        scope = next((one for one in (f"{_COLUMNS}.readonly", _COLUMNS) if one in context.scopes.split()), None)
        if not scope or not context.columns_url:
            return None
        with _explained():
            entries = self._entries(scope, context.columns_url, "application/vnd.ims.lis.v2.lineitemcontainer+json")
            return {column.id: column.run for column in map(ListedColumn.model_validate, entries)}

    def send(self, cell: Cell, score: Score | None) -> None:
        """A score without points clears the cell. Moodle drops the points of any that is not 'fully graded'."""
        grade = Grade().set_user_id(cell.user).set_grading_progress("FullyGraded")
        grade.set_timestamp(datetime.now(UTC).isoformat(timespec="milliseconds"))
        grade.set_activity_progress("Completed" if score else "Initialized")
        grade.set_score_maximum(score.out_of if score else 1)  # Moodle reads it in either case
        if score:
            grade.set_score_given(score.points).set_comment(score.comment)
        with _explained():
            AssignmentsGradesService(self, {"scope": [_SCORE], "lineitem": cell.column}).put_grade(grade)

    def _entries(self, scope: str, first: str, kind: str, key: str = "") -> list[object]:
        entries: list[object] = []
        url, end = first, time.monotonic() + _LIST_SECONDS
        for _ in range(_MOST_PAGES):
            page: Any = self.make_service_request([scope], url, accept=kind, case_insensitive_headers=True)
            entries += page["body"][key] if key else page["body"]
            links = requests.utils.parse_header_links(page["headers"].get("link", ""))  # the library's needs quotes
            if not (url := next((link["url"] for link in links if link.get("rel") == "next"), "")):
                return entries
            if len(entries) > _MOST_ENTRIES or time.monotonic() > end:
                break
        raise CallFailed(Message("Moodle's answer is too long"))

    def make_service_request(self, *args: Any, **options: Any) -> Any:
        try:
            return super().make_service_request(*args, **options)
        except LtiServiceException as error:
            if error.response.status_code != 401:
                raise
        self._tokens = {}  # one may be revoked before its time
        return super().make_service_request(*args, **options)

    def get_access_token(self, scopes: Any) -> str:
        try:
            with _explained():
                try:
                    return super().get_access_token(scopes)
                except LtiServiceException as error:
                    if error.response.status_code >= 500:
                        raise
                    fault = Message("Moodle does not let the tool in ({status})", status=error.response.status_code)
                    remedy = Message("Check the public key and the services in the tool's settings in Moodle.")
                    raise CallFailed(fault, remedy) from None
        except CallFailed as failure:
            failure.is_general, failure.may_have_arrived = True, False
            raise

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, end = self._tokens.get(scope_key, ("", 0))
        return token if time.monotonic() < end else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self._tokens[scope_key] = access_token, time.monotonic() + float(expires_in) - _SPARE_SECONDS


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except LtiServiceException as error:
        raise _refusal(error.response.status_code) from None
    except (ValueError, LookupError, TypeError, RecursionError, requests.RequestException):
        raise CallFailed(Message("Moodle's answer cannot be understood"), may_have_arrived=True) from None


def _refusal(status: int) -> CallFailed:
    if status >= 500 or status == 429:
        fault = Message("Moodle is out of order or busy ({status})", status=status)
        return CallFailed(fault, is_general=status in (429, 502, 503, 504), may_have_arrived=True)
    remedies = {
        401: _CHECK_SERVICES,
        403: _CHECK_SERVICES,
        404: Message("The activity may have been deleted."),
        409: Message("It holds a later grade; if this goes on, check the clocks of both servers."),
    }
    remedy = remedies.get(status, Message("Check that the student is enrolled there as a student."))
    return CallFailed(Message("Moodle refuses ({status})", status=status), remedy)
