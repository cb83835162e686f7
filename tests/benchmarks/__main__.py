"""./run benchmark: the product beside pdflatex, in one run. Name some parts to run only those."""

import argparse
import os
import platform
import shutil
import tempfile
from pathlib import Path

from tests.benchmarks import course, scanning, serving
from tests.benchmarks.documents import PROBLEMS, answer_table, five_problems, late_student, starter_exam
from tests.benchmarks.timing import median_seconds, pdflatex_pass, timed
from tests.support import Classroom


def report(what, value, target=None, note=""):
    verdict = "" if target is None else f"at most {target:g}: {'met' if value <= target else 'MISSED'}"
    print(f"| {what} | {value:.3g} | {verdict} | {note} |", flush=True)


class Benchmark:
    def __init__(self, folder):
        self.folder, self.latex, self.per_sheet = folder, pdflatex_pass(folder), None
        report("One warm pdflatex pass, s", self.latex)

    def in_passes(self, what, seconds, target=None, count=1):
        """A shared machine's speed drifts, so the pass is timed on both sides of each measurement."""
        before, self.latex = self.latex, pdflatex_pass(self.folder)
        latex = (before + self.latex) / 2
        report(f"{what}, passes", seconds / count / latex, target, f"{seconds:.3g} s; a pass {latex:.2f} s")

    def commands(self):
        for arguments in (["--help"], ["list"], ["mark", "two-lines-in-cascade", "--answer", "I=43,3e^{j0,96} mA"]):
            seconds = median_seconds(lambda arguments=arguments: timed(*arguments), 9)
            self.in_passes(f"`{arguments[0]}`", seconds, 4)
        self.in_passes("`grade --no-pdf`, 1,000 students", self._marking(1000).seconds, 23)
        room = Classroom(self.folder / "export", PROBLEMS)
        files = (room.folder / f"{number}.xml" for number in range(5))
        arguments = ["export", room.assignment, "--format", "moodle", "--variants", 100, "-o"]
        self.in_passes("`export`, 500 Moodle questions", median_seconds(lambda: timed(*arguments, next(files)), 5), 15)

    def sheets(self):
        room = five_problems(self.folder, 300)
        self.per_sheet = timed(*room.build_arguments()).seconds / 300
        self.in_passes("A sheet of five problems, of 300", self.per_sheet * 300, 0.4, 300)
        again, rendered = late_student(room)
        report("Sheets rendered after one late student", rendered, 1, f"{again.seconds:.1f} s")
        self.in_passes("Its worked solution", timed(*room.build_arguments(), "--solutions").seconds, 1, 301)

    def exam(self):
        room = starter_exam(self.folder, 200)
        self.in_passes("A starter exam with its codes, of 200", timed(*room.build_arguments()).seconds, 0.5, 200)
        self.in_passes("Its worked solution", timed(*room.build_arguments(), "--solutions").seconds, 1, 200)
        self.in_passes(
            "A student's report, marking included", timed("grade", room.run, answer_table(room)).seconds, None, 200
        )

    def scale(self):
        small = self.per_sheet or timed(*five_problems(self.folder, 300).build_arguments()).seconds / 300
        built = timed(*five_problems(self.folder, 3000).build_arguments())
        report("`build`: time a student, 3,000 against 300", built.seconds / 3000 / small, 1, f"{built.seconds:.0f} s")
        report("Its largest process, MB", built.megabytes, 400)
        few, many = self._marking(300), self._marking(3000)
        report(
            "`grade`: time a student, 3,000 against 300", many.seconds / 10 / few.seconds, 1, f"{many.seconds:.1f} s"
        )
        report("Its largest process, MB", many.megabytes, 400)

    def serve(self):
        served = serving.measure(self.folder)
        report("`serve`, 300 students, s", served["seconds"], 10)
        report("Hand-ins lost or refused", max(served["lost"], served["failed"]), 0)
        report("95th percentile of a request, ms", served["p95_ms"], 300)
        whole = course.measure(self.folder)
        cold = f"{whole['cold_seconds']:.1f} s cold"
        report("A course of 12 assignments: home page, s", whole["home_seconds"], 1, cold)
        report("Its gradebook, s", whole["gradebook_seconds"], 1)
        report("Hand-ins lost or refused while it builds", max(whole["lost"], whole["failed"]), 0)
        report("95th percentile of a request then, ms", whole["p95_ms"], 300)

    def scan(self):
        scanned = scanning.measure(self.folder)
        size = f"{scanned['pages']} pages, {scanned['boxes']} boxes"
        report("`scan`, 200 exams, CPU-minutes", scanned["cpu_minutes"], 10, size)
        report("Its memory, MB", scanned["megabytes"], 1000)

    def _marking(self, size):
        room = Classroom(self.folder / f"marking-{size}", PROBLEMS, size)
        timed(*room.build_arguments(), "--no-pdf")
        table = answer_table(room)
        copies = [shutil.copytree(room.run, room.folder / f"run-{number}") for number in range(3)]
        return sorted(timed("grade", copy, table, "--no-pdf") for copy in copies)[1]


PARTS = ("commands", "sheets", "exam", "serve", "scale", "scan")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--quick", action="store_true", help="all but scale and scan")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)}")
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| What | Measured | Target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        benchmark = Benchmark(Path(name))
        for part in arguments.parts or PARTS[: -2 if arguments.quick else None]:
            getattr(benchmark, part)()


if __name__ == "__main__":
    main()
