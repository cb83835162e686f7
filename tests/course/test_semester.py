"""A semester by clicks alone, in a real browser, on what `sbornik open` starts."""

import os
import random
import subprocess
import sys
from contextlib import contextmanager

import openpyxl
import pytest
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

from grader.record.database import Record
from grader.simulation import answers_to
from grader.workflows.run import Run
from tests.benchmarks.serving import server_process
from tests.course.support import CLASS, A, B, C, D
from tests.support import COMMAND
from tests.web.browser import chromium
from tests.web.looking import faults_of_page

LATE = "121299005"


@contextmanager
def opened(folder):
    """The link that would be given to the default browser."""
    told = folder.with_name("link")
    default_browser = f'"{sys.executable}" -c "import sys; open(sys.argv[1], \'w\').write(sys.argv[2])" "{told}" %s'
    environment = os.environ | {"BROWSER": default_browser}
    with subprocess.Popen(
        [*COMMAND, "open", folder, "--port", "0"], stdout=subprocess.DEVNULL, env=environment
    ) as process:
        try:
            yield lambda: told.exists() and told.read_text()
        finally:
            process.kill()


class Semester:
    def __init__(self, browser, folder):
        self.browser, self.folder, self.faults, self.seen = browser, folder, [], set()

    def go(self, *captions):
        """Press each in turn, and wait for the page that it leads to."""
        for caption in captions:
            named = f"contains(., '{caption}') or contains(@aria-label, '{caption}')"
            path = f"//*[self::a or self::button][not(@hidden)][{named}]"
            self.leave_by(self.browser.until(lambda path=path: self.browser.find_element(By.XPATH, path)).click)

    def leave_by(self, action):
        self.browser.execute_script("window.isOld = true")
        action()
        self.browser.until(
            lambda: self.browser.execute_script("return !window.isOld && document.readyState == 'complete'")
        )

    def look(self, name):
        if name not in self.seen:
            self.seen.add(name)
            self.faults += faults_of_page(self.browser, name)

    def fill(self, **texts):
        for name, text in texts.items():
            field = self.browser.one(f"[name='{name}']")
            field.clear()
            field.send_keys(text)

    def choose(self, name, text):
        Select(self.browser.one(f"[name='{name}']")).select_by_visible_text(text)

    def wait_for_job(self):
        WebDriverWait(self.browser, 300, 0.2).until(
            lambda browser: browser.execute_script("return !!document.querySelector('.notice h2')")
        )
        self.browser.shows("Готово")

    def build(self):
        self.go("Състави листовете")
        self.wait_for_job()
        self.look("job")
        self.go("Към работата")

    def answers(self, run, owner):
        with Record(self.folder / "output" / run) as record:
            [sheet] = [sheet for sheet in Run(record).printed_sheets if sheet.person.id == owner]
        return answers_to(sheet, random.Random(1))

    def hand_in(self, link, title, answers):
        self.browser.get(link)
        self.look("semester")
        self.go(title)
        for label, text in answers.items():
            field = self.browser.one(f"[name='{label}']")
            if field.get_attribute("type") == "radio":
                self.browser.one(f"[name='{label}'][value='{text}']").click()
            else:
                field.send_keys(text)
        self.look("sheet")
        self.go("Предай")
        self.browser.shows("Отговорите са предадени")
        self.look("receipt")

    def enter_paper(self, student, answers, row=""):
        self.go("Въвеждане")
        self.look("paper-find")
        self.leave_by(lambda: self.browser.one("#student").send_keys(student, Keys.ENTER))
        if row:
            self.look("paper-row")
            self.leave_by(lambda: self.browser.one("#row").send_keys(row, Keys.ENTER))
        self.fill(**answers)
        self.look("paper-entry")
        self.go("Запиши и продължи")

    def link_of(self, student):
        self.go("Студенти", student)
        self.look("student")
        return self.browser.one("a[href*='/my/']").text


