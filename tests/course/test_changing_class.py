"""Changes to the class and the rules that could give a wrong final grade."""

from grader.workflows.course.updating import update_runs
from grader.workflows.listener import Listener
from tests.course.support import CLASS, A, B, C, D
from tests.lms.moodle import attempt
from tests.lms.support import Quiz
from tests.support import sbornik

ALL = {"parts": [{"name": "Всичко", "runs": ["hw"], "weight": 1}]}
NO_MAIL = {one: (*details[:2], "") for one, details in CLASS.items()}


def percents(course):
    return {student: one["percent"] for student, one in course.final().items()}


def update(course):
    update_runs(course.path, Listener(), pdf=False)


def started(course, people=CLASS, earned=None):
    course.enrol(people)
    course.build("hw", earned or {A: 100, B: 50, C: 100, D: 0})
    course.add_to_settings(final=ALL)


def without(people, *gone):
    return {one: details for one, details in people.items() if one not in gone}


def test_a_part_without_results_is_remarked(course):
    course.build("hw", {A: 100})
    course.add_to_settings(final={"parts": [*ALL["parts"], {"name": "Изпит", "weight": 1}]})
    assert "Nothing counts in the part 'Изпит'" in sbornik("final", course.path, "--no-pdf")


def test_zeros_that_excel_dropped_from_the_class_list(course):
    people = {"00" + one[-4:]: details for one, details in CLASS.items()}
    started(course, people, {"009001": 100})
    course.enrol({one.lstrip("0"): details for one, details in people.items()})
    update(course)
    assert (list(course.grade("hw")), list(percents(course))) == (list(people), list(people))


def test_exchanged_numbers_without_e_mails(course):
    people = NO_MAIL
    started(course, people)
    course.enrol(people | {A: people[B], B: people[A]})
    update(course)
    assert percents(course) == {B: 100, A: 50, C: 100, D: 0}


def test_a_late_student_who_has_the_number_that_was_mistyped_for_another(course):
    people = NO_MAIL
    started(course, people)
    mended = without(people, A) | {"121299011": people[A]}
    course.enrol(mended | {A: ("Петър Нов Късен", "41", "")})
    update(course)
    assert percents(course) == {"121299011": 100, A: 0, B: 50, C: 100, D: 0}
    assert course.grade("hw")[A]["absent"]


def test_a_namesake_joins_after_one_left(course):
    started(course, NO_MAIL)
    course.enrol(without(NO_MAIL, A))
    update(course)
    course.enrol(without(NO_MAIL, A) | {"555000777": (CLASS[A][0], "45", "")})
    update(course)
    assert percents(course)["555000777"] == 0


def test_late_student_in_a_course_from_before(course):
    assignment = course.write("assignments/hw.yaml", "id: hw\ntitle: Д\nproblems: [fixed]")
    sbornik("build", assignment, "--roster", course.path / "roster.csv", "-o", course.path / "output/hw", "--no-pdf")
    course.enrol(CLASS | {"121299005": ("Петър Нов Късен", "41", "")})
    update(course)
    assert "121299005" in course.grade("hw")


def test_corrected_number_before_the_course_is_first_opened(course):
    course.enrol(NO_MAIL)
    assignment = course.write("assignments/hw.yaml", "id: hw\ntitle: Д\nproblems: [fixed]")
    sbornik("build", assignment, "--roster", course.path / "roster.csv", "-o", course.path / "output/hw", "--no-pdf")
    course.grade("hw", course.write("t.csv", f"Фак. №;1а;1б\n{A};2,5;30"))
    course.add_to_settings(final=ALL)
    course.enrol(without(NO_MAIL, A) | {"121299011": NO_MAIL[A]})
    assert percents(course)["121299011"] == 100


def test_rows_two_groups_on_one_day(course):
    course.build("hw", rows=2)
    course.add_to_settings(final=ALL)
    for name, student in (("41.csv", A), ("42.csv", C)):
        course.grade("hw", course.write(name, f"Дата;Фак. №;Ред;1а;1б\n15.12.2026;{student};А;2,5;30"))
    assert (percents(course)[A], percents(course)[C]) == (100, 100)


def test_a_row_letter_that_is_changed_back_in_a_renamed_file(course):
    course.build("hw", problems=["reflection-at-load"], rows=2)
    key = sbornik("key", course.path / "output/hw", "--json")[0]["answers"]["Gamma_T"]
    for name, row in (("a.csv", "А"), ("a (1).csv", "Б"), ("a (2).csv", "А")):
        results = course.grade("hw", course.write(name, f"Фак. №;Ред;1а\n{A};{row};{key['re']}{key['im']:+}j"))
    assert results[A]["grade"] == 6 or results[A]["provisional"]


def test_final_says_that_a_counted_run_has_a_row_that_was_not_imported(course):
    started(course, earned={A: 100})
    before = sbornik("final", course.path, "--no-pdf")
    course.grade("hw", course.write("t.csv", "Фак. №;1а;1б\n121299020;2,5;30"))
    assert sbornik("final", course.path, "--no-pdf") != before


def test_a_moodle_download_does_not_bring_back_a_student_who_left(course):
    quiz = Quiz(course.path, ["fixed"], variants=1)
    (course.path / "output").mkdir(exist_ok=True)
    quiz.run = quiz.run.rename(course.path / "output/hw")
    course.add_to_settings(final=ALL)
    row = attempt(A, quiz.cells(0), name="Мария Тестова", email=CLASS[A][2])
    quiz.grade(row)
    course.final()
    course.enrol(without(CLASS, A))
    update(course)
    assert A not in percents(course)
    quiz.grade(row)
    update(course)
    assert A not in percents(course)
