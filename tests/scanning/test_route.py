"""From scanned pages to marks. In the problem, 1а is 7R for two points and 1б is 1а − j3X for one."""

import io
import shutil

import pytest
from PIL import Image, ImageDraw

from grader.errors import InputError
from grader.scanning.layout import FACULTY_NUMBER
from grader.scanning.simulated.pen import Written
from grader.workflows.scans.stack import Stack
from tests.scanning.stacks import givens, pages_of, pictures_in_report, printed_room, scan, scan_file
from tests.support import Classroom, sbornik
from tests.web.support import FIRST, PROBLEM, SECOND, Web, built_room, right_answers, text_of


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    return printed_room(tmp_path_factory.mktemp("printed"))


@pytest.fixture
def room(printed, tmp_path):
    own = Classroom(tmp_path, ["trial"], 3, scan=True)
    shutil.copytree(printed.folder, tmp_path, dirs_exist_ok=True)
    return own


@pytest.fixture
def on_web():
    opened = []
    yield lambda room: opened.append(Web(room)) or opened[-1]
    for web in opened:
        web.site.close()


def points(room, student=FIRST):
    result = room.grade()[student]
    return result["points"], result["provisional"]


def concerns(room):
    return [item["concern"] for item in sbornik("review", room.run, "--json")]


def confirm(web, label, text, page=1):
    return web.decide("scan/confirm", page=page, label=label, text=text, quietly="yes")


def test_right_answers_are_accepted_and_the_same_file_changes_nothing(room):
    pages = [*pages_of(room, SECOND, {}), Image.new("RGB", (1654, 2339), "white")]
    pages += pages_of(room, FIRST, right_answers(room, FIRST))
    states = {(FIRST, "1а"): "accepted", (FIRST, "1б"): "accepted", (SECOND, "1а"): "blank", (SECOND, "1б"): "blank"}
    assert scan(room, pages) == states
    assert (points(room), points(room, SECOND), room.grade()["000003"]["grade"]) == ((3, False), (0, False), None)
    before = (room.run / "record.sqlite").read_bytes()
    assert scan(room, pages, "again.pdf") == states
    assert (room.run / "record.sqlite").read_bytes() == before


def test_a_machine_marks_nothing_wrong_and_carried_work_is_accepted(room, on_web):
    r, x = givens(room, FIRST)
    states = scan(room, pages_of(room, FIRST, {"1а": f"{14 * r}", "1б": f"{14 * r} - j{3 * x}"}))
    assert states == {(FIRST, "1а"): "waiting", (FIRST, "1б"): "accepted"}
    assert (points(room), concerns(room)) == ((0.5, True), ["scanned-boxes"])
    web = on_web(room)
    assert confirm(web, "1а", f"{14 * r}").json == {"remark": ""}
    assert (points(room), concerns(room)) == ((0.5, False), [])
    confirm(web, "1а", f"{7 * r}")  # then 1б no longer follows, and nobody has read it
    assert (points(room), concerns(room)) == ((2, True), ["scanned-boxes"])


def test_a_crossed_out_answer_waits_though_it_is_right(room, on_web):
    answer = right_answers(room, FIRST)["1а"]
    assert scan(room, pages_of(room, FIRST, {"1а": Written(answer, crossed_out=True)}))[FIRST, "1а"] == "waiting"
    assert points(room) == (0, True)
    confirm(on_web(room), "1а", "-")
    assert points(room) == (0, False)


def test_a_reading_displaces_no_typed_answer_until_it_is_confirmed(room, on_web):
    room.grade({FIRST: right_answers(room, FIRST)})
    assert scan(room, pages_of(room, FIRST, {"1а": "25"})) == {(FIRST, "1а"): "waiting", (FIRST, "1б"): "blank"}
    assert (points(room), concerns(room)) == ((3, True), ["scanned-boxes"])
    confirm(on_web(room), "1а", "25")
    assert (points(room), concerns(room)) == ((1, True), ["two-answers"])


def test_a_doubled_page_is_listed_and_can_be_set_aside_and_brought_back(room, on_web):
    scan(room, pages_of(room, FIRST, right_answers(room, FIRST)))
    assert "more than once" in sbornik("scan", room.run, scan_file(room, pages_of(room, FIRST, {"1а": "25"}, 2)))
    web = on_web(room)
    assert "Повторени страници" in text_of(web.lecturer.get("/lecturer/scan"))
    assert "Повторени страници" not in text_of(web.decide("scan/pages", page=2, decision="discard"))
    assert points(room) == (3, False)
    assert confirm(web, "1а", "25", page=2).status_code == 422
    web.decide("scan/pages", page=2, decision="restore")
    assert points(room)[1]


def test_a_file_that_is_taken_back_can_be_scanned_anew(room):
    pages = pages_of(room, FIRST, right_answers(room, FIRST))
    scan(room, pages)
    sbornik("history", room.run, "--take-back", 1)
    assert room.grade()[FIRST]["grade"] is None
    scan(room, pages)
    assert points(room) == (3, False)


def test_sheets_printed_before_a_rebuild_still_scan(room):
    pages, boxes = pages_of(room, FIRST, right_answers(room, FIRST)), room.key()[0]["boxes"]
    room.assign(["trial"], scan=True, instructions="Първи ред.\nВтори ред.\nТрети ред.")
    sbornik(*room.build_arguments())
    assert room.key()[0]["boxes"]["A"]["y"] > boxes["A"]["y"] + 10
    shutil.rmtree(room.run / "worksheets")
    assert set(scan(room, pages).values()) == {"accepted"}


