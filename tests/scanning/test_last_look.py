"""With `look_over`, no result is final on the machine's word alone. 1а is 7R, and 1б is 1а − j3X."""

import io
import shutil
from contextlib import closing
from pathlib import Path

import pytest
from lxml import html
from PIL import Image
from selenium.webdriver.common.keys import Keys

from grader.scanning.handwriting.reader import read_box
from grader.scanning.layout import FACULTY_NUMBER
from grader.scanning.outcome import Handwriting
from grader.scanning.simulated.pen import Written
from grader.web.run import looking_over
from tests.benchmarks.serving import server_process
from tests.scanning.stacks import givens, pages_of, pages_with, printed_room, scan, scan_file
from tests.support import Classroom, sbornik
from tests.web.browser import chromium
from tests.web.looking import faults_of_page
from tests.web.support import FIRST, PROBLEM, SECOND, Web, right_answers, text_of

LAST_LOOK = "/lecturer/scan/look-over"


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    return printed_room(tmp_path_factory.mktemp("printed"), size=2, look_over=True)


@pytest.fixture
def room(printed, tmp_path):
    own = Classroom(tmp_path, ["trial"], 2, scan=True, look_over=True)
    shutil.copytree(printed.folder, tmp_path, dirs_exist_ok=True)
    return own


@pytest.fixture
def web(room):
    opened = Web(room)
    yield opened
    opened.site.close()


def provisional(room):
    return [student for student, result in room.grade().items() if result["provisional"]]


def concerns(room):
    return [item["concern"] for item in sbornik("review", room.run, "--json")]


def shown(web):
    return html.fromstring(web.lecturer.get(LAST_LOOK).text).xpath("//input[@name='box']/@value")


def see(web, boxes=None):
    web.decide("scan/look-over", box=shown(web) if boxes is None else boxes)


def test_a_crossing_out_that_the_reader_misses_is_caught_from_the_keyboard(room, tmp_path, monkeypatch):
    monkeypatch.setattr("grader.scanning.boxes.read_box", _reading_through(answer := right_answers(room, FIRST)["1а"]))
    states = scan(room, pages_of(room, FIRST, {"1а": Written(answer, crossed_out=True)}))
    assert (list(states.values()), provisional(room)) == (["accepted", "blank"], [FIRST])
    with chromium(tmp_path / "profile") as browser, server_process(room.run) as server:
        browser.get(server.lecturer_link)
        browser.press("За преглед")
        browser.press("Последен преглед")
        browser.shows("Остават общо: 2")
        faults = faults_of_page(browser, "scan-look-over")
        browser.one(".wall a").send_keys(Keys.ENTER)
        browser.shows("Приети като верни: 1")
        browser.type("-", Keys.ENTER)
        browser.one(".saved")
        browser.back()
        browser.refresh()
        browser.shows("Полетата в жълто")
        faults += faults_of_page(browser, "scan-look-over-blank")
        browser.set_size(1280, 200)
        browser.execute_script("scrollTo(0, 0)")
        browser.type(Keys.ENTER, " ")
        browser.until(lambda: browser.execute_script("return scrollY"))
        assert provisional(room) == [FIRST]
        browser.until(lambda: browser.type(" ") or "са прегледани" in browser.page_source)
        assert faults + browser.complaints() == []
    assert (room.grade()[FIRST]["points"], provisional(room), concerns(room)) == (0, [], [])


def _reading_through(answer):
    return lambda *box: Handwriting() if read_box(*box).blank else Handwriting(answer)


def test_only_what_was_shown_counts_as_seen(room, web, monkeypatch):
    monkeypatch.setitem(looking_over._AT_ONCE, "accepted", 1)
    scan(room, pages_of(room, FIRST, right_answers(room, FIRST)))
    see(web)
    assert (shown(web), provisional(room), concerns(room)) == (["1-1б"], [FIRST], ["unseen-boxes"])
    scan(room, pages_of(room, SECOND, {}), "later.pdf")
    see(web, ["1-1б", "1-9я", "77-1а", "1а", "9" * 30 + "-1а"])
    assert (shown(web), provisional(room)) == (["2-1а", "2-1б"], [SECOND])
    see(web)
    assert (provisional(room), concerns(room)) == ([], [])


def test_confirming_leads_on_to_it_and_an_answer_that_is_accepted_later_is_shown(room, web):
    r, x = givens(room, FIRST)
    scan(room, pages_of(room, FIRST, {"1а": Written("5", crossed_out=True), "1б": f"{14 * r} - j{3 * x}"}))
    assert shown(web) == []
    web.decide("scan/confirm", page=1, label="1а", text=f"{14 * r}")
    assert web.lecturer.get("/lecturer/scan/confirm").location == LAST_LOOK
    assert (shown(web), provisional(room)) == (["1-1б"], [FIRST])


