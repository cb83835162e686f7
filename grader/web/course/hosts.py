"""The names under which a course answers."""

import ipaddress
import socket
from collections.abc import Iterator
from contextlib import suppress
from urllib.parse import urlsplit

from grader.web.course.site import CourseSite

LOOPBACK = ("localhost", "127.0.0.1", "::1")


def is_ours(host: str, listening_on: str, site: CourseSite | None) -> bool:
    """Another site's name can be pointed at this computer, and its scripts would then pass for our own."""
    try:
        name = urlsplit(f"//{host}").hostname or ""
    except ValueError:
        return False
    if name in (*LOOPBACK, listening_on.lower()) or (site and name in _public_hosts(site)):
        return True
    if listening_on in LOOPBACK:
        return False
    with suppress(ValueError):
        return bool(ipaddress.ip_address(name))
    return name == socket.gethostname().lower()


def _public_hosts(site: CourseSite) -> Iterator[str]:
    yield _ascii_host(site.url)
    yield from (_ascii_host(run.assignment.settings.url) for run in site.opened.runs().values())


def _ascii_host(url: str | None) -> str:
    """As a browser sends it."""
    try:
        return (urlsplit(url or "").hostname or "-").encode("idna").decode()
    except (UnicodeError, ValueError):
        return "-"
