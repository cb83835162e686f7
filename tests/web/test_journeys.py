"""The student and the lecturer in a real browser, on a real server."""

import pytest
from selenium.webdriver.common.keys import Keys

from tests.benchmarks.serving import server_process
from tests.web.browser import chromium
from tests.web.support import FIRST, SECOND, built_room, links_in, right_answers


@pytest.fixture
def room(tmp_path):
    settings = {"attempts": 2, "practice": True, "show_marks": "after-submission", "show_solutions": "after-submission"}
    return built_room(tmp_path, ["trial", "question", "reflection-at-load"], **settings)


@pytest.fixture
def server(room):
    with server_process(room.run) as started:
        yield started


@pytest.fixture
def browser(tmp_path):
    with chromium(tmp_path / "profile") as started:
        yield started


def test_a_student_on_a_phone(room, server, browser):
    answers = right_answers(room, FIRST)
    browser.set_size(360, 740)
    browser.get(server.address)
    browser.one("#code").send_keys(links_in(room)[FIRST].code.lower(), Keys.ENTER)
    browser.one("[name='1а']").send_keys(answers["1а"], Keys.ENTER)
    browser.type("(38,3 - ")
    browser.shows("скоба", "#reading-1б")
    browser.press("j")
    browser.type("166)")
    browser.shows("166", "#reading-1б")
    browser.one("input[type=radio][value='2']").click()
    browser.until(lambda: browser.one("#draft-status").get_attribute("class") == "saved")
    browser.refresh()
    assert browser.one("[name='1б']").get_attribute("value") == "(38,3 - j166)"
    assert browser.one("input[type=radio][value='2']").is_selected()
    assert browser.page_width() == 360

    browser.press("Предай")
    browser.shows("Отговорите са предадени")
    browser.press("Виж резултата")
    browser.shows("Верен", ".mark")
    browser.press("Приключване")
    browser.press("Приключвам")
    browser.press("Решение")
    browser.shows("Определяме")
    assert browser.page_width() == 360

    browser.press("Упражнения")
    browser.press("Отражение и входно съпротивление")
    browser.one("a[href$=reflection-at-load]").click()
    browser.one(".answer").send_keys("7", Keys.ENTER)
    browser.shows("Грешен")
    browser.press("Покажи решението")
    browser.one(".equation math")
    assert browser.complaints() == []
    assert room.grade()[FIRST]["answers"]["1а"]["verdict"] == "correct"


def test_a_draft_survives_a_dropped_connection(room, server, browser):
    address = f"{server.address}/s/{links_in(room)[FIRST].token}"
    browser.get(address)
    browser.set_network_conditions(offline=True, latency=0, throughput=0)
    browser.one("[name='1а']").send_keys("77,7")
    browser.shows("Няма връзка")
    browser.get("about:blank")
    browser.delete_network_conditions()
    browser.get(address)
    browser.until(lambda: browser.execute_script("return localStorage.length") == 0)
    browser.refresh()
    assert browser.one("[name='1а']").get_attribute("value") == "77,7"


def test_a_student_without_javascript(room, server, browser):
    browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    browser.get(f"{server.address}/s/{links_in(room)[FIRST].token}")
    browser.one("[name='1а']").send_keys(right_answers(room, FIRST)["1а"], Keys.ENTER)
    browser.shows("Прочетено", "#reading-1а")
    browser.shows("Още не е предадено")
    browser.press("Предай")
    browser.shows("Отговорите са предадени")
    assert room.grade()[FIRST]["points"] == 2


def test_the_lecturer(room, server, browser):
    browser.set_size(1280, 800)
    browser.get(server.lecturer_link)
    browser.shows("0 от 3")
    assert "enter" not in browser.current_url

    browser.press("Въвеждане")
    browser.until(lambda: browser.switch_to.active_element.get_attribute("id") == "student")
    browser.type(FIRST, Keys.ENTER)
    browser.until(lambda: browser.switch_to.active_element.get_attribute("name") == "1а")
    browser.type("не се чете")
    browser.shows("Очаква се число", "#reading-1а")
    for text in ("", right_answers(room, FIRST)["1б"], "", ""):
        browser.type(text, Keys.ENTER)
    browser.shows("Записано за Студент 1")

    browser.press("Файлове")
    browser.one("#table").send_keys(str(room.answer_table({SECOND: right_answers(room, SECOND)})))
    browser.press("Внеси")
    browser.shows("Нови предавания: 1")

    browser.press("За преглед")
    browser.press("Пълни точки")
    browser.shows("Нищо не чака")
    browser.press("Анализ")
    browser.one("svg.histogram")
    browser.press("Студенти")
    browser.press("Обяви")
    browser.press("Спри приемането и обяви")
    browser.shows("Точките и оценките са обявени")
    assert browser.complaints() == []
    assert [row["points"] for row in room.grade().values()] == [3, 3, 0]
