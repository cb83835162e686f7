import subprocess

import openpyxl
import pytest

from grader.errors import InputError
from tests.course.support import CLASS, A, B, C, D
from tests.support import sbornik

HOMEWORK = {"name": "Домашни", "runs": ["hw-1", "hw-2", "hw-3"], "weight": 30, "drop_lowest": 1}
EXAM = {"name": "Изпит", "runs": ["exam"], "resits": ["resit"], "weight": 70, "at_least": "60%"}


def test_a_semester_and_its_protocol(course):
    earned = {
        "hw-1": {A: 100, B: 50, D: 100},
        "hw-2": {A: 100, B: 100, C: 100, D: 100},
        "hw-3": {A: 0, B: 50, D: 100},
        "exam": {A: 100, B: 50, C: 0},
        "resit": {A: 0, C: 100},
    }
    for name, percents in earned.items():
        course.build(name, percents)
    course.add_to_settings(final={"parts": [HOMEWORK, EXAM]})
    final = course.final()
    assert [(one["percent"], one["grade"]) for one in final.values()] == [(100, 6), (57.5, 2), (85, 5), (None, None)]
    assert final[D]["parts"] == {"Домашни": 100, "Изпит": None}
    sbornik("final", course.path)
    book = openpyxl.load_workbook(course.path / "output/protocol.xlsx")
    assert book.sheetnames == ["Група 41", "Група 42"]
    assert [cell.value for cell in book["Група 41"][3]][1:9] == [B, CLASS[B][0], "41", 75, 50, 57.5, 2, "Слаб"]
    printed = subprocess.run(["pdftotext", "-layout", course.path / "output/protocol.pdf", "-"], capture_output=True)
    first, second, _ = printed.stdout.decode().split("\f")
    assert all(words in first for words in ("Група 41", "Дълги линии", "Отличен 6", "подпис"))
    assert "неявил се" in second and A not in second


def test_admission_decides_whom_the_exam_is_built_for_and_failure_whom_the_resit(course):
    course.build("hw", {A: 100, B: 50, C: 100, D: 0})
    parts = [{"name": "Домашни", "runs": "hw", "weight": 1, "admit_from": "50%"}, EXAM | {"weight": 1, "resits": []}]
    course.write("assignments/exam.yaml", "id: exam\ntitle: Изпит\nproblems: [fixed]")
    course.add_to_settings(final={"parts": parts})
    course.build("exam", {A: 100, B: 50}, students="admitted")
    course.build("resit", students="failed")
    assert (list(course.grade("exam")), list(course.grade("resit"))) == ([A, B, C], [B, C])
    assert (course.final()[D]["admitted"], course.final()[D]["grade"]) == (False, None)


def test_students_are_joined_by_number_or_e_mail_and_nobody_with_results_is_left_out(course):
    course.enrol({"maria@example.com": ("", "", ""), "0" + B: CLASS[B], "555001": ("Чужд Студент", "", "")})
    course.build("hw", {"maria@example.com": 100, "0" + B: 50, "555001": 100})
    course.enrol(CLASS)
    course.add_to_settings(final={"parts": [{"name": "Всичко", "runs": ["hw"], "weight": "100%"}]})
    assert {student: one["percent"] for student, one in course.final().items()} == {
        A: 100,
        "0" + B: 50,
        C: 0,
        D: 0,
        "555001": 100,
    }


@pytest.mark.parametrize(
    ("part", "clue"),
    [
        ({"runs": ["hw1"]}, "line .*no run 'hw1'.*Did you mean 'hw-1'"),
        ({"drop_lowest": 1}, "drops all"),
        ({"at_least": 0.6}, "such as 60%"),
        ({"columns": ["oral"]}, "no column 'oral'"),
        ({"weight": 0}, "no part has any weight"),
    ],
)
def test_rules_that_would_give_wrong_grades_are_refused(course, part, clue):
    course.build("hw-1")
    course.add_to_settings(final={"parts": [{"name": "Домашни", "runs": ["hw-1"], "weight": 1} | part]})
    with pytest.raises(InputError, match=clue):
        course.final()


def test_a_damaged_run_is_not_taken_for_a_class_of_absences(course):
    course.build("hw-1", {A: 100})
    course.add_to_settings(final={"parts": [{"name": "Домашни", "runs": ["hw-1"], "weight": 1}]})
    course.write("output/hw-1/record.sqlite", "not a database" * 99)
    with pytest.raises(InputError, match="backup"):
        course.final()


def test_rows_are_told_by_letter_code_or_number_and_an_unknown_one_is_not_marked(course):
    course.build("test", problems=["reflection-at-load"], rows=2)
    first, second = sbornik("key", course.path / "output/test", "--json")
    right = [
        f"{one['answers']['Gamma_T']['re']}+{one['answers']['Gamma_T']['im']}j".replace("+-", "-")
        for one in (first, second)
    ]
    rows = [f"{A};a;{right[0]}", f"{B};{second['code']};{right[1]}", f"{C};ред 1;{right[1]}", f"{D};;{right[1]}"]
    results = course.grade("test", course.write("rows.csv", "\n".join(["Фак. №;Ред;1а", *rows])))
    assert [(one["grade"], one["provisional"]) for one in results.values()] == [
        (6, False),
        (6, False),
        (2, False),
        (None, True),
    ]
    assert "→ 6" in sbornik("override", course.path / "output/test", D, "--row", "Б")


def test_two_students_with_one_nameless_sheets_code_are_listed(course):
    run, assignment = course.path / "nameless", course.write("a.yaml", "id: a\ntitle: Тест\nproblems: [fixed]")
    sbornik("build", assignment, "--variants", 2, "-o", run, "--no-pdf")
    code = sbornik("key", run, "--json")[0]["code"]
    table = course.write("t.csv", f"Име;Вариант;1а\n{CLASS[A][0]};{code};2,5\n{CLASS[B][0]};{code};7")
    sbornik("grade", run, table, "--no-pdf")
    assert any(CLASS[A][0] in item["text"] for item in sbornik("review", run, "--json"))
