import pytest

from tests.course.support import Folder, Served


@pytest.fixture
def course(tmp_path):
    return Folder(tmp_path / "Моят курс")


@pytest.fixture
def serve():
    opened = []

    def start(folder):
        opened.append(Served(folder))
        return opened[-1]

    yield start
    for served in opened:
        served.app.close()
