"""200 students' starter exams, filled in by a simulated pen and copied askew."""

import random
import resource
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from grader.record.database import Record
from grader.record.scans import standing_pages
from grader.simulation import answers_to
from grader.tables.writing import write_csv
from grader.workflows.run import Run
from grader.workflows.scans.simulating import write_simulated_scan
from tests.benchmarks.timing import timed

STUDENTS = 200


def write_group(run_folder, path, start, step):
    with Record(run_folder) as record:
        run, chance = Run(record), random.Random(start)
        answers = {sheet.person.id: answers_to(sheet, chance, 3, 0.2) for sheet in run.sheets[start::step]}
        write_simulated_scan(path, run, answers, start)


def measure(folder, students=STUDENTS):
    course, run = folder / "scanning", folder / "scanning/run"
    timed("init", course)
    rows = [[f"1212{number:05}", f"Симулиран студент {number}"] for number in range(students)]
    write_csv(course / "class.csv", [["Фак. №", "Име"], *rows])
    timed("build", course / "assignments/exam.yaml", "--roster", course / "class.csv", "-o", run, "--seed", 1)
    files = [course / f"{number}.pdf" for number in range(2)]
    with ProcessPoolExecutor(len(files), get_context("spawn")) as pool:
        for job in [pool.submit(write_group, run, path, start, len(files)) for start, path in enumerate(files)]:
            job.result()
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    cost = timed("scan", run, *files)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    with Record(run) as record:
        pages = [page for page in standing_pages(record) if page.status == "read"]
    return {
        "cpu_minutes": (after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime) / 60,
        "megabytes": cost.megabytes,
        "pages": len(pages),
        "boxes": sum(len(page.boxes) for page in pages),
    }