@pytest.mark.exhaustive
def test_a_semester(tmp_path):
    folder, downloads = tmp_path / "Моят курс", tmp_path / "downloads"
    with opened(folder) as link, chromium(tmp_path / "profile") as browser:
        browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(downloads)})
        browser.get(browser.until(link))
        it = Semester(browser, folder)
        it.look("lobby")
        it.go("Създай курса")
        home = browser.current_url
        it.look("home-empty")
        it.go("Настройки")
        it.fill(university="Симулиран университет", lecturer="Преподавател")
        it.look("settings")
        it.go("Запиши", "Студенти")
        it.look("students-empty")
        it.fill(pasted="\n".join(["Фак. №;Име;Група;Имейл", *(";".join([one, *rest]) for one, rest in CLASS.items())]))
        it.go("Прочети списъка")
        it.look("class-list")
        it.go("Приеми списъка")

        it.go("Начало", "Нова работа")
        it.look("new")
        it.go("Вземи: Домашна работа № 1")
        it.look("compose")
        it.build()
        it.go("Покажи на студентите", "Задачи")
        browser.one("input[type=search]").send_keys("отражение товара")
        browser.one("[value=reflection-at-load]").click()
        it.look("bank")
        it.go("Добави отметнатите")
        it.fill(title="Втора домашна")
        it.build()
        it.go("Покажи на студентите", "Студенти")

        browser.press("Закъснял студент")
        it.fill(id=LATE, name="Петър Закъснял Студентов", group="42")
        it.look("students")
        it.go("Добави студента")
        it.wait_for_job()
        links = {student: it.link_of(student) for student in (A, LATE)}
        it.hand_in(links[A], "Домашна работа № 1", it.answers("homework-1", A))
        for student in links:
            it.hand_in(links[student], "Втора домашна", it.answers("work", student))

        browser.get(home)
        it.go("Нова работа", "Вземи: Контролна")
        it.choose("rows", "два общи: А и Б")
        it.build()
        it.enter_paper(A, it.answers("test", "А"), "а")
        it.enter_paper(B, it.answers("test", "Б"), "2")
        it.go("Начало", "Нова работа", "Вземи: Изпит")
        it.build()
        it.enter_paper(A, it.answers("exam", A))
        it.enter_paper(B, {"1а": "не се чете"})
        it.go("За преглед")
        it.look("review")
        it.go("0 точки")
        for address, name in (
            ("problems", "problems"),
            ("charts", "charts"),
            ("files", "files"),
            ("lecturer", "class"),
        ):
            it.leave_by(browser.one(f"nav.inner a[href$='/{address}']").click)
            it.look(name)
        browser.one("input[type=search]").send_keys("пробен")
        assert [row.text[:9] for row in browser.find_elements(By.CSS_SELECTOR, "tbody tr:not([hidden])")] == [B]
        it.go(B)
        it.look("run-student")

        it.go("Оценки", "Как се образува")
        it.look("rules")
        it.go("Запиши")
        browser.press("Поправителен изпит")
        it.go("Направи поправката")
        it.build()
        browser.shows("0 от 4")
        it.enter_paper(B, it.answers("resit", B))
        it.go("Начало")
        it.look("home")
        it.go("Оценки")
        browser.press("Общо, %")
        assert browser.one("tbody tr:last-child td").text == A
        Select(browser.one(".filter select")).select_by_visible_text("41")
        assert len(browser.find_elements(By.CSS_SELECTOR, "tbody tr:not([hidden])")) == 2
        it.look("grades")
        for caption, name in (("Протокол за печат", "protocol.pdf"), ("За Excel", "protocol.xlsx")):
            browser.press(caption)
            browser.until((downloads / name).exists)
        assert not [*it.faults, *browser.complaints()]
    rows = [row for sheet in openpyxl.load_workbook(downloads / "protocol.xlsx") for row in sheet.values]
    # Homework, test and exam weigh 20, 20 and 60.
    assert {row[1]: row[7:9] for row in rows if row[0] != "№"} == {
        A: (100, 6),
        B: (80, 5),
        **dict.fromkeys((C, D, LATE), (None, None)),
    }
    assert (downloads / "protocol.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.exhaustive
def test_the_pages_that_a_smooth_semester_never_needs(course, tmp_path):
    course.build("hw", {A: 50, B: 100}, problems=["fixed", "two-lines-in-cascade"], deadline="2020-01-15 18:00")
    course.build("later", opens="2120-01-15 18:00")
    course.build("open", problems=["two-lines-in-cascade"])
    rows = [f"10.01.2020 10:00;{A};;7", f"20.01.2020 10:00;{C};;2,5", f"11.01.2020 10:00;{B};Mimi;1", ";777777;;1"]
    course.grade("hw", course.write("form.csv", "\n".join(["Timestamp;Фак. №;Име;1а", *rows])))
    course.add_to_settings(final={"columns": {"oral": {"name": "Устен", "out_of": 10}}})
    with server_process(course.path) as server, chromium(tmp_path / "profile") as browser:
        it = Semester(browser, course.path)
        for name, path in (("entrance", "/"), ("login", "/lecturer"), ("practice", "/practice")):
            browser.get(server.address + path)
            it.look(name)
        browser.get(server.lecturer_link)
        it.go("за преглед")
        it.look("rivals")
        it.go(CLASS[A][0])
        it.look("history")
        browser.get(f"{server.address}/w/hw/lecturer/problems")
        it.go("Изключи подточката")
        it.look("correction")
        it.go("Начало", "Работа open", "Покажи на студентите", "Обяви")
        it.look("release")
        it.go("Оценки", "Устен")
        it.look("column")
        browser.get(f"{server.address}/lecturer/bank/loaded-lossless-line")
        it.look("example")
        link = it.link_of(A)
        browser.get(link)
        it.go("Работа later")
        it.look("waiting")

        browser.set_size(360, 740)
        browser.get(link)
        it.go("Работа open")
        shrunk = browser.one(".figures svg").size["width"]
        browser.press("Увеличи чертежа")
        assert browser.execute_script("return document.querySelector('.figures').scrollWidth") > 1.2 * shrunk
        field = browser.one(".answer")
        field.send_keys("3")
        browser.one("#symbols button:nth-child(2)").click()
        assert (field.get_attribute("value"), field.get_attribute("inputmode")) == ("3+", "decimal")
        it.look("keys")
        browser.press("abc")
        assert field.get_attribute("inputmode") == "text"
        assert not [*it.faults, *browser.complaints()]
