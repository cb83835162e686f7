from datetime import datetime

import pytest

from grader.classroom import Typed
from grader.errors import InputError
from grader.tables.answers import read_answers

LABELS = ["1а", "1б", "1в", "2а"]
IVAN = ("012345", {"1а": "50-j25", "1б": "1,5"})


@pytest.fixture
def read(people):
    def read(path, columns=None):
        result = read_answers(path, people, LABELS, columns or {})
        answers = [(one.student, {key: typed.text for key, typed in one.answers.items()}) for one in result.submissions]
        return answers, "\n".join(notice.text for notice in result.notices)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "Фак. №;Име;Група;Вариант;1а;1б;1в\n012345;Иван Петров;41;K7A2;50-j25;1,5;\n012346;Мария Иванова;41;P4XM;; ;",
        "Домашна 1\n\n№\tФН\tЗадача 1, а\t1 b)\n1\t012345\t50-j25\t1,5",
        "Вариант;1a;1b\nk7a2;50-j25;1,5",
        "student;label;answer\n012345;1a;50-j25\n012346;1а;\n012345;1б;1,5",
        "ФН;Задача;Подточка;Отговор\n012345;1;а;50-j25\n012345;1;б;1,5",
        'ФН,1а,1б\n012345,50-j25,"1,5",\n012346,,,',
    ],
)
def test_usual_tables(read, saved, text):
    assert read(saved(text)) == ([IVAN], "")


def test_a_dash_is_an_answer(read, saved):
    assert read(saved("ФН;1а\n012345;-")) == ([("012345", {"1а": "-"})], "")


def test_google_forms_oldest_first(read, saved):
    text = """"Timestamp","Username","Total score","1а) Импеданс","1а) Импеданс [Score]","1а) Импеданс [Feedback]"
"2026/05/14 1:00:00 PM GMT+3","ivan@example.com","0.00 / 0","late","-- / 0",""
"2026/05/14 11:00:00 AM GMT+3","ivan@example.com","0.00 / 0","early","-- / 0",""
"""
    answers, notices = read(saved({"Form.csv": text}, "Form.csv.zip"))
    assert answers == [("012345", {"1а": "early"}), ("012345", {"1а": "late"})]
    assert notices.endswith("The last answer to each part counts. Replaced: 1а: early")


def test_microsoft_forms(people, workbook):
    start, end = datetime(2026, 5, 1, 9), datetime(2026, 5, 1, 10)
    header = (
        "Id|Start time|Completion time|Email|Name|Total points|Факултетен номер|1а) Z|Points - 1а) Z|Feedback - 1а) Z"
    )
    path = workbook(one=[header.split("|"), [1, start, end, "anonymous", None, 0, "012345", "5", 0, "x"]])
    result = read_answers(path, people, LABELS)
    assert [(one.student, one.answers, one.when) for one in result.submissions] == [("012345", {"1а": Typed("5")}, end)]
    assert result.notices == []


def test_dates_that_could_be_either_way_keep_the_order_of_rows(read, saved):
    answers, notices = read(saved("Time;ФН;1а\n1/5/2026;012345;1\n2/4/2026;012346;2"))
    assert [student for student, _ in answers] == ["012345", "012346"]
    assert "day/month or month/day" in notices


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ФН;1а;1б\n012345;50-j25;1,5\n7MI0812354;77;88", "Not imported: 1а: 77; 1б: 88"),
        ("ФН;1а;1б;Трета\n012345;50-j25;1,5;77", "--column 'Трета=LABEL'. Not imported: 012345: 77"),
        ("ФН;1а;1б;16\n012345;50-j25;1,5;77", "Did you mean 1б?"),
        ("ФН;1а;;1б\n012345;50-j25;77;1,5", "column C has no header"),
        (
            "ФН;1а;1a;1б\n012345;77;50-j25;1,5",
            "B and C are all 1а; the last one that is filled counts. Not imported: 012345: 77",
        ),
        (
            "ФН;label;answer\n012345;1а;50-j25\n012345;9я;77\n012345;1б;1,5",
            "row 3: '9я' is no label. Not imported: 012345: 77",
        ),
    ],
)
def test_nothing_is_lost(read, saved, text, message):
    answers, notices = read(saved(text))
    assert answers == [IVAN]
    assert message in notices


