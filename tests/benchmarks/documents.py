"""What PDFs cost: five fixed problems, and the starter exam as it is shipped."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor

from tests.benchmarks.answers import simulated_answers
from tests.benchmarks.timing import timed
from tests.support import Classroom

PROBLEMS = [
    "reflection-at-load",
    "lossy-input-impedance",
    "loaded-lossless-line",
    "waves-from-load",
    "two-lines-in-cascade",
]


def five_problems(folder, students):
    return Classroom(folder / f"five-{students}", PROBLEMS, students)


def starter_exam(folder, students):
    room = Classroom(folder / f"exam-{students}", [], students)
    timed("init", room.folder)
    room.assignment = room.folder / "assignments/exam.yaml"
    return room


def answer_table(room):
    """Simulated elsewhere, since a command's peak memory starts from that of the process which runs it."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(simulated_answers, room).result()


def late_student(room):
    """The cost of building again, and how many sheets that rendered."""
    stamps = {path: path.stat().st_mtime_ns for path in room.run.glob("worksheets/*.pdf")}
    room.enrol([*room.students, "000150a"])
    cost = timed(*room.build_arguments())
    return cost, sum(stamps.get(path) != path.stat().st_mtime_ns for path in room.run.glob("worksheets/*.pdf"))
