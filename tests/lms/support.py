"""Small problems with awkward answers, and a way to export them."""

import json
from pathlib import Path

from grader.bank.catalogue import Catalogue
from grader.files.course import Course
from grader.record.database import Record
from grader.workflows.export import FORMATS, export
from grader.workflows.grade import grade_run
from grader.workflows.listener import Listener
from grader.workflows.run import Run
from tests.lms import students
from tests.lms.moodle import download, read_questions

DATA = Path(__file__).parent / "data"
OWN = sorted(path.stem for path in (DATA / "problems").glob("*.yaml"))
_PATHS = {**Catalogue(Course()).paths, **{name: DATA / "problems" / f"{name}.yaml" for name in OWN}}
EVERY_PROBLEM = list(_PATHS)
FOR_MOODLE = [name for name, path in _PATHS.items() if "manual: true" not in path.read_text("utf-8")]


class Remarks(Listener):
    def __init__(self):
        self.texts = []

    def remark(self, text):
        self.texts.append(text)

    def __contains__(self, words):
        return any(words in text for text in self.texts)


def assignment_in(folder, problems, **settings):
    """In a course that also has the problems of data/."""
    if not (folder / "problems").exists():
        (folder / "problems").mkdir(parents=True)
        for name in OWN:
            (folder / "problems" / f"{name}.yaml").write_bytes((DATA / "problems" / f"{name}.yaml").read_bytes())
    path = folder / "assignment.yaml"
    content = {"id": "quiz", "title": "Тест", "problems": problems} | settings
    path.write_text(json.dumps(content, ensure_ascii=False), encoding="utf-8")
    return path


def exported(folder, problems, lms="moodle", variants=3, seed=1, remarks=None, **settings):
    """The file, and what was exported."""
    file = folder / f"quiz{FORMATS[lms].suffix}"
    assignment = assignment_in(folder, problems, **settings)
    return file, export(assignment, lms, variants, file, remarks or Remarks(), seed)


def tasks_of(result):
    return {item.code: item.presented.task for pool in result.quiz.pools for item in pool.items}


class Quiz:
    def __init__(self, folder, problems, **settings):
        file, result = exported(folder, problems, **settings)
        self.folder, self.run, self.tasks = folder, result.folder, tasks_of(result)
        self.questions, self.remarks = read_questions(file), Remarks()

    def key(self, index):
        return students.key(self.tasks[self.questions[index].code])

    def cells(self, index, word="part", **changes):
        return self.questions[index].cells(self.key(index) | changes, word)

    def grade(self, *rows, name="responses.csv", **options):
        return self.grade_file(download(self.folder / name, rows, **options))

    def grade_file(self, path):
        with Record(self.run) as record:
            self.marked = grade_run(Run(record), [path], {}, self.remarks, pdf=False)
        return {result.sheet.person.id: result for result in self.marked.results}
