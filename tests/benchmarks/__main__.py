"""./run benchmark: the product beside pdflatex, in one run. --quick leaves out the class of 3,000 and the scans."""

import argparse
import multiprocessing
import os
import platform
import shutil
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tests.benchmarks import course, scanning, serving
from tests.benchmarks.answers import simulated_answers
from tests.benchmarks.timing import median_seconds, pdflatex_pass, timed
from tests.support import Classroom

PROBLEMS = [
    "reflection-at-load",
    "lossy-input-impedance",
    "loaded-lossless-line",
    "waves-from-load",
    "two-lines-in-cascade",
]


def report(what, value, target=None, note=""):
    verdict = "" if target is None else f"at most {target:g}: {'met' if value <= target else 'MISSED'}"
    print(f"| {what} | {value:.3g} | {verdict} | {note} |", flush=True)


def start_up():
    commands = [["--help"], ["list"], ["mark", "two-lines-in-cascade", "--answer", "I=43,3e^{j0,96} mA"]]
    for arguments in commands:
        report(f"`{arguments[0]}`, s", median_seconds(lambda arguments=arguments: timed(*arguments), 9), 0.5)


def building(folder, latex):
    room = Classroom(folder / "300", PROBLEMS, 300)
    first = timed(*room.build_arguments())
    report("`build`, 300 students, passes a sheet", first.seconds / 300 / latex, 0.5, f"{first.seconds:.1f} s")
    stamps = {path: path.stat().st_mtime_ns for path in room.run.glob("worksheets/*.pdf")}
    room.enrol([*room.students, "000150a"])
    again = timed(*room.build_arguments())
    rendered = sum(stamps.get(path) != path.stat().st_mtime_ns for path in room.run.glob("worksheets/*.pdf"))
    report("Sheets rendered after one late student", rendered, 1, f"{again.seconds:.1f} s")
    solved = timed(*room.build_arguments(), "--solutions")
    report("A worked solution, passes", solved.seconds / 301 / latex, 2, f"{solved.seconds:.1f} s")
    return first.seconds / 300


def scaling(folder, per_student):
    cost = timed(*Classroom(folder / "3000", PROBLEMS, 3000).build_arguments())
    report("Time a student, 3,000 against 300", cost.seconds / 3000 / per_student, 1.2, f"{cost.seconds:.0f} s")
    report("Largest process in that `build`, MB", cost.megabytes, 400)


def marking(folder, size):
    room = Classroom(folder / f"marking-{size}", PROBLEMS, size)
    timed(*room.build_arguments(), "--no-pdf")
    # Simulated elsewhere, since a command's peak memory starts from that of the process which runs it.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        table = pool.submit(simulated_answers, room).result()
    copies = [shutil.copytree(room.run, room.folder / f"run-{number}") for number in range(3)]
    return sorted(timed("grade", copy, table, "--no-pdf") for copy in copies)[1]


def exporting(folder):
    room = Classroom(folder / "export", PROBLEMS)
    files = (room.folder / f"{number}.xml" for number in range(5))
    arguments = ["export", room.assignment, "--format", "moodle", "--variants", 100, "-o"]
    report("Exporting 500 Moodle questions, s", median_seconds(lambda: timed(*arguments, next(files)), 5), 2)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    quick = parser.parse_args().quick
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| What | Measured | Target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        latex = pdflatex_pass(folder)
        report("One warm pdflatex pass, s", latex)
        start_up()
        per_student = building(folder, latex)
        graded = marking(folder, 1000)
        report("`grade --no-pdf`, 1,000 students, s", graded.seconds, 3)
        exporting(folder)
        if not quick:
            scaling(folder, per_student)
            large = marking(folder, 3000)
            report(
                "Marking time a student, 3,000 against 1,000",
                large.seconds / 3 / graded.seconds,
                1.2,
                f"{large.seconds:.1f} s",
            )
            report("Largest process in that `grade`, MB", large.megabytes, 400)
        served = serving.measure(folder)
        report("`serve`, 300 students, s", served["seconds"], 10)
        report("Hand-ins lost or refused", max(served["lost"], served["failed"]), 0)
        report("95th percentile of a request, ms", served["p95_ms"], 300)
        whole = course.measure(folder)
        report(
            "A course of 12 assignments: home page, s", whole["home_seconds"], 1, f"{whole['cold_seconds']:.1f} s cold"
        )
        report("Its gradebook, s", whole["gradebook_seconds"], 1)
        report("Hand-ins lost or refused while it builds", max(whole["lost"], whole["failed"]), 0)
        report("95th percentile of a request then, ms", whole["p95_ms"], 300)
        if not quick:
            scanned = scanning.measure(folder)
            size = f"{scanned['pages']} pages, {scanned['boxes']} boxes"
            report("`scan`, 200 exams, CPU-minutes", scanned["cpu_minutes"], 10, size)
            report("Its memory, MB", scanned["megabytes"], 1000)


if __name__ == "__main__":
    main()
