"""A simulated guesser who knows no formula, and searches for the crib that earns most on a problem.

A crib has one rule per box: write a fixed number, or copy a given or an earlier box, a little changed.
It is found on some variants and scored on others, through the real reader and marker.
"""

import random
import re
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from grader.classroom import Typed
from grader.formulas.evaluate import evaluate
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.quantities.printing import quantity_text
from grader.variants.setting import seeded_variants
from grader.variants.solving import columns
from grader.variants.tolerance import matches

NUDGES = (1, 1.01, 0.99, 1.03, 0.97, 1.06, 0.94, 1.1, 0.9)
SMALL = (1.234e-7, 1.37e-4, 0.004, 0.011, 0.0153, 0.02, 0.03, 0.0437, 0.05, 0.1)
LARGE = (47.3, 999, 12345, 7.77e6, 3.21e12)
NUMBERS = (
    0,
    *(sign * number for sign in (1, -1, 1j) for number in (*SMALL, *NUDGES, *LARGE)),
    *(10.0**power for power in range(-9, 13)),
    *(number * (1 + 1j) for number in (0.001, 0.01, 1, 1000)),
    *(0.2, 0.5, 2, 3, 5, 90, 180, 3e8),
)
NO_FOLLOW_THROUGH = Rules(credits={"carried": Fraction(0)})


@dataclass(frozen=True)
class Rule:
    factor: complex  # in SI units
    copies: str | None = None

    def value(self, sheet, count):
        return self.factor * (sheet[self.copies] if self.copies else np.ones(count, complex))


class Guesser:
    def __init__(self, problem, count, seed=1):
        variants = seeded_variants(problem, seed, 2 * count)
        self.problem, self.chance = problem, random.Random(seed)
        self.seen, self.unseen = variants[:count], variants[count:]
        self.key = columns([*problem.given, *problem.steps], [variant.values for variant in self.seen])
        self.steps = [step for step in problem.steps.values() if step.ask and not step.options]
        self.rules = {step.name: list(self._rules_for(step)) for step in self.steps}

    def _rules_for(self, step):
        yield from (Rule(number * step.unit.scale) for number in NUMBERS)
        yield Rule(complex(float(f"{np.median(np.abs(self.key[step.name])):.2g}")))
        givens = [given for given in self.problem.given.values() if not given.options and self._is_printed(given)]
        for other in (*givens, *self.steps[: self.steps.index(step)]):
            if other.unit.dimension == step.unit.dimension:
                yield from (Rule(sign * nudge, other.name) for sign in (1, -1) for nudge in NUDGES)
            shift = step.unit.scale / other.unit.scale
            yield from (Rule(shift * 10.0**power, other.name) for power in range(-6, 7))

    def _is_printed(self, given):
        texts = [self.problem.statement.text, *(step.ask.text for step in self.steps)]
        return any(re.search(rf"\{{\{{[^}}]*\b{given.name}\b", text) for text in texts)

    def best_crib(self, tries):
        """Each try sets one or two boxes at random and fills the rest to agree. The best is then tried box by box."""
        cribs = list(
            {tuple(crib.items()): crib for crib in (self._completed(self._start()) for _ in range(tries))}.values()
        )
        best = self._best_of(cribs)
        changes = [best | {step.name: self.chance.choice(self.rules[step.name])} for step in self.steps * 4]
        kept = [
            self._completed({name: rule for name, rule in best.items() if name != step.name}) for step in self.steps
        ]
        return self._best_of([best, *changes, *kept])

    def gain(self, crib):
        """The share of the problem's points that the crib earns on unseen variants, above what it hits by luck."""
        return self._shares([crib], self.unseen, Rules())[0] - self._shares([crib], self.unseen, NO_FOLLOW_THROUGH)[0]

    def _start(self):
        steps = self.chance.sample(self.steps, min(len(self.steps), self.chance.choice([1, 2])))
        return {step.name: self.chance.choice(self.rules[step.name]) for step in steps}

    def _completed(self, start):
        """With, for each other box, the rule that most often agrees with the boxes before it."""
        crib, sheet, count = {}, dict(self.key), len(self.seen)
        with np.errstate(all="ignore"):
            for name, step in self.problem.steps.items():
                routes = [np.broadcast_to(evaluate(route, sheet), count) for route in step.routes]
                if name not in self.rules:
                    sheet[name] = routes[0]
                    continue
                if name not in start:
                    values = np.array([rule.value(sheet, count) for rule in self.rules[name]])
                    fits = np.any([matches(step, values, route, 0.02) for route in routes], axis=0).sum(axis=1)
                    best = np.flatnonzero(fits == fits.max())
                crib[name] = start[name] if name in start else self.rules[name][self.chance.choice(best)]
                sheet[name] = crib[name].value(sheet, count)
        return crib

    def _best_of(self, cribs):
        few = self.seen[:4]
        shortlist = [cribs[index] for index in np.argsort(-self._carried(cribs, few), kind="stable")[:12]]
        return shortlist[self._carried(shortlist, self.seen).argmax()]

    def _carried(self, cribs, variants):
        return self._shares(cribs, variants, Rules(), counts=lambda mark: mark.verdict != "correct")

    def _shares(self, cribs, variants, rules, counts=lambda mark: True):
        typed = [row for crib in cribs for row in self._typed(crib, variants)]
        earned = [
            sum(float(mark.credit * self.problem.steps[name].points) for name, mark in marks.items() if counts(mark))
            for marks in mark_variants(variants * len(cribs), typed, rules)
        ]
        return np.reshape(earned, (len(cribs), -1)).mean(axis=1) / float(self.problem.points)

    def _typed(self, crib, variants):
        sheet = columns(self.problem.given, [variant.values for variant in variants])
        with np.errstate(all="ignore"):
            for step in self.steps:
                sheet[step.name] = crib[step.name].value(sheet, len(variants))
        return [
            {step.name: Typed(quantity_text(complex(sheet[step.name][row]), step.unit)) for step in self.steps}
            for row in range(len(variants))
        ]


def best_gain(problem, count, tries):
    """The best crib found for the problem, and its gain."""
    if problem.is_concept:
        return {}, 0.0
    guesser = Guesser(problem, count)
    crib = guesser.best_crib(tries)
    return crib, guesser.gain(crib)
