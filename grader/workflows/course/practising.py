"""Practice for a whole course: never on givens that any of its runs has issued."""

from threading import Lock

from grader.bank.catalogue import Catalogue, yaml_files
from grader.files.course import BUNDLED
from grader.marking.marks import Rules
from grader.record.problems import issued_problems
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.works import is_published
from grader.workflows.practice import PracticeBank, sound_problems


class CoursePractice:
    def __init__(self, course: OpenCourse) -> None:
        self._course, self._lock = course, Lock()
        self._kept: tuple[object, PracticeBank] | None = None

    def current(self) -> PracticeBank:
        """The lecturer's own problems may be meant for the exam, so only those of a shown homework are offered."""
        runs = list(self._course.runs().values())
        shown = [
            run for run in runs if run.assignment.settings.hand_in == "browser" and not run.rows and is_published(run)
        ]
        edited = {path: path.stat().st_mtime_ns for path in yaml_files(self._course.folder / "problems")}
        with self._lock:
            if self._kept is None or self._kept[0] != (runs, shown, edited):
                catalogue, known = (
                    Catalogue(self._course.course),
                    {name for run in shown for name in issued_problems(run.record).by_id},
                )
                problems = [
                    problem
                    for name, problem in sound_problems(catalogue).items()
                    if name in known or catalogue.paths[name].is_relative_to(BUNDLED / "problems")
                ]
                self._kept = (runs, shown, edited), PracticeBank(problems, runs, Rules(), self._course.store.secret)
            return self._kept[1]
