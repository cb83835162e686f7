import csv
import zipfile

import pikepdf
import pytest
from typer.testing import CliRunner

from grader.classroom import Person, Submission, Typed
from grader.cli.main import app
from grader.errors import InputError
from grader.record.database import Record
from grader.record.decisions import add_copy_decision
from grader.record.submissions import add_submission
from grader.workflows.build import build
from grader.workflows.run import Run
from tests.lms.moodle import attempt
from tests.lms.support import DATA, Quiz, Remarks, assignment_in

CLASS = [
    Person("0113000", "Иван Петров"),
    Person("s113x1@example.com", "=Мария_Иванова", email="s113x1@example.com"),
    Person("0113002", "Георги Колев"),
    Person("0999999", "Петър Стоев"),
]
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Есе (7),Тест (12),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,5.00,30.00,(read only)
"Петров, Иван",31,0113000,s113x0@example.com,41,EX,,50.00
"Иванова, Мария",32,,S113X1@example.com,41,4.50,1.00,
"Колев, Георги",33,0113002,s113x2@example.com,41,,2.00,
"Student, Test",34,,a1b2c3,41,,,
"""


@pytest.fixture
def run(tmp_path):
    """Out of 3 points: 1, 0,25 for a named mistake, absent, and 0."""
    build(assignment_in(tmp_path, ["sample-syntax"]), CLASS, tmp_path / "run", Remarks(), seed=1, pdf=False)
    with Record(tmp_path / "run") as record:
        a = {sheet.person.id: sheet.tasks[0].variant.values["a"].real for sheet in Run(record).sheets}
        for person, factor in ((CLASS[0], 2), (CLASS[1], 3), (CLASS[3], 7)):
            add_submission(record, "test", Submission(person.id, {"1а": Typed(str(factor * a[person.id]))}))
    return tmp_path / "run"


def gradebook(run, lms, *options):
    file = run.parent / "out"
    arguments = ["gradebook", run, "--format", lms, "-o", file, *options]
    return file, CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False).output


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def saved(run, text, encoding="utf-8"):
    (run.parent / "download.csv").write_text(text, encoding)
    return run.parent / "download.csv"


def test_moodle_grade_import(run):
    file, output = gradebook(run, "moodle")
    _, ivan, petar, maria = rows_of(file)
    assert [ivan[:4], petar[3], maria[:4]] == [
        ["0113000", "", "Иван Петров", "1"],
        "0",
        ["", "s113x1@example.com", "'=Мария_Иванова", "0.25"],
    ]
    assert "1а: грешен, 0,25 от 1 т. Не } ~ # &lt;i&gt;" in maria[4]
    assert "maximum of 3" in output and "nothing was handed in: 0113002" in output and "participants list" in output
    assert [row[3] for row in rows_of(gradebook(run, "moodle", "--value", "grade")[0])[1:]] == ["2"] * 3


def test_a_download_keeps_people_whom_moodle_lacks_out_of_the_import(run):
    rows = rows_of(gradebook(run, "moodle", "--into", DATA / "worksheet-en.csv")[0])
    assert [row[:2] for row in rows[1:]] == [["0113000", "s113x0@example.com"], ["0113001", "s113x1@example.com"]]


@pytest.mark.parametrize("language", ["en", "bg"])
def test_a_worksheet_is_filled_in_and_otherwise_unchanged(run, language):
    worksheet = DATA / f"worksheet-{language}.csv"
    file, output = gradebook(run, "moodle-worksheet", "--into", worksheet)
    before, after = rows_of(worksheet), rows_of(file)
    assert [row[5] for row in after[1:]] == ["3.33", "0.83", "", "", ""]
    assert [row[:5] + row[6:9] for row in after] == [row[:5] + row[6:9] for row in before]
    assert after[1][9].startswith("Точки: 1 от 3. Оценка: Слаб 2.") and after[3:] == before[3:]
    assert "not found in the run: 0113003 (Елена Димова), 0113004" in output
    assert f"not found in {worksheet.name}: 0999999" in output  # a namesake is not the same student


def test_a_worksheet_saved_again_by_excel_gives_the_same(run):
    clean = gradebook(run, "moodle-worksheet", "--into", DATA / "worksheet-bg.csv")[0].read_bytes()
    text = "\n".join(";".join(row) for row in rows_of(DATA / "worksheet-bg.csv"))
    assert gradebook(run, "moodle-worksheet", "--into", saved(run, text, "cp1251"))[0].read_bytes() == clean


def test_comments_never_tell_of_copying(run):
    honest = rows_of(gradebook(run, "moodle")[0])[1]
    with Record(run) as record:
        add_copy_decision(record, "0113000", True, "преписано")
    assert rows_of(gradebook(run, "moodle")[0])[1] == honest


@pytest.mark.parametrize(("files", "name", "numbers"), [("reports", "report", 2), ("worksheets", "worksheet", 3)])
def test_the_feedback_zip_gives_each_their_own_file(run, files, name, numbers):
    file, _ = gradebook(run, "moodle-feedback", "--into", DATA / "worksheet-bg.csv", "--files", files)
    owners = {"Иван Петров_8": "0113000", "Мария Иванова_10": "s113x1@example.com", "Георги Колев_6": "0113002"}
    expected = {f"{who}_assignsubmission_file_{name}.pdf": run / files / f"{own}.pdf" for who, own in owners.items()}
    with zipfile.ZipFile(file) as archive:
        assert archive.namelist() == list(expected)[:numbers]
        for entry in archive.namelist():
            assert archive.read(entry) == expected[entry].read_bytes()
            assert pikepdf.open(expected[entry]).pages


def test_canvas_gradebook_is_filled_in(run):
    download = saved(run, CANVAS)
    file, output = gradebook(run, "canvas", "--into", download)
    before, after = rows_of(download), rows_of(file)
    assert [row[6] for row in after[3:]] == ["10", "2.5", "2.00", ""]
    assert [row[:6] + row[7:] for row in after] == [row[:6] + row[7:] for row in before]
    assert "not found in the run" not in output
    assert [row[5] for row in rows_of(gradebook(run, "canvas", "--into", download, "--item", "есе")[0])[3:5]] == [
        "EX",
        "0.42",
    ]


def test_canvas_names_what_it_replaces_and_whom_it_leaves_excused(run):
    output = " ".join(gradebook(run, "canvas", "--into", saved(run, CANVAS), "--item", "есе")[1].split())
    assert "already has: S113X1@example.com (Иванова, Мария): 4.50 → 0.42." in output
    assert "left so, though they handed in work: 0113000" in output
    assert "replace" not in gradebook(run, "canvas", "--into", saved(run, CANVAS.replace("1.00", "2.50")))[1]


def test_a_worksheet_names_the_grades_and_comments_that_it_replaces(run):
    rows = rows_of(DATA / "worksheet-en.csv")
    rows[1][5], rows[1][9], rows[3][5] = "7,00", "Браво", "9"
    download = saved(run, "\n".join(";".join(row) for row in rows))
    output = " ".join(gradebook(run, "moodle-worksheet", "--into", download)[1].split())
    assert "has: 0113000 (Иван Петров): 7,00 → 3.33." in output and "has: 0113000 (Иван Петров): Браво." in output


def test_canvas_gets_a_new_column_if_it_lacks_the_assignment(run):
    file, output = gradebook(run, "canvas", "--into", saved(run, CANVAS.replace("Тест", "Изпит")))
    assert [row[7] for row in rows_of(file)] == ["Тест", "", "3", "1", "0.25", "", ""] and "Есе, Изпит" in output
    assert rows_of(gradebook(run, "canvas")[0])[2] == ["Иван Петров", "", "0113000", "", "", "1"]


@pytest.mark.parametrize(
    ("lms", "text", "options", "fault"),
    [
        ("moodle-worksheet", CANVAS, [], "not a grading worksheet"),
        ("moodle-feedback", None, [], "needs the grading worksheet"),
        ("canvas", "Имейл,Име\na@b.bg,Ана", [], "not a Canvas gradebook"),
        ("canvas", CANVAS, ["--item", "Тестт"], "Did you mean 'Тест'"),
        ("canvas", CANVAS, ["--item", "Есе", "--value", "grade"], "too low"),
        ("moodle", "Имейл,Име\na@b.bg,Ана", [], "none of the run's students"),
        ("moodle", "", [], "no column that tells the student"),
    ],
)
def test_refusals(run, lms, text, options, fault):
    with pytest.raises(InputError, match=fault):
        gradebook(run, lms, *options, *([] if text is None else ["--into", saved(run, text)]))
    assert not (run.parent / "out").exists()


@pytest.mark.parametrize("points", [1.125, 2.675])
def test_full_marks_never_round_past_the_maximum_that_is_printed(tmp_path, points):
    quiz = Quiz(tmp_path, [{"problem": "sample-angle", "points": points}])
    quiz.grade(attempt("011", quiz.cells(0)))
    file, output = gradebook(quiz.run, "moodle")
    assert f"maximum of {rows_of(file)[1][3]}." in output


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_a_canvas_gradebook_begins_as_it_did(run, encoding):
    download = saved(run, CANVAS, encoding)
    assert gradebook(run, "canvas", "--into", download)[0].read_bytes()[:10] == download.read_bytes()[:10]


def test_the_advice_maps_by_a_column_that_every_row_has(run):
    by_number = gradebook(run, "moodle", "--into", saved(run, "ID number,Име\n0113000,Иван Петров"))[1]
    assert "'Map to' to 'ID number'" in by_number
    by_email = gradebook(run, "moodle", "--into", DATA / "worksheet-en.csv")[1]
    assert "'Map to' to 'Email address'" in by_email and "would fail" not in by_email
