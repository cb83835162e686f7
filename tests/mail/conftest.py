import pytest

from tests.course.conftest import course as course
from tests.course.conftest import serve as serve
from tests.mail.support import PostOffice


@pytest.fixture
def post_office():
    started = []

    def start(**options):
        started.append(PostOffice(**options))
        return started[-1]

    yield start
    for one in started:
        one.controller.stop()


@pytest.fixture
def post(post_office, course):
    """The server of the course's account."""
    server = post_office()
    course.add_to_settings(url="https://lines.example.org", mail=server.account())
    return server
