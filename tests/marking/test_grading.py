import random
from fractions import Fraction
from functools import cache

import numpy as np
import pytest

from grader.bank.assignment import DEFAULT_SCALE
from grader.classroom import Person, Typed
from grader.marking.grading import Decisions, grade_class
from grader.marking.marks import Rules
from grader.marking.review import review_items
from grader.marking.statistics import class_statistics
from grader.simulation import answers_to
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Sheet, Task
from tests.support import BANK, WORKED_EXAMPLES, problem_from

PROBLEMS = tuple(BANK.problem(case["problem"]) for case in WORKED_EXAMPLES[:5])


@cache
def sheets_for(size, problems=PROBLEMS):
    columns = [seeded_variants(problem, 1, size) for problem in problems]
    return [
        Sheet(Person(str(index)), tuple(Task.alone(variant, number) for number, variant in enumerate(row, 1)))
        for index, row in enumerate(zip(*columns, strict=True))
    ]


def graded(sheets, written, decisions=None):
    answers = {student: {label: Typed(text) for label, text in own.items()} for student, own in written.items()}
    return grade_class(sheets, answers, decisions or Decisions(), Rules(), DEFAULT_SCALE)


@pytest.mark.exhaustive
def test_in_a_class_of_a_thousand_only_the_copiers_are_named():
    chance, sheets = random.Random(1), sheets_for(1000)
    written = {
        sheet.person.id: answers_to(sheet, chance, chance.choice([3, 4]), chance.random() * 0.7) for sheet in sheets
    }
    sources = {str(copier): str(copier + 500) for copier in range(40)}
    for copier, source in sources.items():
        written[copier] = written[source] = answers_to(sheets[int(source)], chance, 4, 0.1 * (int(copier) % 2))
    results = {result.sheet.person.id: result for result in graded(sheets, written)}
    named = {
        student: [match.student for match in result.matches] for student, result in results.items() if result.matches
    }
    assert named == {copier: [source] for copier, source in sources.items()}
    assert max(results[copier].percent for copier in sources) <= 5


def test_one_copied_problem_is_noticed_and_the_lecturer_decides():
    chance, sheets = random.Random(1), sheets_for(30)
    own, other = (answers_to(sheet, chance) for sheet in sheets[:2])
    written = {"0": own | {label: text for label, text in other.items() if label.startswith("4")}}
    suspected, cleared = (graded(sheets, written, Decisions(copied=word))[0] for word in ({}, {"0": False}))
    assert [match.student for match in suspected.matches] == ["1"]
    assert all(part.points == part.out_of for part in suspected.parts if not part.label.startswith("4"))
    assert (suspected.is_provisional, cleared.is_provisional) == (True, False)
    assert cleared.points - suspected.points == sum(part.held for part in suspected.parts) > 0


def test_a_sign_that_lands_on_a_classmates_variant_is_no_copy():
    problem = problem_from("given: {x: {from: -20, to: 20}}\nsteps: {y: {formula: 30 + j * x, ask: у}}")
    sheets = sheets_for(41, (problem,))
    written = {sheet.person.id: {"1а": f"30{-sheet.tasks[0].variant.values['x'].real:+g}j"} for sheet in sheets}
    assert not any(result.matches for result in graded(sheets, written))


@pytest.mark.parametrize(("earned", "grade"), [("4.99", 2), ("5", 3), ("5.89", 3), ("5.9", 4), ("7.5", 5), ("9.2", 6)])
def test_a_total_on_a_boundary_gets_the_higher_grade(earned, grade):
    first = Fraction("0.1")
    points = [float(first), float(Fraction(earned) - first), float(10 - Fraction(earned))]
    steps = ", ".join(f"s{n}: {{formula: 7, ask: у, points: {value}}}" for n, value in enumerate(points))
    [result] = graded(sheets_for(1, (problem_from(f"steps: {{{steps}}}"),)), {"0": {"1а": "7", "1б": "7"}})
    assert (result.points, result.grade) == (Fraction(earned), grade)


def test_statistics_leave_out_the_absent():
    sheets = sheets_for(7, (problem_from("steps: {a: {formula: 7, ask: а}, b: {formula: 9, ask: б}}"),))
    rows = [("7", "9"), ("7", "9"), ("7", "-9"), ("3", "-9"), ("3", "9"), ("3", "2")]
    statistics = class_statistics(graded(sheets, {str(n): {"1а": a, "1б": b} for n, (a, b) in enumerate(rows)}))
    assert (statistics.present, statistics.absent, statistics.grades) == (6, 1, {2: 2, 3: 2, 4: 0, 5: 0, 6: 2})
    assert [part.facility for part in statistics.parts] == [0.5, 0.5]
    assert statistics.parts[0].discrimination == pytest.approx(
        np.corrcoef([1, 1, 1, 0, 0, 0], [1, 1, 0, 0, 1, 0])[0, 1]
    )
    assert [(part.label, code, count) for part, code, count in statistics.commonest_mistakes()] == [("1б", "sign", 2)]


def test_what_needs_a_look():
    sheets = sheets_for(10, (problem_from("steps: {a: {formula: -74j, ask: а}, b: {formula: 9, ask: б}}"),))
    first = ["0", "не знам", "-j75,6", *["-j74"] * 7]
    results = graded(sheets, {str(n): {"1а": text, "1б": "11"} for n, text in enumerate(first)})
    items = review_items(results, class_statistics(results), [], {}, 0.02)
    assert [(item.concern, item.result and item.result.sheet.person.id, item.label) for item in items] == [
        ("doubted-key", None, "1б"),
        ("unreadable", "1", "1а"),
        ("lost-imaginary", "0", "1а"),
        ("near-miss", "2", "1а"),
    ]
