"""The application on waitress."""

import errno
import gc
import logging
import re
import select
import socket
from pathlib import Path
from typing import Self

from waitress.server import create_server

from grader.errors import InputError
from grader.web.app import create_app
from grader.web.files import MOST_UPLOAD_BYTES
from grader.web.lecturer import ENTRANCE_PATH
from grader.web.site import Site
from grader.web.warming import warm_up

_THREADS = 24
# A class's browsers each keep several connections open. Windows, which has no poll(), can watch 512 sockets.
_MOST_CONNECTIONS = 900 if hasattr(select, "poll") else 480
_IDLE_SECONDS = 15
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


class Server:
    """Listens from when it is made. Use it in a `with` block."""

    def __init__(self, folder: Path, host: str, port: int) -> None:
        self._site = site = Site(folder)
        try:
            listener = _bound_socket(host, port)
        except InputError:
            site.close()
            raise
        host, port = listener.getsockname()[:2]
        host = _EVERY_ADDRESS.get(host, host)
        self.address = f"http://{f'[{host}]' if ':' in host else host}:{port}{site.prefix}"
        self.public_address = site.live.latest.assignment.settings.url
        self.lecturer_path = f"{ENTRANCE_PATH}/{site.secret}"
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        logging.getLogger("waitress").addFilter(_without_paths)
        app = create_app(site)
        warm_up(app)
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

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._server.close()
        self._site.close()

    def run(self) -> None:
        """Until Ctrl-C."""
        gc.freeze()  # the sheets live as long as the server, and a collection that walks them stalls every request
        self._server.run()


def _bound_socket(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        code = getattr(error, "errno", None)
        if code in (errno.EADDRINUSE, errno.EACCES):
            fault = "is in use by another program" if code == errno.EADDRINUSE else "is not open to this user"
            raise InputError(f"port {port} {fault}", remedy="Give another --port, or --port 0 for any.") from None
        remedy = "Give --host an address of this computer, or 0.0.0.0 for all of them."
        raise InputError(f"cannot listen on '{host}'", remedy=remedy) from None
    return listener


def _without_paths(entry: logging.LogRecord) -> bool:
    """A path may be somebody's private link."""
    entry.msg, entry.args = re.sub(r"/\S+", "/…", entry.getMessage()), ()
    return True
