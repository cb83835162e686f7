import pytest

from grader.errors import InputError
from grader.files.course import BUNDLED, Course, confined


def test_a_course_is_found_from_two_levels_inside(tmp_path):
    (tmp_path / "problems").mkdir()
    assert Course.around(tmp_path / "a" / "b") == Course(tmp_path.resolve())
    assert Course.around(tmp_path / "a" / "b" / "c") == Course()


def test_the_course_lies_over_the_product(tmp_path):
    (tmp_path / "templates").mkdir()
    assert Course(tmp_path).layers("templates") == [BUNDLED / "templates", tmp_path / "templates"]


def test_paths_stay_in_the_course(tmp_path):
    assert confined(tmp_path / "a", tmp_path) == tmp_path / "a"
    with pytest.raises(InputError, match="outside the course folder"):
        confined(tmp_path / ".." / "a", tmp_path)
