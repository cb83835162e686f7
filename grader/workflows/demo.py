"""The whole journey on a simulated class, in which each kind of student occurs."""

import random
from collections.abc import Sequence
from pathlib import Path
from shutil import copytree

from grader.classroom import Person
from grader.errors import InputError
from grader.files.course import BUNDLED, Course
from grader.files.wording import fill, wording
from grader.files.writing import replacing, write_bytes
from grader.files.yaml_editing import assign, on_one_line
from grader.messages import Message
from grader.record.database import RECORD_NAME, Record
from grader.record.decisions import marking_decisions
from grader.record.problems import issued_problems
from grader.record.scans import PICTURES
from grader.scanning.extra import ensure_scan_support
from grader.simulation import Answers, answers_to
from grader.tables.writing import Sheet, Value, write_csv, write_workbook
from grader.workflows.build import build, class_from_roster
from grader.workflows.changes import summary_of
from grader.workflows.correcting import correct_target
from grader.workflows.course.configuring import edit_settings
from grader.workflows.course.opened import OUTPUT, OpenCourse
from grader.workflows.course.works import set_published
from grader.workflows.grade import grade_run
from grader.workflows.listener import Listener
from grader.workflows.overriding import part_of, result_of, set_reading
from grader.workflows.run import Marked, Run, keep_assignment
from grader.workflows.scans.reading import scan_into
from grader.workflows.scans.simulating import write_simulated_scan
from grader.workflows.starter import init_course

_SEED = 2026
_KINDS = (
    *["careful"] * 4,
    *["rounding"] * 4,
    *["mistaken"] * 10,
    "untidy",
    "untidy",
    "copying",
    "copying",
    "absent",
    "absent",
)
_CORRECTED_PART, _DROPPED_PART = "2а", "4а"
_ON_PAPER = (4, 9)  # places in the class


def run_demo(folder: Path, listener: Listener, pdf: bool) -> Marked:
    """Running it again in the same folder changes nothing."""
    course, words = folder / "course", wording(Course(), "demo")
    init_course(course)
    assignment, roster, answers = (
        course / "assignments" / "demo.yaml",
        course / "simulated-class.csv",
        course / "simulated-answers.xlsx",
    )
    write_bytes(assignment, (BUNDLED / "templates" / "demo.yaml").read_bytes())
    people = [
        Person(f"0121{number:02}", fill(words["name"], number=number, kind=words["kinds"][kind]), words["group"])
        for number, kind in enumerate(_KINDS, 1)
    ]
    write_csv(roster, [words["roster"], *((person.id, person.name, person.group) for person in people)])
    build(assignment, class_from_roster(roster, {}, listener), folder, listener, _SEED, solutions=True, pdf=pdf)
    with Record(folder) as record:
        run = Run(record)
        written = _simulated_answers(run)
        if pdf:
            written = _without_scanned(run, written, course / "simulated-scan.pdf", listener)
        rows: list[Sequence[Value]] = [[student, *map(own.get, run.labels)] for student, own in written.items()]
        write_workbook(
            answers,
            [Sheet(words["sheet"], [words["roster"][0], *run.labels], rows, text_columns=range(len(run.labels) + 1))],
        )
        grade_run(run, [answers], {}, listener, pdf=False)
        _decide(run, listener)
        _put_in_course(record, course, roster)
        return grade_run(Run(record), [], {}, listener, pdf)


def _without_scanned(run: Run, written: dict[str, Answers], scan: Path, listener: Listener) -> dict[str, Answers]:
    """Two students hand in on paper, if scans can be read here. Returns the answers of the rest."""
    try:
        ensure_scan_support()
    except InputError as error:
        listener.remark(error.message)
        return written
    on_paper = {student: written[student] for student in (run.sheets[place].person.id for place in _ON_PAPER)}
    if not scan.exists():
        write_simulated_scan(scan, run, on_paper, _SEED)
    listener.remark(scan_into(run, [scan], listener).summary)
    return {student: own for student, own in written.items() if student not in on_paper}


def _put_in_course(record: Record, folder: Path, roster: Path) -> None:
    """A copy of the run, to try the course's pages on."""
    if (copy := folder / OUTPUT / "demo" / RECORD_NAME).exists():
        return
    if (pictures := record.folder / PICTURES).is_dir():
        copytree(pictures, copy.parent / PICTURES, dirs_exist_ok=True)
    with replacing(copy) as scratch:
        record.execute("VACUUM INTO ?", str(scratch))
    with OpenCourse(folder) as course, Record(copy.parent) as own:
        keep_assignment(own, Run(own).assignment, course.course)
        set_published(Run(own), True)
        part = {"name": Run(own).assignment.settings.title, "runs": ["demo"], "weight": "100"}
        edit_settings(
            course, lambda data: assign(data, {"roster": roster.name, "final": {"parts": [on_one_line(part)]}})
        )


def _simulated_answers(run: Run) -> dict[str, Answers]:
    chance, words = random.Random(_SEED), wording(Course(), "demo")
    written: dict[str, Answers] = {}
    for index, (sheet, kind) in enumerate(zip(run.sheets, _KINDS, strict=False)):
        student = sheet.person.id
        if kind == "copying":
            written[student] = dict(written[run.sheets[index % 4].person.id])
        elif kind != "absent":
            error_rate = chance.uniform(0.05, 0.4) if kind == "mistaken" else 0
            written[student] = answers_to(sheet, chance, 3 if kind == "rounding" else 4, error_rate)
        if kind == "untidy":
            first, *_, last = _keyed_labels(run)
            written[student][first] = fill(words["hedged"], answer=written[student][first])
            written[student].pop(last, None)
    # Excel took the leading zero off one faculty number.
    first = next(iter(written))
    return {student.lstrip("0") if student == first else student: own for student, own in written.items()}


def _keyed_labels(run: Run) -> list[str]:
    return [label for label in run.labels if label not in run.manual_labels]


def _decide(run: Run, listener: Listener) -> None:
    """What a lecturer might do after a look at the review list."""
    words = wording(Course(), "demo")
    student, label = run.sheets[_KINDS.index("untidy")].person.id, _keyed_labels(run)[0]
    if student not in marking_decisions(run.record).overrides:
        result = result_of(run, student)
        part = part_of(result, label)
        meant = part.typed.removesuffix(fill(words["hedged"], answer=""))
        set_reading(run, result, part, meant, words["override"])
        listener.remark(
            Message(
                "Overrode {label} of {student}: it is now read as {answer}.", label=label, student=student, answer=meant
            )
        )
    if not issued_problems(run.record).dropped:
        correct_target(run, _CORRECTED_PART, tolerance="3%", reason=words["correction"])
        changes = correct_target(Run(run.record), _DROPPED_PART, drop=True, reason=words["correction"])
        listener.remark(
            Message(
                "Widened the tolerance of {widened} and dropped {dropped}: {changes} changed.",
                widened=_CORRECTED_PART,
                dropped=_DROPPED_PART,
                changes=summary_of(changes),
            )
        )