@pytest.mark.parametrize(("row", "first"), [("1,5,-j3", "1,5"), ("1,5,", "1,5"), ("1,5,3", "1")])
def test_an_unquoted_decimal_comma_is_never_silently_shifted(people, saved, row, first):
    result = read_answers(saved(f"ФН,1а,1б\n012345,{row}\n012346,2,3"), people, LABELS)
    assert [one.answers["1а"] for one in result.submissions] == [Typed(first, "split"), Typed("2")]
    assert result.notices[0].text.endswith(f"012345,{row}")


def test_column_flag(read, saved):
    columns = {"Кой": "number", "Z": "1a", "16": "1б", "2а": "ignore"}
    assert read(saved("Кой;Z;16;2а\n012345;50-j25;1,5;x"), columns) == ([IVAN], "")


@pytest.mark.parametrize(
    ("text", "remedy"),
    [("Кой;1а\n012345;5", "number"), ("1а;1б\n5;6", "number"), ("ФН;Z\n012345;5", "1а"), ("", "number")],
)
def test_no_known_column(read, saved, text, remedy):
    with pytest.raises(InputError, match=f"--column 'HEADER={remedy}'"):
        read(saved(text))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("012345.txt", "1а: 50-j25\r\n\r\n1б = 1,5\r\n1в:"),
        ("dr1_012345_Иван.TXT", "1a) 50-j25\n1b 1,5"),
        ("ivan@example.com.txt", "Задача 1\nа) 50-j25\nб) 1,5"),
        ("отговори.txt", "Фак. №: 012345\nИме: Иван Петров\n1.а. 50-j25\n1 б: 1,5"),
        ("Иван Петров_8_assignsubmission_file_/домашна 2026.txt", "1а: 50-j25\n1б: 1,5"),
        ("Иван Петров_8_assignsubmission_onlinetext/onlinetext.html", "<p>1а:&nbsp;50-j25<br>1б: 1,5</p>"),
    ],
)
def test_a_file_per_student(read, saved, tmp_path, name, text):
    saved(text, f"in/{name}", "cp1251")
    saved(b"\0", "in/.DS_Store")
    assert read(tmp_path / "in") == ([IVAN], "")
    assert read(saved({name: text, "Thumbs.db": "", "012346.txt": ""}, "all.zip")) == ([IVAN], "")


def test_one_text_file(people, saved):
    result = read_answers(saved("1а: 0,1 A\n1б - 5\n1в -j3\n2: б\n1. Г = 0,5", "012345.txt"), people, LABELS)
    expected = {"1а": Typed("0,1 A"), "1б": Typed("5", "dash"), "1в": Typed("-j3"), "2а": Typed("б")}
    assert result.submissions[0].answers == expected
    assert "'1. Г = 0,5'" in result.notices[0].text


def test_a_bad_file_does_not_stop_the_folder(read, saved, tmp_path):
    saved("1а: 7\n1а: 50-j25\n1б: 1,5", "012345.txt")
    saved(b"%PDF", "012346.pdf")
    saved("1" * 70_000, "7MI0812345.txt")
    saved("1а: 99", "555555.txt")
    answers, notices = read(tmp_path)
    assert answers == [IVAN]
    for message in ("Replaced: 1а: 7", "012346.pdf: is not a text file", "limit of 64 KB", "Not imported: 1а: 99"):
        assert message in notices


def test_an_empty_folder(read, tmp_path):
    with pytest.raises(InputError, match="no text files with answers"):
        read(tmp_path)


def test_a_students_own_file_past_the_limit_is_told_from_a_large_table(read, saved):
    with pytest.raises(InputError, match="larger than the limit of 64 KB"):
        read(saved("1а: 50-j25\n" + "Бележки по решението.\n" * 3000))
    with pytest.raises(InputError, match="has no column that tells the student"):
        read(saved("Въпрос;Бележка\n" + "първи;бележка по решението\n" * 3000))
