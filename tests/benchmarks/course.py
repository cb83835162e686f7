"""A course of 12 assignments for 300 students on a real server: its pages, and a rush while a build runs."""

import random
import re
import time
from concurrent.futures import ProcessPoolExecutor
from http.cookiejar import CookieJar
from multiprocessing import get_context
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import yaml

from grader.record.database import Record
from grader.simulation import answers_to
from grader.tables.writing import write_csv
from grader.workflows.course.works import set_published
from grader.workflows.run import Run
from tests.benchmarks import serving
from tests.benchmarks.timing import timed

GRADED = [*(f"homework-{number}" for number in range(1, 10)), "test", "exam"]
OPEN, UNBUILT = "homework-10", "exam-2"


def make_course(folder):
    """The starter course as shipped, handed in by everyone; one more homework is open, and one more exam unbuilt."""
    timed("init", folder)
    rows = [
        [f"1212{number:05}", f"Симулиран студент {number}", 41 + number // 25] for number in range(serving.STUDENTS)
    ]
    write_csv(folder / "roster.csv", [["Фак. №", "Име", "Група"], *rows])
    for name, model in ((OPEN, "homework-4"), (UNBUILT, "exam")):
        text = (folder / f"assignments/{model}.yaml").read_text(encoding="utf-8")
        (folder / f"assignments/{name}.yaml").write_text(text.replace(f"id: {model}", f"id: {name}"), encoding="utf-8")
    chance = random.Random(1)
    for name in (*GRADED, OPEN):
        timed("build", folder / f"assignments/{name}.yaml", "--no-pdf", "--seed", 1)
        with Record(folder / "output" / name) as record:
            run = Run(record)
            set_published(run, True)
            written = {sheet.person.id: answers_to(sheet, chance, error_rate=0.2) for sheet in run.sheets}
            rows = [["Фак. №", *run.labels], *([one, *map(own.get, run.labels)] for one, own in written.items())]
        if name != OPEN:
            write_csv(folder / "answers.csv", rows)
            timed("grade", folder / "output" / name, folder / "answers.csv", "--no-pdf")
    parts = [
        {"name": "Домашни", "runs": [*GRADED[:-1], OPEN], "weight": 40},
        {"name": "Изпит", "runs": ["exam"], "weight": 60},
    ]
    (folder / "course.yaml").write_text(yaml.safe_dump({"final": {"parts": parts}}), encoding="utf-8")


class Lecturer:
    def __init__(self, server):
        self.address, self._opener = server.address, build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
        self.open(server.lecturer_link.removeprefix(server.address))

    def open(self, path, form=None):
        with self._opener.open(self.address + path, form and urlencode(form).encode(), timeout=300) as response:
            return response.read().decode()

    def slowest_seconds(self, path):
        """Of five, after the first."""
        seconds = []
        for _ in range(6):
            start = time.perf_counter()
            self.open(path)
            seconds.append(time.perf_counter() - start)
        return max(seconds[1:])

    def start_building(self, name):
        """Returns the path of the job's progress."""
        form = serving.hidden_fields(self.open(f"/lecturer/works/{name}")) | {"action": "build"}
        return re.search(r'data-job="([^"]*)"', self.open(f"/lecturer/works/{name}", form))[1]


def measure(folder: Path) -> dict:
    folder = folder / "course"
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        pool.submit(make_course, folder).result()
    figures = {}

    def before_the_rush(server):
        start = time.perf_counter()
        lecturer = Lecturer(server)
        figures["cold_seconds"] = time.perf_counter() - start
        figures["home_seconds"] = lecturer.slowest_seconds("/lecturer")
        figures["gradebook_seconds"] = lecturer.slowest_seconds("/lecturer/grades")
        progress = lecturer.start_building(UNBUILT)
        while '"done":0' in lecturer.open(progress):
            time.sleep(0.2)

    return serving.rush(folder / "output" / OPEN, folder, before_the_rush) | figures
