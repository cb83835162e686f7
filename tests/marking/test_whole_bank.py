"""Fairness to simulated students, on every problem of the bank."""

import random

import pytest

from grader.classroom import Person, Typed
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.quantities.printing import quantity_text
from grader.simulation import answers_to
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Sheet, Task
from tests.support import BANK

NUMERIC = [name for name in BANK.paths if not name.startswith("concept-")]


@pytest.mark.parametrize("problem_id", BANK.paths)
def test_three_digits_earn_full_marks(problem_id):
    chance, variants = random.Random(1), seeded_variants(BANK.problem(problem_id), 3, 80)
    tasks = [Task.alone(variant) for variant in variants]
    written = [answers_to(Sheet(Person("1"), (task,)), chance, digits=3) for task in tasks]
    typed = [{step: Typed(own[label]) for step, label in tasks[0].labels.items()} for own in written]
    for variant, marks in zip(variants, mark_variants(variants, typed, Rules()), strict=True):
        assert all(mark.verdict == "correct" for mark in marks.values()), (variant.given, marks)


@pytest.mark.parametrize("problem_id", NUMERIC)
def test_no_tolerance_takes_in_a_tenth_of_the_key(problem_id):
    for variant in seeded_variants(BANK.problem(problem_id), 3, 300):
        for step in variant.problem.asked:
            assert step.options or step.absolute_tolerance < 0.1 * abs(variant.values[step.name]), step.name


@pytest.mark.parametrize("problem_id", NUMERIC)
def test_guessing_near_the_key_earns_next_to_nothing(problem_id):
    chance, variants = random.Random(1), seeded_variants(BANK.problem(problem_id), 3, 80)

    def guess(variant, step):
        factor = chance.uniform(1.2, 3) ** chance.choice([1, -1])
        return Typed(quantity_text(variant.values[step.name] * factor, step.unit))

    typed = [{step.name: guess(one, step) for step in one.problem.asked if not step.options} for one in variants]
    credits = [mark.credit for marks in mark_variants(variants, typed, Rules()) for mark in marks.values()]
    assert sum(credits) / len(credits) < 0.05
