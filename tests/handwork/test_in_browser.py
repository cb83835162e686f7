"""Photos, checkboxes and the queue in a real browser, on a real server."""

from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from selenium.webdriver.common.keys import Keys

from tests.benchmarks.serving import server_process
from tests.handwork.support import SKETCH, picture, sketch_room
from tests.web.browser import chromium
from tests.web.support import FIRST, SECOND, links_in

PROBLEM = SKETCH + "  facts: {ask: 'Кои са верни?', options: {p: първо, q: второ, r: трето}, formula: [p, r]}\n"


@pytest.fixture(scope="module")
def room(tmp_path_factory):
    return sketch_room(tmp_path_factory.mktemp("room"), problem=PROBLEM)


@pytest.fixture(scope="module")
def server(room):
    with server_process(room.run) as started:
        yield started


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as started:
        yield started


def count(browser, selector):
    return len(browser.find_elements("css selector", selector))


def ticked(browser):
    return [box.get_attribute("value") for box in browser.find_elements("css selector", "[type=checkbox]:checked")]


def tick_and_reload(browser, *values):
    for value in values:
        browser.one(f"[type=checkbox][value='{value}']").click()
    browser.execute_script("dispatchEvent(new Event('online'))")  # saves without the pause
    browser.until(lambda: browser.execute_script("return localStorage.length") == 0)
    browser.get(browser.current_url)


def test_several_options_in_a_draft_offline_on_the_receipt_and_on_paper(room, server, browser):
    browser.get(address := f"{server.address}/s/{links_in(room)['000003'].token}")
    tick_and_reload(browser, 1, 3)
    assert ticked(browser) == ["1", "3"]
    browser.set_network_conditions(offline=True, latency=0, throughput=0)
    for value in (1, 2):
        browser.one(f"[type=checkbox][value='{value}']").click()
    browser.get("about:blank")
    browser.delete_network_conditions()
    browser.get(address)
    tick_and_reload(browser)
    assert ticked(browser) == ["2", "3"]
    browser.press("Предай")
    browser.shows("2, 3", "table")
    browser.get(address)
    tick_and_reload(browser, 2, 3)
    assert ticked(browser) == []
    browser.shows("Имате промени, които не са предадени")

    browser.get(server.lecturer_link)
    browser.get(f"{server.address}/lecturer/paper?student=000003")
    assert browser.one("[name='1в']").get_attribute("value") == "2, 3"
    browser.one("[name='1а']").send_keys("30", Keys.ENTER)
    browser.type("50%", Keys.ENTER)
    browser.shows("2 от 4 т.")
    browser.type("1 3", Keys.ENTER)
    browser.shows("Записано за")
    answers = room.grade()["000003"]["answers"]
    assert (answers["1б"]["points"], answers["1в"]["typed"], len(answers["1в"]["read"])) == (2, "1 3", 2)


def test_photos_with_and_without_scripts_and_then_the_queue(room, server, browser, tmp_path):
    for name, content in (("a.jpg", picture("red")), ("b.jpg", picture("blue")), ("c.jpg", b"%PDF")):
        (tmp_path / name).write_bytes(content)
    browser.get(f"{server.address}/s/{links_in(room)[FIRST].token}")
    browser.one("[type=file]").send_keys(f"{tmp_path / 'a.jpg'}\n{tmp_path / 'c.jpg'}")
    browser.shows("„c.jpg“ не е приет")
    browser.press("Премахни")
    browser.until(lambda: not count(browser, ".photos img"))
    browser.set_network_conditions(latency=300, throughput=10**6)
    browser.one("[type=file]").send_keys(str(tmp_path / "b.jpg"))
    browser.press("Предай")  # while the photo is on its way
    browser.delete_network_conditions()
    browser.shows("Отговорите са предадени")
    assert count(browser, ".photos img") == 1

    browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    browser.get(f"{server.address}/s/{links_in(room)[SECOND].token}")
    browser.one("[type=file]").send_keys(str(tmp_path / "a.jpg"))
    browser.press("Качи")
    browser.shows("непредадена")
    browser.one("[name='1а']").send_keys("30", Keys.ENTER)
    browser.shows("Прочетено")
    browser.press("Предай")
    browser.shows("Отговорите са предадени")
    assert count(browser, ".photos img") == 1
    browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})

    browser.set_size(1280, 800)
    browser.get(server.lecturer_link)
    browser.press("Ръчна проверка")
    browser.one("a.primary").click()
    browser.shows("записва и продължава")
    browser.type("7", Keys.ENTER)
    browser.shows("от 0 до 4", "#fault")
    browser.type("3", Keys.TAB, "Добре", Keys.ENTER)
    browser.shows("Студент 2", "h1")
    browser.type(Keys.ARROW_UP)
    browser.shows("Студент 1", "h1")
    browser.type(Keys.F4, Keys.F2)
    browser.until(lambda: browser.one("dialog[open] img").get_property("naturalWidth") == 40)
    browser.type(Keys.ESCAPE)
    browser.type("2,5", Keys.ENTER)
    browser.shows("Студент 2", "h1")
    browser.type("0", Keys.ENTER)
    browser.shows("Всички предадени работи са проверени")
    results = room.grade()
    assert [results[one]["answers"]["1б"]["points"] for one in (FIRST, SECOND)] == [2.5, 0]
    browser.shows("Добре", "#works")


def test_a_sending_past_the_limit_is_refused_unread_and_in_bulgarian(room, server):
    with closing(HTTPConnection(urlsplit(server.address).netloc, timeout=30)) as connection:
        connection.request("POST", f"/s/{links_in(room)[FIRST].token}", headers={"Content-Length": str(31 * 1024**2)})
        reply = connection.getresponse()
        assert reply.status == 413 and "по-малко файлове" in reply.read().decode()
