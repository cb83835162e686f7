import shutil

import pytest

from tests.course.support import Folder, Served


@pytest.fixture
def course(tmp_path_factory):
    """Always at one path, for which the templates are compiled once."""
    path = tmp_path_factory.getbasetemp() / "editor-courses" / "Моят курс"
    yield Folder(path)
    shutil.rmtree(path)


@pytest.fixture
def served(course):
    started = Served(course.path)
    yield started
    started.app.close()


@pytest.fixture
def lecturer(served):
    return served.lecturer
