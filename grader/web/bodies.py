"""How large a request may be. Waitress keeps all of it before a page sees it, so the limit is decided here."""

from copy import copy

from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser

from grader.web.lecturer import ENTRANCE_PATH
from grader.web.place import LECTURER_PATH

MOST_LECTURER_BYTES = 1024**3  # a backup, or a stack of scans


class _Parser(HTTPRequestParser):
    path: str

    def parse_header(self, header_plus: bytes) -> None:
        """Only what may be the lecturer's can pass the server's usual limit; its page then checks whose it is."""
        super().parse_header(header_plus)
        path, has_cookie = self.path, "sbornik-" in self.headers.get("COOKIE", "")
        if f"{ENTRANCE_PATH}/" in path or (has_cookie and f"{LECTURER_PATH}/" in path):
            self.adj = copy(self.adj)
            self.adj.max_request_body_size = MOST_LECTURER_BYTES


class Channel(HTTPChannel):
    parser_class = _Parser