def test_a_box_that_decides_no_points_is_not_shown(room, web):
    room.grade({SECOND: {"1а": "5"}})
    scan(room, [*pages_of(room, FIRST, right_answers(room, FIRST)), *pages_of(room, SECOND, {})])
    sbornik("override", room.run, FIRST, "1а", "--points", "1", "--reason", "Без решение.")
    sbornik("correct", room.run, "1б", "--drop", "--reason", "Грешно условие.")
    assert (shown(web), provisional(room)) == ([], [])


def test_an_empty_box_is_shown_with_the_paper_round_it(room, web):
    scan(room, pages_of(room, FIRST, {}))
    [address, _] = html.fromstring(web.lecturer.get(LAST_LOOK).text).xpath("//img/@src")
    with web.lecturer.get(address) as response:
        width, height = Image.open(io.BytesIO(response.data)).size
    assert height * 210 / width >= room.key()[0]["boxes"]["A"]["height"] + 15


def test_an_empty_box_that_was_sought_on_another_page_is_still_shown(tmp_path):
    room = printed_room(tmp_path, size=2, look_over=True, working="20 cm")
    scan(room, pages_with(room, FIRST, {"1а": "25"}, "38,3", (40, 100)))
    web = Web(room)
    with closing(web.site):
        for label, text in (("1а", "25"), ("1б", "")):
            web.decide("scan/confirm", page=1, label=label, text=text)
        assert shown(web) == ["1-1б"]


def test_without_the_setting_it_is_offered_and_holds_nothing_back_until_a_build_turns_it_on(tmp_path):
    room = printed_room(tmp_path, size=2)
    said = sbornik("scan", room.run, scan_file(room, pages_of(room, FIRST, right_answers(room, FIRST))))
    assert "nobody has seen: 2" in said and (provisional(room), concerns(room)) == ([], [])
    web = Web(room)
    with closing(web.site):
        assert "само програмата: 2" in text_of(web.lecturer.get("/lecturer/scan"))
        room.assign(["trial"], scan=True, look_over=True)
        sbornik(*room.build_arguments())
        assert provisional(room) == [FIRST]
        see(web)
        assert "само програмата" not in text_of(web.lecturer.get("/lecturer/scan"))
    assert provisional(room) == []


def test_a_nameless_sheet_stays_seen_under_its_confirmed_number(tmp_path):
    room = Classroom(tmp_path, ["trial"], scan=True, look_over=True)
    room.write_problem(PROBLEM)
    sbornik("build", room.assignment, "--variants", 2, "-o", room.run)
    for sheet in ("001", "002"):
        scan(room, pages_of(room, sheet, right_answers(room, sheet) | {FACULTY_NUMBER: "121345"}), f"{sheet}.pdf")
    web = Web(room)
    with closing(web.site):
        see(web, ["1-1а", "1-1б"])
        web.decide("scan/confirm", page=1, label=FACULTY_NUMBER, text="121345")
    assert (sorted(room.grade()), provisional(room)) == (["002", "121345"], ["002"])


def test_a_rows_page_is_shown_once_it_is_somebodys(tmp_path):
    room = printed_room(tmp_path, size=2, rows=2, look_over=True)
    scan(room, pages_of(room, "А", {"1а": right_answers(room, "А")["1а"], FACULTY_NUMBER: SECOND}))
    web = Web(room)
    with closing(web.site):
        see(web, ["1-1а", "1-1б"])
        web.decide("scan/confirm", page=1, label=FACULTY_NUMBER, text=SECOND)
        assert (shown(web), provisional(room)) == (["1-1а"], [SECOND])


@pytest.mark.parametrize(
    ("kind", "mode"), [("pdf", "1"), ("pdf", "L"), ("tiff", "1"), ("jpg", "L"), ("pdf", None), ("png", None)]
)
def test_a_scan_in_black_and_white_sends_the_lecturer_to_the_paper(room, web, kind, mode):
    [page] = pages_of(room, FIRST, {})
    if mode:
        page = page.convert("L").point(lambda shade: 255 * (shade > 170)).convert(mode)
    page.save(room.folder / f"scan.{kind}")
    said = sbornik("scan", room.run, room.folder / f"scan.{kind}")
    assert "blank: 2" in said
    assert ["erase pencil" in said, "Вижте самия лист" in text_of(web.lecturer.get(LAST_LOOK))] == [bool(mode)] * 2


def test_what_was_seen_in_a_record_of_format_7_stays_seen(tmp_path):
    run = shutil.copytree(Path(__file__).parents[1] / "record/data/format-7/last-look", tmp_path / "run")
    [item] = sbornik("review", run, "--json")
    assert item["concern"] == "unseen-boxes" and "seen: 2." in item["text"]
