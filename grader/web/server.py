"""The application on waitress."""

import errno
import gc
import logging
import re
import select
import socket
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self, cast
from urllib.parse import quote
from wsgiref.types import WSGIApplication

from waitress.server import BaseWSGIServer, create_server

from grader.course.access import password_hash
from grader.errors import InputError
from grader.messages import Message
from grader.record.allowances import allowances_in
from grader.record.submissions import last_entry_id
from grader.web.app import create_app
from grader.web.bodies import MOST_UPLOAD_BYTES, Channel
from grader.web.course.app import CourseApp
from grader.web.lecturer import ENTRANCE_PATH
from grader.web.site import Site, prefix_of
from grader.web.warming import warm_up
from grader.workflows.course.works import is_published
from grader.workflows.standing import why_shut

_THREADS = 24
# A class's browsers each keep several connections open. Windows, which has no poll(), can watch 512 sockets.
_MOST_CONNECTIONS = 900 if hasattr(select, "poll") else 480
_IDLE_SECONDS = 15
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


class Server:
    """Listens from when it is made. Use it in a `with` block."""

    def __init__(self, app: WSGIApplication, close: Callable[[], None], host: str, ports: Sequence[int]) -> None:
        """It takes the first of `ports` that is free."""
        self._close = close
        try:
            listener = _first_bound(host, ports)
        except InputError:
            close()
            raise
        host, port = listener.getsockname()[:2]
        host = _EVERY_ADDRESS.get(host, host)
        self.origin = f"http://{f'[{host}]' if ':' in host else host}:{port}"
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        logging.getLogger("waitress").addFilter(_without_paths)
        self._server = create_server(
            app,
            sockets=[listener],
            threads=_THREADS,
            connection_limit=_MOST_CONNECTIONS,
            asyncore_use_poll=True,
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=2,
            max_request_body_size=MOST_UPLOAD_BYTES,
            max_request_header_size=32 * 1024,
            trusted_proxy="::1" if listener.family == socket.AF_INET6 else "127.0.0.1",
            trusted_proxy_headers={"x-forwarded-for", "x-forwarded-proto"},
            ident="sbornik",
        )
        cast(BaseWSGIServer, self._server).channel_class = Channel

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._server.close()
        self._close()

    def run(self) -> None:
        """Until Ctrl-C."""
        gc.freeze()  # the sheets live as long as the server, and a collection that walks them stalls every request
        self._server.run()


@dataclass(frozen=True)
class Serving:
    server: Server
    public_address: str | None
    secret: str
    has_password: bool = False

    @property
    def address(self) -> str:
        return self.server.origin + quote(prefix_of(self.public_address))

    @property
    def lecturer_path(self) -> str:
        return f"{ENTRANCE_PATH}/{self.secret}"


def serve_run(folder: Path, host: str, port: int) -> Serving:
    app = create_app(site := Site(folder))
    warm_up(app, [site])
    return Serving(Server(app, site.close, host, [port]), site.url, site.secret)


def serve_course(folder: Path | None, host: str, ports: Sequence[int], offered: Path | None = None) -> Serving:
    """Without a `folder`, the lecturer's link offers to make or choose a course."""
    app = CourseApp(folder, host=host, offered=offered)
    server = Server(app, app.close, host, ports)
    if not (site := app.site):
        return Serving(server, None, app.secret)
    runs = site.opened.runs()
    busy = [name for name, run in runs.items() if not why_shut(run.assignment, allowances_in(run.record), run.clock())]
    busy.sort(key=lambda name: last_entry_id(runs[name].record))  # a rush is likeliest where little has come yet
    warm_up(app.run_pages, [app.mounted(site, name) for name in busy if is_published(runs[name])])
    return Serving(server, site.url, app.secret, bool(password_hash(site.opened.store)))


def _first_bound(host: str, ports: Sequence[int]) -> socket.socket:
    for port in ports[:-1]:
        with suppress(InputError):
            return _bound_socket(host, port)
    return _bound_socket(host, ports[-1])


def _bound_socket(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        code = getattr(error, "errno", None)
        if code in (errno.EADDRINUSE, errno.EACCES):
            fault = Message("port {port} is not open to this user", port=port)
            if code == errno.EADDRINUSE:
                fault = Message("port {port} is in use by another program", port=port)
            raise InputError(fault, remedy=Message("Give another --port, or --port 0 for any.")) from None
        remedy = Message("Give --host an address of this computer, or 0.0.0.0 for all of them.")
        raise InputError(Message("cannot listen on '{host}'", host=host), remedy=remedy) from None
    return listener


def _without_paths(entry: logging.LogRecord) -> bool:
    """A path may be somebody's private link."""
    entry.msg, entry.args = re.sub(r"/\S+", "/…", entry.getMessage()), ()
    return True
