"""How large a request may be. Waitress keeps all of it before a page sees it, so the limit is decided here."""

from copy import copy

from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.utilities import RequestEntityTooLarge

from grader.files.course import Course
from grader.files.wording import wording
from grader.tables.cells import MOST_BYTES
from grader.web.lecturer import ENTRANCE_PATH
from grader.web.place import LECTURER_PATH

MOST_UPLOAD_BYTES = MOST_BYTES + 64 * 1024  # a table or photos, with room for the form around them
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

    def received(self, data: bytes) -> int:
        """No page of ours sees what is refused here, so the refusal itself must be in Bulgarian."""
        consumed = super().received(data)
        if isinstance(self.error, RequestEntityTooLarge):
            self.error.body = wording(Course(), "web")["errors"]["too-large"]
        return consumed


class Channel(HTTPChannel):
    parser_class = _Parser
