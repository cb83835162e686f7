"""Trying one problem on many variants."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import numpy as np

from grader.bank.loading import FaultyProblemError
from grader.bank.problem import Problem
from grader.checking.figures import figure_findings
from grader.checking.findings import Finding, Report
from grader.checking.markup import markup_findings
from grader.checking.physical import may_be_infinite, unphysical
from grader.checking.printing import unprinted_givens
from grader.checking.solutions import unlinked_alternatives
from grader.checking.units import unit_findings
from grader.errors import InputError
from grader.files.yaml_tree import Keys
from grader.formulas.arithmetic import Flags
from grader.formulas.evaluate import evaluate, holds
from grader.messages import Message, joined
from grader.presentation.presented import check_presentable
from grader.variants import fairness
from grader.variants.chance import sample
from grader.variants.drawing import draw_variants
from grader.variants.setting import seed_ticket
from grader.variants.solving import Table, columns, mistaken_value, select, solutions
from grader.variants.tolerance import matches
from grader.variants.variant import Variant

SEEDS = 300
_DRAWS = 4000
_PRESENTED = 6
_FEWEST_VARIANTS = 1000
_LEAST_SHARE_FAIR = 0.25
_MOST_SHARE_OF_HIDDEN_MISTAKES = 0.5
# The share of points that a neighbour's answers earn: (for a warning, for a fault).
_NEIGHBOUR_ON_A_PROBLEM, _NEIGHBOUR_ON_A_STEP = (0.08, 0.2), (0.2, 0.5)
_READINGS = (unit_findings, markup_findings, unlinked_alternatives)
_CAUSES = {
    "require": (fairness.meets_requirements,),
    "undefined": (fairness.is_defined,),
    "rounding": (*fairness.FAIR, fairness.survives_a_digit_less, fairness.is_well_conditioned),
    "mistakes": (fairness.tells_mistakes_apart,),
}


def check_problem(problem: Problem, tolerance: float) -> Report:
    return _Trial(problem, tolerance).run()


@contextmanager
def reporting_to(report: Report) -> Iterator[None]:
    try:
        yield
    except FaultyProblemError as error:
        more = _findings_despite_faults(error.problem) if error.problem else []
        found = [*(Finding("invalid", fault) for fault in error.faults), *more]
        report.findings += sorted(found, key=lambda finding: finding.line)
    except InputError as error:
        if all(str(finding.error) != str(error) for finding in report.findings):
            report.findings.append(Finding("invalid", error))


def findings_by_reading(problem: Problem) -> list[Finding]:
    """Those that need no variant."""
    return [finding for read in (*_READINGS, unprinted_givens) for finding in read(problem)]


def _findings_despite_faults(problem: Problem) -> list[Finding]:
    """A reading stops at a name or key that is itself a fault. What such a problem lacks cannot be told."""
    found: list[Finding] = []
    for read in _READINGS:
        with suppress(LookupError, re.error, InputError):
            found.extend(read(problem))
    return found


class _Trial:
    def __init__(self, problem: Problem, tolerance: float) -> None:
        self.problem, self.tolerance = problem, tolerance
        self.report = Report(problem.id, findings_by_reading(problem))

    def run(self) -> Report:
        problem, variants = self.problem, list[Variant]()
        with reporting_to(self.report):
            self._check_draws()
            tickets = [seed_ticket(seed) for seed in range(1, SEEDS + 1)]
            variants = draw_variants(problem, tickets, self.tolerance, distinct=False)
            issued = columns([*problem.given, *problem.steps], [variant.values for variant in variants])
            for solution, values in solutions(problem, issued, SEEDS):
                self._check_values(solution, values)
            self._check_variety(issued)
        with reporting_to(self.report):
            self.report.findings += figure_findings(problem, variants)
            for variant in variants[:_PRESENTED]:
                check_presentable(problem, variant)
        return self.report

    def _add(
        self, code: str, keys: Keys, fault: Message, remedy: Message, is_fault: bool = True, seed: int | None = None
    ) -> None:
        finding = Finding(code, self.problem.source.error(keys, fault, remedy), is_fault, seed)
        if all(str(other.error) != str(finding.error) for other in self.report.findings):  # of another solution
            self.report.findings.append(finding)

    def _has(self, code: str) -> bool:
        return any(finding.code == code for finding in self.report.findings)

    def _add_if_any(self, flags: Flags, code: str, keys: Keys, fault: Message, remedy: Message) -> None:
        """`flags` has one entry for each seed."""
        flags = np.broadcast_to(flags, SEEDS)
        if flags.any():
            self._add(
                code,
                keys,
                Message("{fault} in {count} of {total} variants", fault=fault, count=int(flags.sum()), total=SEEDS),
                remedy,
                seed=int(flags.argmax()) + 1,
            )

    def _check_draws(self) -> None:
        problem, table = self.problem, sample(self.problem, _DRAWS)
        left = {"": _DRAWS}
        for cause, tests in _CAUSES.items():
            before = list(left.values())[-1]
            if cause == "mistakes" and before:
                self._check_mistakes(table, before)
            kept = np.flatnonzero(fairness.passing(tests, problem, table, before, self.tolerance))
            table, left[cause] = select(table, kept), len(kept)
            self.report.rejected[cause] = (before - len(kept)) / _DRAWS
        self.report.variants = round(problem.combinations() * left["mistakes"] / _DRAWS)
        if left["undefined"] < left["require"]:
            fault = Message(
                "some step has no value in {share} of draws", share=f"{1 - left['undefined'] / left['require']:.1%}"
            )
            self._add(
                "infinite",
                ("steps",),
                fault,
                Message("Look for 0/0 or an equation without a single root, and exclude the case under 'require'."),
                is_fault=False,
            )
        if left["mistakes"] < _LEAST_SHARE_FAIR * left["rounding"] and not self._has("mistake"):
            fault = Message(
                "some mistake lands near the key in {share} of draws",
                share=f"{1 - left['mistakes'] / left['rounding']:.0%}",
            )
            self._add(
                "mistake",
                ("steps",),
                fault,
                Message("Choose ranges where the mistakes matter, or limit them with 'when'."),
            )
        if left["rounding"] < _LEAST_SHARE_FAIR * left["undefined"]:
            fault = Message(
                "rounding spoils the answers in {share} of draws",
                share=f"{1 - left['rounding'] / left['undefined']:.0%}",
            )
            remedy = Message(
                "Use shorter lines, ask for the sensitive step, or give an answer near zero a 'tolerance'."
            )
            self._add("fairness", ("steps",), fault, remedy)

    def _check_mistakes(self, table: Table, count: int) -> None:
        for step in self.problem.asked:
            for mistake in () if step.options else step.mistakes:
                value = np.broadcast_to(mistaken_value(mistake, table), count)
                hidden = matches(step, value, table[step.name], self.tolerance, fairness.MISTAKE_MARGIN)
                if (share := hidden.sum() / max((~np.isnan(value)).sum(), 1)) > _MOST_SHARE_OF_HIDDEN_MISTAKES:
                    fault = Message(
                        "the mistake gives the right answer, or nearly, in {share} of draws", share=f"{share:.0%}"
                    )
                    remedy = Message("Correct its formula, choose ranges where it matters, or limit it with 'when'.")
                    self._add("mistake", ("steps", step.name, "mistakes", mistake.code), fault, remedy)

    def _check_values(self, problem: Problem, issued: Table) -> None:
        for name, fault, flags in unphysical(problem, issued):
            remedy = Message(
                "Correct the formula or the ranges. If that is meant, state what {name} may be under 'expect'.",
                name=name,
            )
            keys: Keys = ("given" if name in problem.given else "steps", name)
            self._add_if_any(flags, "physical", keys, joined((name, fault)), remedy)
        for step in problem.asked:
            if not may_be_infinite(problem, step.name, issued):
                remedy = Message(
                    "Exclude the division by zero under 'require'. If it is meant, write 'inf if … else …'."
                )
                self._add_if_any(
                    np.isinf(issued[step.name]),
                    "infinite",
                    ("steps", step.name),
                    Message("the answer is infinite"),
                    remedy,
                )
        for step in problem.steps.values():
            for index, route in enumerate(step.also):
                differs = ~matches(step, evaluate(route, issued), issued[step.name], self.tolerance, 0.25)
                keys = ("steps", step.name, "also", index)
                self._add_if_any(
                    differs,
                    "route",
                    keys,
                    Message("this route disagrees with the formula"),
                    Message("Correct one of them."),
                )
        for index, condition in enumerate(problem.expect):
            remedy = Message("Correct the formulas, or move the condition to 'require' to reject such draws.")
            self._add_if_any(
                ~holds(condition, issued), "expect", ("expect", index), Message("the condition fails"), remedy
            )

    def _check_variety(self, issued: Table) -> None:
        numeric = [step for step in self.problem.asked if step.is_numeric and step.points]
        if not numeric:
            return
        remedy = Message("Widen the ranges of the givens that it depends on, or make their steps finer.")
        shares = {}
        for step in numeric:
            keys = issued[step.name]
            fits = matches(step, keys[:, None], keys, self.tolerance)
            share = shares[step.name] = float(fits.sum() - SEEDS) / (SEEDS * (SEEDS - 1))
            if share > _NEIGHBOUR_ON_A_STEP[0]:
                fault = Message("a neighbour's answer is right {share} of the time", share=f"{share:.0%}")
                self._add("variety", ("steps", step.name), fault, remedy, share > _NEIGHBOUR_ON_A_STEP[1])
        whole = sum(shares[step.name] * float(step.points) for step in numeric) / float(sum(s.points for s in numeric))
        self.report.neighbour_share = whole
        if whole > _NEIGHBOUR_ON_A_PROBLEM[0]:
            fault = Message("a neighbour's answers earn {share} of the points", share=f"{whole:.0%}")
            self._add("variety", ("given",), fault, remedy, whole > _NEIGHBOUR_ON_A_PROBLEM[1])
        elif (self.report.variants or 0) < _FEWEST_VARIANTS:
            self._add(
                "variety",
                ("given",),
                Message("there are only about {count} variants", count=self.report.variants),
                remedy,
                False,
            )
