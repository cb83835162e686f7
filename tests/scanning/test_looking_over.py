"""The lecturer's check of what was accepted."""

from contextlib import closing

from lxml import html
from selenium.webdriver.common.keys import Keys

from grader.web.run import confirming
from tests.benchmarks.serving import server_process
from tests.scanning.stacks import pages_of, printed_room, scan
from tests.web.browser import chromium
from tests.web.looking import faults_of_page
from tests.web.support import FIRST, SECOND, Web, right_answers


def room_of_right_answers(folder):
    room = printed_room(folder, size=2)
    states = scan(room, [page for one in (FIRST, SECOND) for page in pages_of(room, one, right_answers(room, one))])
    assert list(states.values()) == ["accepted"] * 4
    return room


def test_an_accepted_answer_is_found_among_all_and_withdrawn_from_the_keyboard(tmp_path):
    room = room_of_right_answers(tmp_path)
    higher, lower = sorted((FIRST, SECOND), key=lambda one: -int(right_answers(room, one)["1а"]))
    with chromium(tmp_path / "profile") as browser, server_process(room.run) as server:
        browser.get(server.lecturer_link)
        browser.press("Сканиране")
        browser.press("Прегледай приетите")
        browser.shows("Подточка 1б")
        faults = faults_of_page(browser, "scan-accepted")
        browser.set_size(1280, 300)
        browser.execute_script("scrollBy(0, document.querySelector('.wall').getBoundingClientRect().top - 5)")
        browser.type(Keys.TAB, Keys.TAB, Keys.ENTER)
        browser.shows("Приети като верни: 4")
        browser.type("-", Keys.ENTER)
        browser.until(lambda: browser.execute_script("return document.querySelector('.saved')"))
        assert faults + browser.complaints() == []
    assert [room.grade()[one]["answers"]["1а"]["verdict"] for one in (higher, lower)] == ["blank", "correct"]


def test_going_on_skips_no_box_after_some_were_confirmed(tmp_path, monkeypatch):
    monkeypatch.setattr(confirming, "_AT_ONCE", 2)
    web = Web(room_of_right_answers(tmp_path))
    with closing(web.site):
        first = html.fromstring(web.lecturer.get("/lecturer/scan/confirm?show=accepted").text)
        for form in first.xpath("//form[contains(@class, 'crop')]"):
            web.decide("scan/confirm", **{name: form.fields[name] for name in ("page", "label", "text")})
        second = html.fromstring(web.lecturer.get(first.get_element_by_id("onward").get("href")).text)
    assert [page.xpath("//input[@name='label']/@value") for page in (first, second)] == [["1а"] * 2, ["1б"] * 2]
