import unicodedata

import pytest

from grader.classroom import Typed
from grader.tables.answers import read_answers
from tests.tables import containers

LABELS = ["1а", "1б", "2а", "2б"]
IVAN = {"012345": {"1а": "2,5", "1б": "30", "2а": "7"}}


@pytest.fixture
def read(people, saved):
    def read(text, container=containers.xlsx):
        content = text if isinstance(text, bytes) else container(containers.rows_of(text))
        result = read_answers(saved(content), people, LABELS)
        answers = {}
        for one in result.submissions:
            answers.setdefault(one.student, {}).update(
                {key: " ".join(typed).strip() for key, typed in one.answers.items()}
            )
        return answers, "\n".join(notice.text for notice in result.notices if notice.needs_decision)

    return read


@pytest.mark.parametrize("container", containers.CONTAINERS)
def test_labels_over_three_rows_in_every_kind_of_file(read, container):
    text = "Домашна 1\nФак. №|Задача 1|<|<|Задача 2\n^|а)|<|б)|а)\n^|Re|Im|^|^\n012345|50|-25|30|7"
    assert read(text, container) == ({"012345": {"1а": "50 - j25", "1б": "30", "2а": "7"}}, "")


USUAL = [
    "ФН|Задача 1 [а - КСВ]|Задача 1 [б, m]|2а_стойност\n012345|2,5|30|7",
    "Студент|1а|1б|2а\nИван Петров (012345)|2,5|30|7",
    "Име и фак. номер|1а|1б|2а\nИван Петров 012345|2,5|30|7",
    "ФН|Подточка|Re|Im\n012345|1а|2,5|0\n012345|1б|30|\n012345|2а|7|",
    "ФН|Задача 1 [а]|Задача 1 [б]|Задача 2 [а]\n012345|2,5|30|7",
    "ФН|Задача 1. В линия [а) КСВ]|Задача 1. В линия [б) Дължина [m]]|2. Товар [a]\n012345|2,5|30|7",
    "ФН|Отговори [1а]|Отговори [1б]|2а) Дължина [m]\n012345|2,5|30|7",
    "|Задача 1||Задача 2\nФН|а|б|а\n012345|2,5|30|7",
    "ФН|1||2\n|a|b|a\n012345|2,5|30|7",
    "ФН||Зад. 1|Зад. 2\n|а|б|а\n012345|2,5|30|7",
    "ФН|Задача 1|<|Задача 2\n^|1а|1б|2а\n012345|2,5|30|7",
    "ФН|1а|1б|2а\n|КСВ|Z0, Ω|1/m\n012345|2,5|30|7",
    "ФН|1а [Ω]|1б, m|2а (dB)\n012345|2,5|30|7",
    "ФН|1а|1б\n012345|2,5|30\n\nИме|ФН|2а\nИван Петров|012345|7",
    "ФН|1а|1б\n012345|2,5|30\n|2а|2б\n012345|7|",
    "Задача 1\nФН|а|б\n012345|2,5|30\nЗадача 2\nФН|а|б\n012345|7|",
    "ФН|Имена|||1а|1б|2а\n012345|Иван|Георгиев|Петров|2,5|30|7",
    "ФН|Задача|Подточка|Отговор\n012345|1|а|2,5\n^|^|б|30\n^|2|а|7",
    "ФН|1а|1б|ФН|2а\n012345|2,5|30|012345|7",
]


@pytest.mark.parametrize("text", USUAL, ids=range(len(USUAL)))
def test_usual_layouts(read, text):
    assert read(text) == (IVAN, "")


def test_tables_side_by_side(read):
    answers = {"012345": {"1а": "1", "1б": "2"}, "012346": {"1а": "3", "1б": "4"}}
    assert read("№|ФН|1а|1б||№|ФН|1а|1б\n1|012345|1|2||1|012346|3|4") == (answers, "")


@pytest.mark.parametrize(
    ("text", "lost"),
    [
        ("ФН|1а|1б|2а\n012345|2,5|30|7\nФН|Z|Г\n012345|8|9", "'Г', is not known"),
        ("012346|1,5|3\nФН|1а|1б|2а\n012345|2,5|30|7", "above the header. Move it below. Not imported: 012346 | 1,5"),
    ],
    ids=range(2),
)
def test_what_is_not_read_is_told(read, text, lost):
    answers, notices = read(text)
    assert answers == IVAN
    assert lost in notices


@pytest.mark.parametrize(
    ("headers", "cells", "answer"),
    [
        ("1а (реална част)|1а (имагинерна част)", "38,3|−166", "38,3 - j166"),
        ("1а Im|1а Re", "j25|-50", "-50 + j25"),
        ("Re(1а)|Im(1а)", "50 Ω|-25j Ω", "50 - j25 Ω"),
        ("1а) Реална и имагинерна част [Re]|1а) Реална и имагинерна част [Im]", "|-74", "0 - j74"),
        ("1а Re|1а Im", "2,5|0", "2,5"),
        ("1а R|1а X", "2,5|3", "2,5 + j3"),
        ("1а Re|1а Im", "2,5|", "2,5"),
        ("1а Re|1а Im|1а мерна единица", "1|2|kΩ", "1 + j2 kΩ"),
        ("1а Re|1а Im", "50 Ω|1 kΩ", "50 Ω; 1 kΩ pieces"),
        ("1а (модул)|1а (ъгъл, градуси)", "0,5|-30", "0,5 ∠ -30°"),
        ("1а (модул)|1а (фаза, rad)", "0,5|1,2", "0,5 ∠ 1,2 rad"),
        ("1а (стойност)|1а (мерна единица)", "12|mm", "12 mm"),
    ],
    ids=range(12),
)
def test_an_answer_in_several_columns(read, headers, cells, answer):
    assert read(f"ФН|{headers}\n012345|{cells}") == ({"012345": {"1а": answer}}, "")


def test_an_answer_in_two_rows(read):
    text = "ФН|Подточка|Отговор\n012345|1а Re|50\n012345|1а Im|-25"
    assert read(text) == ({"012345": {"1а": "50 - j25"}}, "")


@pytest.mark.parametrize(
    "number",
    ["фн 012345", "ФН012345", "Фак. №: 012345.", "№012345", "012345, гр. 41", "Иван Петров 012345", "моят е 012345"],
)
def test_words_around_a_faculty_number(read, number):
    assert read(f"ФН|1а\n{number}|5") == ({"012345": {"1а": "5"}}, "")


@pytest.mark.parametrize("number", ["012345 и 012346", "Мария Иванова 012345", "фн 012354"])
def test_words_never_give_the_answers_to_someone_else(read, number):
    answers, notices = read(f"ФН|1а\n{number}|5")
    assert answers == {}
    assert "Not imported: 1а: 5" in notices


def test_a_macs_zip(people, saved):
    """It holds one file here, under a name in UTF-8 that the zip does not mark as such."""
    name = unicodedata.normalize("NFD", "Мария Иванова").encode()
    parts = {f"hw/{'x' * len(name)}.txt": "1а: 2,5", "__MACOSX/hw/._x.txt": "\0", "hw/.DS_Store": "\0"}
    result = read_answers(saved(containers.zipped(parts).replace(b"x" * len(name), name), "hw.zip"), people, LABELS)
    assert [(one.student, one.answers) for one in result.submissions] == [("012346", {"1а": Typed("2,5")})]


def test_a_grids_question_may_name_its_problem_among_words(read):
    text = "Фак. №|Отговори на задача 1 [а)]|Отговори на задача 1 [б)]|Решете зад. 2 [а]\n012345|2,5|30|7"
    assert read(text) == (IVAN, "")
