"""Simulated lists, laid out as a dean's office lays them out."""

import openpyxl
import pytest

from grader.classroom import Person
from grader.errors import InputError
from grader.files.translation import translated
from grader.tables.roster import read_roster, roster_summary
from tests.tables import containers

CLASS = [
    Person("121299001", "Мария Иванова Тестова", "41"),
    Person("121299002", "Йордан Петров Пробен", "41"),
    Person("121299003", "Ивайло Георгиев Примеров", "42"),
    Person("121299004", "Ния Стоянова Образцова-Нова", "42"),
]
NO_GROUPS = [Person(person.id, person.name) for person in CLASS]
# {a} is the first student's number, {A} the name, and {Ax} the name in three cells.
PIECES = {
    key: text
    for letter, person in zip("abcd", CLASS, strict=True)
    for key, text in (
        (letter, person.id),
        (letter.upper(), person.name),
        (f"{letter.upper()}x", person.name.replace(" ", "|")),
    )
}
PROTOCOL = """
ТЕХНИЧЕСКИ УНИВЕРСИТЕТ - СОФИЯ
ИЗПИТЕН ПРОТОКОЛ № 123456
Предавателни Линии 2026/2027
Специалност:|ТК|Курс:|3|Група:|41
№|Факултетен|Имена на студента|<|<|Оценка|<|Подпис
^|номер|собствено|бащино|фамилно|с думи|с цифри|^
1|2|3|4|5|6|7|8
1.|{a}|{Ax}|Отличен|6|
Стр. 1 от 3
№|Факултетен|Имена на студента|<|<|Оценка|<|Подпис
^|номер|собствено|бащино|фамилно|с думи|с цифри|^
2.|{b}|{Bx}|не се явил||
|Общо за група 41:|2
Специалност:|ТК|Курс:|3|Група:|42
№|Фак. №|Име, презиме, фамилия|<|<|ЕГН
1|{c}|{Cx}|0541010003
2|{d}|{Dx}|0541020008
3||||
Всичко студенти:|2
|Преподавател: ........|/доц. д-р М. Измислена/
|15.01.2027 г.|Декан: ......
Инспектор|0888123456|Петя Канцеларска
"""
SIDE_BY_SIDE = """
Списък на студентите
Група 41|<|<|42 група|<|<
№|Име|Фак. №|№|Име|Фак. №
1|{A}|{a}|1|{C}|{c}
2|{B}|{b}|2|{D}|{d}
|Общо:|2||Общо:|2
"""
MERGED_GROUP = "Група|Фак. №|Имена|<|<\n41|{a}|{Ax}\n^|{b}|{Bx}\n42|{c}|{Cx}\n^|{d}|{Dx}"
WITH_GROUPS = [
    "41|{a}|{A}\n|{b}|{B}\n42|{c}|{C}\n|{d}|{D}",
    "ФН|Име|Група\n{a}|{A}|41\n{b}|{B}|-//-\n{c}|{C}|42\n{d}|{D}|-//-",
    "Група 41\nФН|Име\n{a}|{A}\n{b}|{B}\n\nГрупа 42\nИме|ФН\n{C}|{c}\n{D}|{d}",
    "ФН|Име\nгр. 41|\n{a}|{A}\n{b}|{B}\n|Група № 42\n{c}|{C}\n{d}|{D}",
    "Група|ФН|Име\n41||\n|{a}|{A}\n|{b}|{B}\n42||\n|{c}|{C}\n|{d}|{D}",
    "|ФН|Име\nГрупа 41|{a}|{A}\n|{b}|{B}\nГрупа 42|{c}|{C}\n|{d}|{D}",
    "3 курс, 41 група, 2 поток\n1|{a}|{A}\n2|{b}|{B}\n3 курс, 42-ра група\n1|{c}|{C}\n2|{d}|{D}",
    "Група 41||||Група 42\n1|{a}|{A}||1|{c}|{C}\n2|{b}|{B}||2|{d}|{D}",
    "Група 41|Група 42\n1. {A} {a}|1. {C} {c}\n2. {B} {b}|2. {D} {d}",
    "Група 41|||Група 42\nФН|Име||ФН|Име\n{a}|{A}||{c}|{C}\n{b}|{B}||{d}|{D}\nОбщо: 2",
    "Фак. №|Име|Гр.|Фак. №|Име|Гр.\n{a}|{A}|41|{c}|{C}|42\n{b}|{B}|41|{d}|{D}|42",
    "Гр.|Фак. №|Име||Гр.|Фак. №|Име\n41|{a}|{A}||42|{c}|{C}\n41|{b}|{B}||42|{d}|{D}",
    "Студент|||Група\nФак. №|Име|Спец.|\n{a}|{A}|ТК|41\n{b}|{B}|ТК|41\n{c}|{C}|ТК|42\n{d}|{D}|ТК|42",
    "1|{a}|{Ax}|ТК|41|редовно\n2|{b}|{Bx}|ТК|41|редовно\n3|{c}|{Cx}|ТК|42|задочно\n4|{d}|{Dx}|ТК|42|редовно",
    "1) {A}, ф.н. {a}, гр. 41\n2) {B}, ф.н. {b}, гр. 41\n3) {C}, ф.н.{c}, гр.42\n4) {D}, фак. № {d}, 42 група",
    "Група 41:\n1.{A} ({a})\n2.{B} ({b}) - староста\n\nГРУПА 42\n• {c} – {C}\n• {d} – {D}",
    "№ Фак. № Име Група\n1 {a} {A} 41\n2 {b} {B} 41\n3 {c} {C} 42\n4 {d} {D} 42\nОбщо 4 студенти",
    "Административна група: 41\n{a}   {A}   ТК\n{b}   {B}   ТК\nАдм. група: 42\n{c}   {C}   ТК\n{d}   {D}   ТК",
]
WITHOUT_GROUPS = [
    "ФН|Име\n{a}|{A}\n{b}*|{B}\n121.299.003|{C}\n{d} (нова)|{D}",
    "Фак.|Фак. №|Име\n12|{a}|{A}\n12|{b}|{B}\n12|{c}|{C}\n12|{d}|{D}",
    "Фак.|Номер|Студент\nФТК|{a}|{A}\nФТК|{b}|{B}\nФТК|{c}|{C}\nФТК|{d}|{D}",
    "Фак.|Име\n{a}|{A}\n{b}|{B}\n{c}|{C}\n{d}|{D}\nгр. София|12.01.2027",
    "№|Фак.|Име, презиме\n|№|и фамилия\n1|{a}|{A}\n2|{b}|{B}\n3|{c}|{C}\n4|{d}|{D}",
    "ФН|Име|||Бележка\n{a}|{Ax}|\n{b}|{Bx}|от гр. 45\n{c}|{Cx}|\n{d}|{Dx}|",
    "Фак. №|Име|Фак. №|Име\n{a}|{A}|{d}|{D}\n{b}|{B}\n{c}|{C}",
    "ФН|Име\nфн {a}|{A}\n№ {b}|{B}\n121 299 003|{C}\n{d}.0|{D}",
    "Име и фак. №|Подпис\n{A} {a}|\n{B} {b}|\n{C} {c}|\n{D} {d}|",
    "{a}|{A}|0541010009|0888123456\n{b}|{B}||0888123457\n{c}|{C}||\n{d}|{D}||+359 88 812 3458",
    "Списък\n{a}\n{A}\n{b}\n{B}\n{c}\n{C}\n{d}\n{D}",
    "ФТК|{A}|{a}|5\nФТК|{B}|{b}|5\nФТК|{C}|{c}|6\nФТК|{D}|{d}|6",
    "Заповед 12345/01.10.2026\nЗимна Сесия 2027\n1. {a} {A}\n2. {b} {B}\n3. {c} {C}\n4. {d} {D}\nДекан: И. Иванов",
]


