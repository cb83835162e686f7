"""From the upload to the last confirmed box, in Chromium and without the mouse."""

import pytest
from selenium.webdriver.common.keys import Keys

from grader.scanning.simulated.pen import Written
from tests.benchmarks.serving import server_process
from tests.scanning.stacks import pages_of, printed_room, scan, scan_file
from tests.support import sbornik
from tests.web.browser import chromium
from tests.web.looking import faults_of_page
from tests.web.support import FIRST, SECOND, right_answers

THIRD = "000003"


@pytest.fixture
def browser(tmp_path):
    with chromium(tmp_path / "profile") as started:
        yield started


def test_a_stack_is_sent_in_and_confirmed_from_the_keyboard(tmp_path, browser):
    room = printed_room(tmp_path)
    right = right_answers(room, SECOND)
    first = pages_of(room, FIRST, {"1а": "25,4", "1б": "3,5"})
    second = pages_of(room, SECOND, right | {"1а": Written("12", crossed_out=True)})
    third = pages_of(room, THIRD, {"1а": "1,75"})
    files = [
        scan_file(room, [*first, *second], "група 1.pdf"),
        scan_file(room, [*third, third[0].crop((0, 300, 1600, 1500))]),
    ]
    with server_process(room.run) as server:
        browser.get(server.lecturer_link)
        browser.press("Сканиране")
        browser.one("#scans").send_keys("\n".join(map(str, files)))
        browser.press("Разчети")
        browser.shows("Разчетени страници: 3")
        browser.press("Към сканирането")
        browser.shows("Неразпределени страници")
        faults = faults_of_page(browser, "scan")
        browser.press("Потвърди отговорите")
        browser.shows("Подточка 1б")
        faults += faults_of_page(browser, "scan-confirm")
        browser.type(Keys.F2)
        assert browser.one("dialog img").is_displayed()
        browser.type(Keys.F2, Keys.ENTER, right["1а"], Keys.ENTER)
        runner_up = browser.one(".crop:focus-within li").get_attribute("data-text")
        browser.type("1")
        assert browser.switch_to.active_element.get_attribute("value") == runner_up != "1,75"
        browser.type(",5", Keys.ENTER, "-", Keys.ENTER)
        browser.shows("Няма полета за потвърждаване")
        assert faults + browser.complaints() == []
    counting = {one: {} for one in (FIRST, SECOND, THIRD)}
    for student, own in counting.items():
        for entry in sbornik("history", room.run, student, "--json"):
            own |= entry["answers"]
    assert (counting[FIRST], counting[THIRD]) == ({"1а": "25,4", "1б": ""}, {"1а": "1,5"})
    assert [(one["points"], one["provisional"]) for one in room.grade().values()] == [
        (0, False),
        (3, False),
        (0, False),
    ]


def test_a_digit_and_enter_never_save_another_reading_unasked(tmp_path, browser):
    room = printed_room(tmp_path)
    written = {FIRST: {"1а": "1,75", "1б": "7"}, SECOND: {"1а": "1,75", "1б": Written("1,75", crossed_out=True)}}
    written[THIRD] = {"1а": "1,75"}
    scan(room, [page for student, answers in written.items() for page in pages_of(room, student, answers)])
    with server_process(room.run) as server:
        browser.get(server.lecturer_link)
        browser.press("Сканиране")
        browser.press("Потвърди отговорите")
        browser.shows("Подточка 1б")
        runner_up = browser.one(".crop:focus-within li").get_attribute("data-text")
        browser.type("1", Keys.ENTER)
        browser.shows(f"Enter: „{runner_up}“")
        assert faults_of_page(browser, "scan-confirm-which") == []
        browser.type(Keys.ENTER)
        browser.type("1", Keys.ENTER, " ")
        browser.type("1", Keys.DOWN, Keys.UP, Keys.ENTER, " ")
        browser.type("1", Keys.ENTER, "1", Keys.ENTER)  # a lone digit was read, and a crossing-out
        browser.shows("Няма полета за потвърждаване")
        assert browser.complaints() == []
    saved = [sbornik("history", room.run, student, "--json")[1:] for student in written]
    assert [[entry["answers"] for entry in entries] for entries in saved] == [
        [{"1а": runner_up}, {"1б": "1"}],
        [{"1а": "1"}, {"1б": "1"}],
        [{"1а": "1"}],
    ]
