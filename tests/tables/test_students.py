import pytest

from grader.classroom import Person
from grader.tables.students import StudentFinder


@pytest.mark.parametrize(
    ("row", "student", "message"),
    [
        ({"number": " 7мi 0812345"}, "7MI0812345", None),
        ({"email": "IVAN@example.com"}, "012345", None),
        ({"code": "к7-а2"}, "012345", None),
        ({"name": "ПЕТРОВ, Иван"}, "012345", None),
        ({"number": "012346", "name": "Mimi"}, "012346", None),
        ({"number": "12345.0"}, "012345", "leading zeros"),
        ({"number": "999", "email": "maria@example.com"}, "012346", "by the e-mail"),
        ({"number": "012345", "code": "P4XM"}, "012345", "variant code of 012346"),
        ({"number": "7MI0812354"}, None, "Did you mean 7MI0812345"),
        ({"number": "555", "name": "Мария Иванова"}, None, "Did you mean 012346"),
        ({"name": "Мариа Иваноба"}, None, "Did you mean 012346"),
        ({"number": "012345", "name": "Мария Иванова"}, None, "that of 012346"),
        ({"number": "012345", "email": "maria@example.com"}, None, "that of 012346"),
        ({"number": "1,21E+08"}, None, "Excel has cut"),
        ({}, None, "no student is named"),
    ],
)
def test_find(people, row, student, message):
    person, notice = StudentFinder(people).find(**row)
    assert (person and person.id) == student
    assert message in notice.text if message else notice is None


@pytest.mark.parametrize("row", [{"number": "123"}, {"name": "Иван Петров"}])
def test_two_fits_are_never_guessed(row):
    finder = StudentFinder([Person("0123", "Иван Петров"), Person("00123", "Иван Петров")])
    person, notice = finder.find(**row, place="a.csv, row 2")
    assert person is None
    assert notice.text.startswith("a.csv, row 2: ")