@pytest.fixture
def read(saved):
    def read(text, container=containers.csv):
        people, notices = read_roster(saved(container(containers.rows_of(text.format(**PIECES))), "list.xls"))
        return people, [notice.text for notice in notices if notice.needs_decision]

    return read


@pytest.mark.parametrize("container", containers.CONTAINERS)
@pytest.mark.parametrize("text", [PROTOCOL, SIDE_BY_SIDE, MERGED_GROUP], ids=["protocol", "side", "merged"])
def test_every_kind_of_file(read, text, container):
    people, doubts = read(text, container)
    assert people == CLASS
    assert [doubt for doubt in doubts if "Канцеларска" not in doubt] == []


@pytest.mark.parametrize("text", WITH_GROUPS, ids=range(len(WITH_GROUPS)))
def test_groups(read, text):
    assert read(text) == read(text, containers.word) == (CLASS, [])


@pytest.mark.parametrize("text", WITHOUT_GROUPS, ids=range(len(WITHOUT_GROUPS)))
def test_columns_and_lines(read, text):
    assert read(text) == (NO_GROUPS, [])


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("Име|Фак. №\n{a}|{A}\n{b}|{B}\n{c}|{C}\n{d}|{D}", "numbers are taken from column A"),
        ("Фак. №|Име\n1|{a}|{A}\n2|{b}|{B}\n3|{c}|{C}\n4|{d}|{D}", "names are taken from column C"),
        ("Шифър|Име|ЕГН\n{a}|{A}|1\n{b}|{B}|2\n{c}|{C}|3\n{d}|{D}|4", "from column A ('Шифър')"),
        ("ФН|Име\n{a}|{A}\n{b}|{B}\n{c}|{C}\n{D} {d}", "row 5: 121299004 Ния"),
        ("ФН|Име||\n{a}|{A}||{d}|{D}\n{b}|{B}\n{c}|{C}", "outside the table's columns"),
        ("ФН|Име\n{a}|{A}\n{b}|{B}\n{c}|{C}\n{d}|{D}\nняма|Нов Студентов", "Нов Студентов' has no faculty number"),
        ("1. {a} {A}\n2. {b} {B}\n3. Нов Безномеров\n4. {c} {C}\n5. {d} {D}", "Нов Безномеров' has no faculty number"),
        ("{a} {A}\n{b} {B}\n{c} {C}\n{d} {D}\n121299005 121299006 Нов Двоен", "Нов Двоен' is left out"),
        ("ФН|Име|Статус\n{a}|{A}|\n{b}|{B}|прекъснал\n{c}|{C}|\n{d}|{D}|", "is marked 'прекъснал'"),
        ("ФН|Име\n{a}|{A}\n{b}|{B}\n{c}|{C}\nОтписани студенти\n{d}|{D}", "under 'Отписани студенти' are included"),
        ("ФН|Име|Екип\n{a}|{A}|с 121299007\n{b}|{B}|\n{c}|{C}|\n{d}|{D}|", "not read as students: 121299007."),
    ],
    ids=range(11),
)
def test_a_guess_or_a_student_left_out_is_told(read, text, doubt):
    people, doubts = read(text, containers.xlsx)
    assert sorted(people, key=lambda person: person.id) == NO_GROUPS
    assert doubt in " ".join(doubts)


