"""A problem written in a real browser, from the bank to an assignment."""

from threading import Thread

import pytest
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.keys import Keys
from werkzeug.serving import make_server

from tests.course.support import FIXED
from tests.editor.support import FIXED_FILE, ROOTS, png
from tests.web.browser import chromium
from tests.web.looking import faults_of_page


class Desk:
    def __init__(self, browser, app):
        self.browser, self.app, self.is_down = browser, app, False

    def __call__(self, environ, start_response):
        if self.is_down:
            start_response("502 Bad Gateway", [])
            return []
        return self.app(environ, start_response)

    def sign_in(self):
        self.browser.get(f"{self.address}/lecturer/enter/{self.app.secret}")

    @property
    def text(self):
        return self.browser.one("#text").get_property("value")

    def write(self, old, new):
        """Select `old` in the text, and type over it."""
        start = self.text.index(old)
        select = "arguments[0].focus(); arguments[0].setSelectionRange(arguments[1], arguments[2])"
        self.browser.execute_script(select, self.browser.one("#text"), start, start + len(old))
        self.browser.execute_cdp_cmd("Input.insertText", {"text": new})

    def with_control(self, key):
        ActionChains(self.browser).key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as started:
        started.set_size(1280, 800)
        yield started


@pytest.fixture
def desk(browser, served):
    desk = Desk(browser, served.app)
    server = make_server("127.0.0.1", 0, desk, threaded=True)
    Thread(target=server.serve_forever, args=[0.05]).start()
    desk.address = f"http://127.0.0.1:{server.port}"
    desk.sign_in()
    yield desk
    server.shutdown()
    server.server_close()


def test_a_problem_is_written_tried_and_saved(desk, browser, course, tmp_path):
    browser.get(f"{desk.address}/lecturer/editor")
    desk.write(desk.text, ROOTS)
    browser.shows("Два корена", "#statement")
    desk.write("sqrt", "koren")
    browser.shows("остарял", "#preview")
    assert "Два корена" in browser.one("#statement").text
    assert browser.one("#lines > :nth-child(10)").get_attribute("class") == "fault"
    assert faults_of_page(browser, "editor") == []

    browser.press("Ред 10")
    browser.type(Keys.TAB)
    assert "\n      formula: koren" in desk.text
    browser.type(Keys.SHIFT, Keys.TAB)
    browser.type(Keys.ESCAPE, Keys.TAB)
    assert browser.switch_to.active_element.tag_name != "textarea"
    desk.write("koren", "sqrt")
    assert desk.text == ROOTS

    browser.press("Ваши числа")
    browser.one("[name=given-R]").send_keys("50", Keys.TAB, "130")
    browser.shows("120", "#solution")
    browser.one(".box input").send_keys("80 ")
    browser.shows("Модулите не се изваждат", ".mark")
    browser.type("+ 40")
    browser.shows("Верен", ".mark")

    browser.press("Справка")
    browser.one("[value='insert:manual']").click()
    browser.shows("Начертайте", "#questions")
    desk.with_control("z")
    assert desk.text == ROOTS
    browser.press("Ваша фигура")
    (tmp_path / "a.png").write_bytes(png("red"))
    browser.one("[type=file]").send_keys(str(tmp_path / "a.png"))
    browser.press("Качи")
    browser.one("#statement image")

    desk.with_control("s")
    browser.shows("Проверката е успешна", "#report")
    assert course.read("problems/roots.yaml") == desk.text == ROOTS.replace("steps:", "images:\n  - a.png\nsteps:")
    assert browser.current_url.endswith("file=roots.yaml")
    assert browser.complaints() == []


def test_typed_text_outlives_the_server_the_sign_in_and_a_reload(desk, browser, course):
    mine = FIXED.replace("четвъртината", "една четвърт")
    browser.get(desk.address + FIXED_FILE)
    desk.is_down = True
    desk.write("четвъртината", "една четвърт")
    browser.shows("Няма връзка", "#troubles")
    desk.is_down = False
    course.write("problems/fixed.yaml", FIXED + "# Notepad\n")
    browser.refresh()
    browser.shows("една четвърт", "#questions")

    browser.delete_all_cookies()
    browser.press("Запиши")
    browser.shows("не сте влезли", "#troubles")
    tab = browser.current_window_handle
    browser.switch_to.new_window()
    desk.sign_in()
    browser.close()
    browser.switch_to.window(tab)
    browser.press("Запиши")
    browser.shows("Нищо не е записано", "#conflict")
    browser.press("Запиши моя")
    browser.shows("е записана", "#told")
    assert course.read("problems/fixed.yaml") == mine

    course.write("problems/fixed.yaml", FIXED)
    browser.refresh()
    assert desk.text == FIXED