def test_foreign_and_unreadable_pages_go_to_nobody_until_placed(room, tmp_path, on_web):
    other = Classroom(tmp_path / "other", ["trial"], 1, scan=True)
    other.write_problem(PROBLEM)
    sbornik(*other.build_arguments())
    [torn] = pages_of(room, SECOND, right_answers(room, SECOND))
    for top in (0, torn.height - 190):
        ImageDraw.Draw(torn).rectangle((0, top, torn.width, top + 190), "white")
    (tmp_path / "notes.pdf").write_text("no picture")
    said = sbornik(
        "scan", room.run, tmp_path / "notes.pdf", scan_file(room, [*pages_of(other, FIRST, {"1а": "5"}), torn])
    )
    assert all(words in said for words in ("notes.pdf", "another assignment", "cannot be read"))
    assert [result["grade"] for result in room.grade().values()] == [None] * 3
    assert concerns(room) == ["scanned-pages"]
    web = on_web(room)
    web.decide("scan/pages", page=1, decision="discard")
    assert "няма студент" in text_of(web.decide("scan/pages", page=2, decision="place", student="77", number=1))
    web.decide("scan/pages", page=2, decision="place", student=SECOND, number=1)
    boxes = Stack(web.site.live.current()).boxes
    assert {one.box.label: one.text.replace(" ", "") for one in boxes}["1а"] == right_answers(room, SECOND)["1а"]
    assert ({one.state for one in boxes}, concerns(room)) == ({"waiting"}, ["scanned-boxes"])


def test_a_missing_page_keeps_the_result_provisional(tmp_path):
    room = printed_room(tmp_path, problems=["trial", "lossy-input-impedance", "waves-from-load"], size=1)
    first, *rest = pages_of(room, FIRST, right_answers(room, FIRST))
    assert "lacks page 2" in sbornik("scan", room.run, scan_file(room, [first]))
    assert (points(room), concerns(room)) == ((3, True), ["missing-page"])
    scan(room, rest, "second.pdf")
    assert (points(room), concerns(room)) == ((3, False), [])


def test_a_rows_page_is_nobodys_until_its_number_is_confirmed(tmp_path, on_web):
    room = Classroom(tmp_path, ["trial"], 3, scan=True, rows=2)
    room.write_problem(PROBLEM)
    sbornik(*room.build_arguments())
    answers = {row: right_answers(room, row) | {FACULTY_NUMBER: SECOND} for row in "АБ"}
    states = scan(room, [*pages_of(room, "Б", answers["Б"]), *pages_of(room, "А", answers["А"])])
    assert states == {(None, "1а"): "waiting", (None, "1б"): "waiting"}
    web = on_web(room)
    assert "Студент 2" in text_of(web.lecturer.get("/lecturer/scan/confirm"))
    assert confirm(web, FACULTY_NUMBER, "424242").status_code == 422
    assert confirm(web, FACULTY_NUMBER, SECOND).json == {"remark": f"Студент 2 ({SECOND})"}
    assert "вариант Б" in confirm(web, FACULTY_NUMBER, SECOND, page=2).json["fault"]
    confirm(web, "1б", "7")
    assert points(room, SECOND) == (2, False)
    confirm(web, FACULTY_NUMBER, FIRST)
    assert (points(room, FIRST), room.grade()[SECOND]["grade"]) == ((2, False), None)


def test_a_nameless_sheet_takes_its_confirmed_number_and_keeps_it(tmp_path, on_web):
    room = Classroom(tmp_path, ["trial"], scan=True)
    room.write_problem(PROBLEM)
    build = ["build", room.assignment, "--variants", 2, "-o", room.run]
    sbornik(*build)
    for sheet in ("001", "002"):
        scan(room, pages_of(room, sheet, right_answers(room, sheet) | {FACULTY_NUMBER: "121345"}), f"{sheet}.pdf")
    web = on_web(room)
    confirm(web, FACULTY_NUMBER, "121345")
    assert confirm(web, FACULTY_NUMBER, "121345", page=2).status_code == 422
    sbornik(*build)
    assert {student: result["points"] for student, result in room.grade().items()} == {"002": 3, "121345": 3}


def test_the_report_shows_the_handwriting(room):
    scan(room, pages_of(room, FIRST, right_answers(room, FIRST)))
    sbornik("grade", room.run)
    assert [width > 3 * height for width, height in pictures_in_report(room, FIRST)] == [True, True]


def test_a_run_without_codes_and_a_file_that_is_no_scan_are_refused(room, tmp_path):
    with pytest.raises(InputError, match=r"roster\.csv"):
        sbornik("scan", room.run, room.roster)
    with pytest.raises(InputError, match="scan: true"):
        sbornik("scan", built_room(tmp_path / "plain").run, scan_file(room, pages_of(room, FIRST, {})))


def test_only_the_lecturer_sees_pictures_and_only_those_of_scans(room, on_web):
    scan(room, pages_of(room, FIRST, {"1а": "25"}))
    web, name = on_web(room), next((room.run / "scans").iterdir()).name
    with web.lecturer.get(f"/lecturer/scan.jpg?name={name}") as response:
        assert Image.open(io.BytesIO(response.data)).format == "JPEG"
    assert web.client.get(f"/lecturer/scan.jpg?name={name}").status_code in (403, 404)
    assert web.lecturer.get("/lecturer/scan.jpg?name=../record.sqlite").status_code == 404
