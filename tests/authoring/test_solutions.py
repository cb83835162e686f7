"""Problems with several valid solutions."""

import pytest

from grader.checking.problem import check_problem
from grader.errors import InputError
from grader.files.course import Course
from grader.presentation.feedback import feedback_on
from grader.presentation.keys import key_text
from grader.presentation.rich import PLAIN
from grader.variants.setting import seeded_variants
from tests.support import Classroom, marks_for, problem_from, sbornik

FORK = """
given:
  g: {from: 11, to: 99, step: 0.01}
  h: {from: 1, to: 9, step: 0.01}
statement: Дадени са {{ g }} и {{ h }}.
steps:
  r: {formula: g * h, ask: произведението}
  a: {formula: 2 * r, alternatives: [-3 * r], ask: едно от решенията}
  b: {formula: a / h + 7, ask: сбора, points: 5}
"""
GIVEN = {"g": "20", "h": "2"}  # r = 40; a = 80 and b = 47, or a = −120 and b = −53


@pytest.mark.parametrize(
    ("answers", "verdicts"),
    [
        ("40 80 47", "correct correct correct"),
        ("40 -120 -53", "correct correct correct"),
        ("40 -120 47", "correct correct wrong"),
        ("40 80 -53", "correct correct wrong"),
        ("40 - -53", "correct blank correct"),
        ("40 17,3 -53", "correct wrong correct"),
        ("43,7 -131,1 -58,55", "wrong carried carried"),
        ("43,7 87,4 50,7", "wrong carried carried"),
    ],
)
def test_later_steps_follow_the_solution_that_was_taken(answers, verdicts):
    marks = marks_for(problem_from(FORK), dict(zip("rab", answers.split(), strict=True)), GIVEN)
    assert [mark.verdict for mark in marks.values()] == verdicts.split()


def test_an_unasked_step_may_fork_and_name_its_own_value():
    problem = problem_from("""
        given: {g: 49}
        steps:
          root: {formula: sqrt(g), alternatives: [-root]}
          x: {formula: 10 + root, ask: единия корен}
          y: {formula: 10 - root, ask: другия корен}""")
    for answers, verdicts in (("17 3", "correct correct"), ("3 17", "correct correct"), ("3 3", "correct wrong")):
        marks = marks_for(problem, dict(zip("xy", answers.split(), strict=True)))
        assert [mark.verdict for mark in marks.values()] == verdicts.split()


def test_feedback_gives_the_students_own_solution_and_the_key_gives_all():
    problem = problem_from(FORK)
    [variant] = seeded_variants(problem, 1, typed=GIVEN)
    mark = marks_for(problem, {"a": "-120", "b": "47"}, GIVEN)["b"]
    assert mark.mistake == "mixed-solutions"
    assert PLAIN.line(feedback_on(mark, problem.steps["b"], variant, Course()).right) == "−53"
    assert [key_text(step, variant, Course()) for step in problem.asked] == ["40", "80 или −120", "47 или −53"]


def test_a_variant_is_issued_only_if_every_solution_is_fair():
    problem = problem_from("""
        given: {g: {from: 1, to: 3, step: 0.001}}
        steps:
          r: {formula: sqrt(g), alternatives: [-r]}
          x: {formula: r + 1.41, ask: сбора}""")
    assert all(abs(one.values["r"] - 1.41) > 0.005 for one in seeded_variants(problem, 1, 400))


def test_a_copy_of_a_classmates_second_solution_is_noticed(tmp_path):
    room = Classroom(tmp_path, ["trial"] * 3, size=12)
    room.write_problem(FORK)
    room.build("--seed", 1)
    second = {}
    for row in room.key():
        own = second.setdefault(row["student"], {})
        own |= {row["labels"][step]: f"{value:.5g}" for step, value in row["alternatives"][0].items() if step != "r"}
    results = room.grade(second | {"000002": second["000001"]})
    assert {student: row["matches"] for student, row in results.items() if row["matches"]} == {"000002": ["000001"]}
    assert results["000001"]["points"] == 18


def test_a_second_option_can_be_made_right_after_the_sheets_were_issued(tmp_path):
    text = "steps:\n  k: {ask: 'Кое?', options: {x: хикс, y: игрек, z: зет}, formula: x}"
    room = Classroom(tmp_path, ["trial"], size=1)
    room.write_problem(text)
    room.build()
    assert room.grade({"000001": {"1а": "игрек"}})["000001"]["points"] == 0
    room.write_problem(text.replace("formula: x", "formula: x, alternatives: [y]"))
    sbornik("correct", room.run, "trial", "--reason", "И двата са верни.")
    assert room.grade()["000001"]["points"] == 1


def test_check_tries_every_solution_and_warns_of_unlinked_lists():
    report = check_problem(
        problem_from("""
            given: {g: {from: 11, to: 99, step: 0.01, unit: m}}
            statement: Дадено е {{ g }}.
            steps:
              d: {formula: g, alternatives: [-g], unit: m, ask: мястото}
              l: {formula: g / 2, alternatives: [g / 3], unit: m, ask: дължината}"""),
        0.02,
    )
    assert [(one.code, one.is_fault) for one in report.findings] == [("route", False), ("physical", True)]


def test_too_many_solutions_are_refused():
    steps = "".join(f"\n  s{index}: {{formula: 1, alternatives: [2], ask: x}}" for index in range(4))
    with pytest.raises(InputError, match="limit of 8 solutions"):
        problem_from(f"steps:{steps}")
