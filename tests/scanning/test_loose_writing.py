"""An answer may stand anywhere on the sheet, so a part without one waits until the lecturer has looked."""

from contextlib import closing
from random import Random

import pytest
from PIL import ImageDraw
from selenium.webdriver.common.keys import Keys

from grader.documents.scan_marks import layout_in
from grader.scanning.simulated.pen import Hand, Written
from grader.scanning.simulated.scans import PER_MM, copied, filled
from tests.benchmarks.serving import server_process
from tests.scanning.stacks import pages_with, pictures_in_report, printed_room, scan
from tests.support import sbornik
from tests.web.browser import chromium
from tests.web.looking import faults_of_page
from tests.web.support import FIRST, SECOND, Web, right_answers, text_of

SOUGHT = "Отговори извън полетата"


@pytest.fixture
def room(tmp_path):
    return printed_room(tmp_path, size=2)


@pytest.fixture
def web(room):
    opened = Web(room)
    yield opened
    opened.site.close()


def is_provisional(room, student=FIRST):
    return room.grade()[student]["provisional"]


def waiting_page(web):
    return text_of(web.lecturer.get("/lecturer/scan/confirm"))


def test_answers_far_from_their_boxes_are_found_from_the_keyboard(room, tmp_path):
    first, second = (right_answers(room, one) for one in (FIRST, SECOND))
    pages = pages_with(room, FIRST, {"1а": first["1а"]}, first["1б"])
    pages += pages_with(room, SECOND, {"1б": Written("12", crossed_out=True)}, second["1б"], (120, 200))
    assert list(scan(room, pages).values()) == ["accepted", "waiting", "waiting", "waiting"]
    assert is_provisional(room)
    with chromium(tmp_path / "profile") as browser, server_process(room.run) as server:
        browser.get(server.lecturer_link)
        browser.press("Сканиране")
        browser.press("Потвърди отговорите")
        browser.shows(SOUGHT)
        faults = faults_of_page(browser, "scan-sought")
        assert browser.execute_script(
            "return [...document.querySelectorAll('figure img')].map(i => i.width > 300)"
        ) == [
            True,
            True,
        ]
        browser.type(first["1б"], Keys.ENTER, Keys.ENTER, second["1б"], Keys.ENTER)
        browser.shows("Няма полета за потвърждаване")
        assert faults + browser.complaints() == []
    verdicts = [[part["verdict"] for part in one["answers"].values()] for one in room.grade().values()]
    assert verdicts == [["correct", "correct"], ["blank", "correct"]]
    assert not is_provisional(room) and not is_provisional(room, SECOND)


def test_writing_on_another_page_counts_whenever_it_comes_and_until_it_is_taken_back(tmp_path):
    room = printed_room(tmp_path, size=2, working="20 cm")
    with_boxes, written_on = pages_with(room, FIRST, {"1а": right_answers(room, FIRST)["1а"]}, "38,3", (40, 100))
    assert scan(room, [with_boxes])[FIRST, "1б"] == "blank"
    assert not is_provisional(room)
    scan(room, [written_on], "later.pdf")
    assert [item["concern"] for item in sbornik("review", room.run, "--json")] == ["scanned-boxes"]
    sbornik("history", room.run, "--take-back", 2)
    assert not is_provisional(room)


def test_a_part_that_is_answered_by_another_route_or_decided_does_not_wait(room, web):
    scan(room, [*pages_with(room, FIRST, {}, "38,3")])
    web.post({"1а": "5"})
    assert is_provisional(room)
    sbornik("override", room.run, FIRST, "1б", "--points", "0", "--reason", "Няма отговор.")
    assert not is_provisional(room)
    assert SOUGHT not in waiting_page(web)


def test_only_the_lecturer_can_say_that_the_writing_holds_no_answer(room, web):
    scan(room, pages_with(room, FIRST, {}, "38,3"))
    web.post({"1а": "5", "1б": "6"})
    web.post({"1а": "5", "1б": ""})
    assert SOUGHT in waiting_page(web)
    web.decide("scan/confirm", page=1, label="1б", text="")
    assert not is_provisional(room)


def test_a_box_that_turns_out_to_hold_no_answer_is_then_sought(room, web):
    scan(room, pages_with(room, FIRST, {"1а": "1,75", "1б": "1,75"}, "38,3"))
    assert SOUGHT not in waiting_page(web)
    web.decide("scan/confirm", page=1, label="1а", text="1,75")
    web.decide("scan/confirm", page=1, label="1б", text="-")
    assert SOUGHT in waiting_page(web)
    web.decide("scan/confirm", page=1, label="1б", text="-")
    assert not is_provisional(room)


@pytest.mark.parametrize(("found", "widths"), [("38,3", ["box", "page"]), ("", ["box"])])
def test_the_report_shows_the_writing_that_an_answer_was_taken_from(room, web, found, widths):
    scan(room, pages_with(room, FIRST, {"1а": right_answers(room, FIRST)["1а"]}, "38,3"))
    web.decide("scan/confirm", page=1, label="1б", text=found)
    sbornik("grade", room.run)
    assert ["page" if width > 800 else "box" for width, _ in sorted(pictures_in_report(room, FIRST))] == widths


def test_a_second_copy_with_new_writing_is_searched_again(room, web):
    scan(room, pages_with(room, FIRST, {"1а": right_answers(room, FIRST)["1а"]}, "38,3"))
    web.decide("scan/confirm", page=1, label="1б", text="")
    assert not is_provisional(room)
    scan(room, pages_with(room, FIRST, {}, "38,3+j166"), "again.pdf")
    assert is_provisional(room)


def test_a_correction_that_is_shown_with_its_own_box_troubles_no_other(room):
    box = room.key()[0]["boxes"]["A"]
    states = scan(room, pages_with(room, FIRST, {"1а": "25"}, "26", (box["x"] + 10, box["y"] - 7)))
    assert list(states.values()) == ["waiting", "blank"]


def test_the_name_on_a_nameless_sheet_is_no_answer(tmp_path):
    room = printed_room(tmp_path, size=2, rows=2)
    pdf, web = (room.run / "worksheets/А.pdf").read_bytes(), Web(room)
    for number, (student, top) in enumerate(((FIRST, layout_in(pdf).name_line.y), (SECOND, 240)), 1):
        [page] = filled(pdf, layout_in(pdf), {"faculty-number": student}, Random(1), Hand())
        scrawl = [((35 + 2 * step) * PER_MM, (top - 1 + 6 * (step % 2)) * PER_MM) for step in range(35)]
        ImageDraw.Draw(page).line(scrawl, "navy", 3)
        scan(room, [copied(page, Random(1))])
        web.decide("scan/confirm", page=number, label="faculty-number", text=student)
    web.site.close()
    assert [is_provisional(room, one) for one in (FIRST, SECOND)] == [False, True]


def test_a_courses_own_page_for_confirming_cannot_hide_the_writing(room):
    own = room.folder / "templates/web/lecturer/scan-confirm.html"
    own.parent.mkdir(parents=True)
    own.write_text("Наша страница {% for box in boxes %}<img src='{{ box.crop }}'>{% endfor %}", encoding="utf-8")
    scan(room, pages_with(room, FIRST, {"1а": right_answers(room, FIRST)["1а"]}, "38,3"))
    web = Web(room)
    with closing(web.site):
        assert SOUGHT in waiting_page(web)
        web.decide("scan/confirm", page=1, label="1б", text="38,3")
        assert "Наша страница" in waiting_page(web)
