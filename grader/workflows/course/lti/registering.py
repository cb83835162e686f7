"""Reading what the lecturer copies from the platform."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields
from urllib.parse import parse_qs, urlsplit

from grader.course.lti.platform import Context, Platform, Registration
from grader.errors import InputError
from grader.messages import Message
from grader.tables.spelling import shortened, tidy

DETAILS = tuple(field.name for field in fields(Registration))
_EDITING_PAGE = "/mod/lti/coursetooledit.php"
_LOOPBACK = ("localhost", "127.0.0.1")
_USUAL_PORTS = {"http": 80, "https": 443}
_LONGEST = 500


def from_moodle(page: str, client: str) -> Platform:
    """The address of the page on which the tool is edited names the site, the course and the deployment."""
    site, _, query = tidy(page).partition("#")[0].partition(f"{_EDITING_PAGE}?")
    course, deployment = (parse_qs(query).get(name, [""])[0] for name in ("course", "typeid"))
    if not all(re.fullmatch("[1-9][0-9]{0,18}", number) for number in (course, deployment)):
        raise InputError(
            Message("this is not the address of the page on which the tool is edited"),
            remedy=Message("Save the tool in Moodle, choose Edit beside it, and copy the whole address from there."),
        )
    site = _address(site).rstrip("/")
    urls = (f"{site}/mod/lti/{name}.php" for name in ("auth", "token", "certs"))
    return Platform(Registration(site, site, _name(client), deployment, *urls), Context(course))


def from_details(details: Mapping[str, str]) -> Registration:
    """As any platform's administrator gives them."""
    names = {key: _name(details.get(key, "")) for key in ("issuer", "client", "deployment")}
    urls = {key: _address(details.get(key, "")) for key in ("login_url", "token_url", "keys_url")}
    return Registration(_address(details.get("address", "")).partition("?")[0].rstrip("/"), **names, **urls)


def _name(text: str) -> str:
    if not re.fullmatch(f"[!-~]{{1,{_LONGEST}}}", name := tidy(text)):
        fault = Message("'{text}' is not an identifier that a platform gives", text=shortened(name))
        raise InputError(fault, remedy=Message("Copy it again, whole and with nothing around it."))
    return name


def _address(text: str) -> str:
    """Spelt as it is in a request. Its host goes into a header, so it may hold nothing else."""
    text = tidy(text)
    with suppress(ValueError):
        parts = urlsplit(text)
        host = (parts.hostname or "").encode("idna").decode()
        is_private = parts.scheme == "https" or (parts.scheme == "http" and host in _LOOPBACK)
        is_plain = re.fullmatch("[a-z0-9.-]+", host) and "@" not in parts.netloc and " " not in text
        if is_private and is_plain and len(text) <= _LONGEST:
            port = "" if parts.port in (None, _USUAL_PORTS[parts.scheme]) else f":{parts.port}"
            return parts._replace(netloc=host + port, fragment="").geturl()
    fault = Message("'{text}' is not an address that begins with https://", text=shortened(text))
    raise InputError(fault, remedy=Message("Copy it again, whole and with nothing around it."))
