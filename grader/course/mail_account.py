"""`mail:` in course.yaml: the lecturer's own mail server. The password is no part of it."""

import ipaddress
import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from grader.bank.validation import Scalar, Schema
from grader.messages import Message

Security = Literal["tls", "starttls", "none"]
_USUAL_PORTS: dict[Security, int] = {"tls": 465, "starttls": 587, "none": 25}
_ATOM, _LABEL = r"[\w!#$%&'*+/=^`{|}~-]+", r"[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?"
_MAILBOX = re.compile(rf"{_ATOM}(?:\.{_ATOM})*@{_LABEL}(?:\.{_LABEL})+", re.ASCII | re.IGNORECASE)
_HOST = re.compile(rf"{_LABEL}(?:\.{_LABEL})*|[0-9a-f]*:[0-9a-f:]+", re.ASCII | re.IGNORECASE)
_LONGEST_ADDRESS = 254


def is_mailbox(text: str) -> bool:
    """In Latin letters only: with a Cyrillic look-alike in it, an address is somebody else's."""
    return len(text) <= _LONGEST_ADDRESS and bool(_MAILBOX.fullmatch(text))


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def _host(text: str) -> str:
    if len(text) > _LONGEST_ADDRESS or not _HOST.fullmatch(text):
        raise ValueError(Message("must be a mail server's name such as smtp.example.org"))
    return text


def _sender(text: str) -> str:
    if not is_mailbox(text):
        raise ValueError(Message("must be an e-mail address in Latin letters such as name@example.org"))
    return text


class MailAccount(Schema):
    host: Annotated[str, AfterValidator(_host)]
    port: int | None = Field(None, ge=1, le=65535)
    security: Security = "starttls"
    sender: Annotated[str, AfterValidator(_sender)]
    name: Scalar = Field("", max_length=200)
    """Shown as the sender; by default the heading's lecturer."""
    user: Scalar = Field("", max_length=_LONGEST_ADDRESS)
    """For signing in, where it is not the sender's address."""

    @model_validator(mode="after")
    def _keeps_the_password_secret(self) -> Self:
        if self.security == "none" and not is_loopback(self.host):
            raise ValueError(Message("the password would travel unencrypted: choose starttls or tls"))
        return self

    @property
    def port_in_use(self) -> int:
        return self.port or _USUAL_PORTS[self.security]


# The keys of `mail:` that follow from the choice of a provider.
PROVIDERS = {
    "gmail": {"host": "smtp.gmail.com", "port": "465", "security": "tls"},
    "abv": {"host": "smtp.abv.bg", "port": "465", "security": "tls"},
}
