import pytest

from tests.web.support import Web, built_room


@pytest.fixture
def serve(tmp_path):
    """Builds a run with the given settings and puts it on the web."""
    opened = []

    def start(**settings):
        opened.append(Web(built_room(tmp_path, **settings)))
        return opened[-1]

    yield start
    for web in opened:
        web.site.close()
