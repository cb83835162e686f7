from pathlib import Path

import pytest

from grader.classroom import Person
from grader.errors import InputError
from grader.tables.roster import read_roster

IVAN = Person("012345", "Иван Петров")
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Домашна (17)
,,,,,Manual Posting
    Points Possible,,,,,10
"Петров, Иван",4711,{},{},41,
"Student, Test",4799,,8f3a9c1d22e07b45a6c3d19f0e8b7a6c5d4e3f21,41,
"""


@pytest.mark.parametrize(
    "text",
    [
        "Факултетен номер,Име\n012345,Иван Петров",
        "Списък, 2026\n\n№;ФАК. №;Три имена\n1;012345;Иван  Петров\n;;",
        "Фамилия\tИме\tФ.Н.\nПетров\tИван\t012345",
        "№ по ред;Фак. No;Име, презиме и фамилия\n1;'012345;Иван Петров",
        "Номер;Студент\n012345;Иван Петров",
        'student_id,Full Name\n="012345",Иван Петров',
        "Фaк. номер;Имe\n012 345;Иван Петров",
        "1;012345;Иван;Петров",
        "Първи курс\n1. 012345 Иван Петров",
    ],
)
def test_usual_lists(saved, text):
    assert read_roster(saved(text)) == ([IVAN], [])


@pytest.mark.parametrize("language", ["bg", "en"])
def test_moodle_participants(language):
    people, notices = read_roster(Path(__file__).parent / "data" / f"participants-{language}.csv")
    assert (len(people), notices) == (5, [])
    assert people[3] == Person("0113000", "Иван Петров", "41а, 42", "s113x0@example.com")


def test_only_an_email(saved):
    people, notices = read_roster(saved("First name,Last name,Email address\nИван,Петров,Ivan@Example.com"))
    assert ([person.id for person in people], notices) == (["ivan@example.com"], [])


@pytest.mark.parametrize(
    ("sis", "login", "student", "notices"),
    [
        ("012345", "i@x.bg", "012345", 0),
        ("", "I@x.bg", "i@x.bg", 0),
        ("", "012345", "012345", 0),
        ("", "ivan", "4711", 1),
    ],
)
def test_canvas_gradebook(saved, sis, login, student, notices):
    [person], said = read_roster(saved(CANVAS.format(sis, login)))
    assert (person.id, person.name, person.group, len(said)) == (student, "Иван Петров", "41", notices)


def test_numbers_in_a_workbook_with_a_sheet_per_group(workbook):
    header = ["ФН", "Име"]
    path = workbook(
        a=[header, [(12345, "000000"), "А Б"]],
        b=[header, [112346.0, "В Г"], ["112347.0", "Д Е"]],
        old=[header, [999999, "Ж З"]],
        hidden=["old"],
    )
    people, [notice] = read_roster(path)
    assert [person.id for person in people] == ["012345", "112346", "112347"]
    assert "'old' was not read" in notice.text


def test_column_flag(saved):
    assert read_roster(saved("Шифър;Лице\n012345;Иван Петров"), {"шифър": "number", "Лице": "Name"}) == ([IVAN], [])
    with pytest.raises(InputError, match="Did you mean 'number'"):
        read_roster(saved("a"), {"a": "numbr"})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ФН;Име\n7MI081;Иван Петров\n7мi081;Мария Иванова", "row 2 and row 3.*same faculty number"),
        ("ФН;Име\n1,21E+08;Иван Петров", "row 2.*Format the column as text"),
        ("№;Име\n1;Иван Петров\n2;Мария Иванова", "--column 'HEADER=number'"),
        ("012345;554433;Иван Петров", "--column"),
        ("ФН;Име", "no students"),
        ("", "empty"),
    ],
)
def test_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_roster(saved(text))


@pytest.mark.parametrize(
    ("row", "students", "message"),
    [
        ("012345;Иван Петров", 1, "listed again; row 2 counts"),
        ("12346;Мария Иванова", 2, "If it is 012346"),
        (";Мария Иванова", 1, "'Мария Иванова' has no faculty number"),
        ("Група 42;", 1, "left out"),
        ("Общо;1", 1, "left out"),
        ("012346;Мария;Иванова", 2, "more cells than the header"),
    ],
)
def test_reported(saved, row, students, message):
    people, [notice] = read_roster(saved(f"ФН;Име\n012345;Иван Петров\n{row}"))
    assert len(people) == students
    assert message in notice.text
    assert "row 3" in notice.text
