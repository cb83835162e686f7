"""What a platform says in a launch and in its lists, as far as it matters here."""

from typing import Annotated, Literal
from urllib.parse import quote, unquote

from pydantic import BaseModel, BeforeValidator, Field

from grader.course.lti.platform import Context
from grader.course.lti.users import Profile
from grader.tables.spelling import faculty_number, looks_like_email, tidy

Role = Literal["instructor", "student", "other"]
_LTI = "https://purl.imsglobal.org/spec/lti"
_IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_LONGEST_DETAIL = 200
WORK_PARAMETER, _COLUMN_PREFIX = "work", "sbornik:"


def _text(value: object) -> object:
    """Platforms send null for what they lack, and some a number for an id."""
    return "" if value is None else str(value) if isinstance(value, int) else value


Text = Annotated[str, BeforeValidator(_text), Field(max_length=2000)]


def role_among(roles: list[str]) -> Role:
    """Only roles in the course count: Canvas also names what somebody is anywhere in the institution."""
    own = {role.removeprefix(f"{_IN_COURSE}#") for role in roles}
    if "Instructor" in own and f"{_IN_COURSE}/Instructor#TeachingAssistant" not in own:
        return "instructor"
    return "student" if "Learner" in own else "other"


def work_parameter(run: str) -> str:
    """Moodle gives a meaning to ; and $ in a parameter."""
    return quote(run, safe="")


def column_name(run: str) -> str:
    return _COLUMN_PREFIX + work_parameter(run)


class _Named(BaseModel):
    name: Text = ""
    given_name: Text = ""
    family_name: Text = ""
    email: Text = ""

    def _profile(self, user: str, number: str) -> Profile:
        name, email = tidy(self.name or f"{self.given_name} {self.family_name}"), tidy(self.email)
        # Canvas leaves the variable's name where it has no value, and an address there has been confirmed by nobody.
        number = "" if number.startswith("$") or "@" in number else faculty_number(number)
        return Profile(user, *(text[:_LONGEST_DETAIL] for text in (number, name, email * looks_like_email(email))))


class ListedMember(_Named):
    user_id: Text = Field(min_length=1)
    roles: list[str] = []
    status: Text = ""
    lis_person_sourcedid: Text = ""

    @property
    def is_student(self) -> bool:
        return self.status in ("", "Active") and role_among(self.roles) == "student"

    @property
    def profile(self) -> Profile:
        return self._profile(self.user_id, self.lis_person_sourcedid)


class ListedColumn(BaseModel):
    id: Text
    resource: Text = Field("", alias="resourceId")

    @property
    def run(self) -> str:
        return unquote(self.resource.removeprefix(_COLUMN_PREFIX)) if self.resource.startswith(_COLUMN_PREFIX) else ""


class _Course(BaseModel):
    id: Text = ""
    title: Text = ""


class _Lis(BaseModel):
    person_sourcedid: Text = ""


class _Gradebook(BaseModel):
    scope: list[str] = []
    lineitems: Text = ""
    lineitem: Text = ""


class _Members(BaseModel):
    context_memberships_url: Text = ""


class Picking(BaseModel):
    deep_link_return_url: Text
    data: object = None


class Launch(_Named):
    sub: Text
    aud: str | list[str]
    azp: Text = ""
    exp: float = Field(allow_inf_nan=False)
    iat: float = Field(allow_inf_nan=False)
    kind: Literal["LtiResourceLinkRequest", "LtiDeepLinkingRequest"] = Field(
        validation_alias=f"{_LTI}/claim/message_type"
    )
    roles: list[str] = Field([], validation_alias=f"{_LTI}/claim/roles")
    course: _Course = Field(_Course(), validation_alias=f"{_LTI}/claim/context")
    lis: _Lis = Field(_Lis(), validation_alias=f"{_LTI}/claim/lis")
    custom: dict[str, object] = Field({}, validation_alias=f"{_LTI}/claim/custom")
    gradebook: _Gradebook = Field(_Gradebook(), validation_alias=f"{_LTI}-ags/claim/endpoint")
    members: _Members = Field(_Members(), validation_alias=f"{_LTI}-nrps/claim/namesroleservice")
    picking: Picking | None = Field(None, validation_alias=f"{_LTI}-dl/claim/deep_linking_settings")

    @property
    def role(self) -> Role:
        return role_among(self.roles)

    @property
    def profile(self) -> Profile:
        return self._profile(self.sub, self.lis.person_sourcedid)

    @property
    def context(self) -> Context:
        services = self.members.context_memberships_url, self.gradebook.lineitems, " ".join(self.gradebook.scope)
        return Context(self.course.id, tidy(self.course.title)[:_LONGEST_DETAIL], *services)

    @property
    def run(self) -> str:
        """The assignment that was picked for the activity, if one was."""
        return unquote(str(self.custom.get(WORK_PARAMETER) or ""))
