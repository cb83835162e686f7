import pytest
from cryptography.hazmat.primitives import serialization

from grader.workflows.course.lti import courier
from grader.workflows.course.lti.protocol import signing
from tests.course.conftest import course, serve  # noqa: F401
from tests.lti.platform import Platform, key
from tests.lti.support import TEACHER, USERS, Linked


@pytest.fixture(autouse=True)
def quick(monkeypatch):
    """One key for all courses, and rounds of sending only when a test asks."""
    pem = key("tool").private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    monkeypatch.setattr(signing, "_new_key", pem.decode)
    monkeypatch.setattr(courier, "_ROUND_SECONDS", 3600)


@pytest.fixture
def platforms():
    started = []

    def start(is_canvas=False):
        started.append(Platform(is_canvas))
        started[-1].users = [TEACHER, *USERS.values()]
        return started[-1]

    yield start
    for platform in started:
        platform.close()


@pytest.fixture
def moodle(platforms, course, serve):  # noqa: F811
    return Linked(serve(course.path), platforms()).register()