def test_personal_numbers_are_never_taken_for_faculty_numbers(read):
    with pytest.raises(InputError, match="no column of faculty numbers"):
        read("№|Име|ЕГН\n1|{A}|0541010003\n2|{B}|0541020008")


def test_a_word_cell_with_a_line_to_a_student(saved):
    cell = "<w:tc><w:p><w:r><w:t>{}</w:t><w:br/><w:t>{}</w:t></w:r></w:p></w:tc>"
    row = cell.format(CLASS[0].id, CLASS[1].id) + cell.format(CLASS[0].name, CLASS[1].name)
    assert read_roster(saved(containers.word_document(f"<w:tbl><w:tr>{row}</w:tr></w:tbl>"))) == (NO_GROUPS[:2], [])


@pytest.mark.parametrize("titles", [("Група 41", "гр.42"), ("41", "42"), ("ТК, 41 гр.", "42-ра група")])
def test_a_sheet_per_group(workbook, titles):
    rows = [[person.id, person.name] for person in CLASS]
    path = workbook(**{titles[0]: [["ФН", "Име"], *rows[:2]], titles[1]: rows[2:], "Всички": [["ФН", "Име"], *rows]})
    people, notices = read_roster(path)
    assert people == CLASS
    assert not any(notice.needs_decision for notice in notices)


