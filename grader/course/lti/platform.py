"""The one platform that the course is registered with, and the tool's own key."""

from collections.abc import Callable
from dataclasses import astuple, dataclass, replace
from urllib.parse import urlsplit

from grader.course.store import Store


@dataclass(frozen=True)
class Registration:
    """What the lecturer has entered."""

    address: str  # where people open it; at Canvas this is not the issuer
    issuer: str
    client: str
    deployment: str
    login_url: str
    token_url: str
    keys_url: str

    @property
    def origin(self) -> str:
        return "{}://{}".format(*urlsplit(self.address)[:2])

    def owns(self, url: str) -> bool:
        return url in (self.token_url, self.keys_url) or url.startswith(f"{self.address}/")


@dataclass(frozen=True)
class Context:
    """One of the platform's courses, with the services that its launches announce."""

    id: str = ""
    title: str = ""
    members_url: str = ""
    columns_url: str = ""
    scopes: str = ""


@dataclass(frozen=True)
class Platform:
    registration: Registration
    context: Context  # without an id until the lecturer links one


def platform_of(store: Store) -> Platform | None:
    rows = store.execute("SELECT * FROM lti_platform")
    return Platform(Registration(*rows[0][:7]), Context(*rows[0][7:])) if rows else None


def keep_platform(store: Store, new: Platform | None) -> None:
    """Users' ids mean something only to their issuer, and columns only to their course and tool."""
    with store.transaction():
        old = platform_of(store)
        if old and new and _identity(old) == _identity(new):
            known = (ours or theirs for ours, theirs in zip(astuple(new.context), astuple(old.context), strict=True))
            new = replace(new, context=Context(*known))
        else:
            store.execute("DELETE FROM lti_columns")
            if not (old and new and _site(old) == _site(new)):
                store.execute("DELETE FROM lti_users")
        if new != old:
            store.execute("DELETE FROM lti_platform")
            if new:
                values = (*astuple(new.registration), *astuple(new.context))
                store.execute(f"INSERT INTO lti_platform VALUES ({', '.join('?' * len(values))})", *values)


def _site(platform: Platform) -> tuple[str, ...]:
    return platform.registration.issuer, platform.registration.address


def _identity(platform: Platform) -> tuple[str, ...]:
    return *_site(platform), platform.registration.deployment, platform.context.id


def private_key(store: Store, make: Callable[[], str]) -> str:
    """Made once, and kept through every change of platform."""
    if not store.execute("SELECT 1 FROM lti_key"):
        store.execute("INSERT INTO lti_key SELECT ? WHERE NOT EXISTS (SELECT 1 FROM lti_key)", make())
    return str(store.execute("SELECT private FROM lti_key")[0][0])
