"""How much of the work that simulated students do after a slip earns credit."""

import random
from dataclasses import dataclass

import numpy as np

from grader.classroom import Typed
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.simulation import worked_task
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task


@dataclass
class Tally:
    deserved: int = 0  # answers rightly worked out from an earlier slip
    credited: int = 0


def work_after_slips(variants, seed=1, **habits):
    chance, tally = random.Random(seed), Tally()
    work = [worked_task(Task.alone(one), chance, chance.choice([3, 4]), 0.25, **habits) for one in variants]
    typed = [{step: Typed(text) for step, text in one.answers.items()} for one in work]
    for own, marks in zip(work, mark_variants(variants, typed, Rules()), strict=True):
        for step, mark in marks.items():
            if step not in own.slipped and mark.verdict not in ("correct", "blank"):
                tally.deserved += 1
                tally.credited += mark.credit > 0
    return tally


def nearest_to_trivial(problem, count):
    """Among five times as many variants, those with a key nearest to 0, 1, or another value of its kind."""

    def gap(variant):
        gaps = [np.inf]
        for step in problem.asked:
            size = abs(variant.values[step.name])
            others = [
                abs(variant.values[one.name])
                for one in (*problem.given.values(), *problem.asked)
                if one is not step and one.unit.dimension == step.unit.dimension
            ]
            if size and np.isfinite(size):
                gaps += [abs(other / size - 1) for other in others if abs(other / size - 1) > 1e-9]
                gaps += [size, abs(size - 1)] if step.unit.text in ("", "%") else []
        return min(gaps)

    return sorted(seeded_variants(problem, 2, 5 * count), key=gap)[:count]