def test_hidden_rows_are_named(workbook):
    book = openpyxl.load_workbook(path := workbook(one=[["ФН", "Име"], *([one.id, one.name] for one in CLASS)]))
    book.active.row_dimensions[3].hidden = True
    book.save(path)
    people, [notice] = read_roster(path)
    assert people == NO_GROUPS
    assert "hidden rows are included: Йордан Петров Пробен (row 3)." in notice.text and notice.needs_decision


@pytest.mark.parametrize(
    ("rows", "doubt"),
    [
        ("А|Бонев|a@x.bg||\nВ|Ганев|v@x.bg||", "includes teachers, and does not say who they are. Delete"),
        ("А|Бонев|a@x.bg|41|\nВ|Ганев|v@x.bg|41|\nД|Енев|d@x.bg||", "Most likely: Д Енев (d@x.bg)."),
        ("А|Бонев|a@x.bg||{a}\nВ|Ганев|v@x.bg||{b}\nД|Енев|d@x.bg||", "Most likely: Д Енев (d@x.bg)."),
        ("А|Бонев|a@stud.x.bg||\nВ|Ганев|v@stud.x.bg||\nД|Енев|d@x.bg||", "Most likely: Д Енев (d@x.bg)."),
    ],
    ids=range(4),
)
def test_a_teacher_among_moodles_participants(read, rows, doubt):
    people, doubts = read(f"First name|Last name|Email address|Groups|ID number\n{rows}")
    assert len(people) == rows.count("@")
    assert doubt in " ".join(doubts)


def test_a_column_of_roles_tells_the_teacher(read):
    people, doubts = read("Име|Фамилия|Имейл|Роли\nА|Бонев|a@x.bg|Студент\nД|Енев|d@x.bg|Преподавател")
    assert ([person.name for person in people], doubts) == (["А Бонев"], [])


def test_too_many_students(saved):
    with pytest.raises(InputError, match="limit of 3 students"):
        read_roster(saved("\n".join(f"{one.id} {one.name}" for one in CLASS)), most=3)


def test_the_summary():
    summary = roster_summary([*CLASS[1:], Person("7MI081", "Ана Нова")])
    assert summary == (
        "The class list has 4 students. Groups: 41 (1), 42 (2). Without a group: 1. "
        "First: 121299002 Йордан Петров Пробен. Last: 7MI081 Ана Нова."
    )
    assert translated(summary).startswith("В списъка има 4 студенти. Групи: 41 (1), 42 (2).")


def _read_sheet(saved, text):
    return read_roster(saved(containers.xlsx(containers.rows_of(text.format(**PIECES)))))


@pytest.mark.parametrize(
    "text",
    [
        "41 група|||42 група\nИме|Ф. №||Име|Ф. №\n{A}|{a}||{C}|{c}\n{B}|{b}||{D}|{d}",
        "№|Фак. №|Име\n41\n1|{a}|{A}\n2|{b}|{B}\n42\n1|{c}|{C}\n2|{d}|{D}\n12",
    ],
)
def test_captions_that_begin_with_the_groups_number(saved, text):
    assert _read_sheet(saved, text) == (CLASS, [])


def test_a_running_number_without_a_student_is_no_group(saved):
    assert _read_sheet(saved, "№|Фак. №|Име\n10\n11|{a}|{A}\n12|{b}|{B}\n13\n14|{c}|{C}\n15|{d}|{D}")[0] == NO_GROUPS


def test_groups_written_once_beside_a_later_student_are_reported(saved):
    _, [notice] = _read_sheet(saved, "Група|Фак. №|Име\n|{a}|{A}\n41|{b}|{B}\n|{c}|{C}\n42|{d}|{D}")
    assert notice.needs_decision and "Write the group in every row" in notice.text
