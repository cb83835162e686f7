import pytest

from tests.handwork.support import Desk, sketch_room


@pytest.fixture
def desk_with(tmp_path):
    opened = []

    def start(*flags, **settings):
        opened.append(Desk(sketch_room(tmp_path, *flags, **settings)))
        return opened[-1]

    yield start
    for one in opened:
        one.site.close()


@pytest.fixture
def desk(desk_with):
    return desk_with()
