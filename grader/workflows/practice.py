"""Fresh variants to practise on, none of which was issued to anyone or exported."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress

from grader.bank.catalogue import Catalogue
from grader.bank.problem import Problem
from grader.classroom import Typed
from grader.errors import InputError
from grader.marking.marker import mark_variants
from grader.marking.marks import NONE, Rules
from grader.marking.results import Part
from grader.record.pool import pooled
from grader.record.problems import issued_problems
from grader.variants.drawing import Fingerprint, Ticket, draw_variants, fingerprint
from grader.variants.sheet import Task
from grader.workflows.run import Run

_FEWEST_VARIANTS = 1000
_VARIANTS_PER_ISSUED = 10
_MOST_DRAWS = 20


class PracticeBank:
    """It writes nothing: a variant follows from its problem and a seed."""

    def __init__(self, problems: Iterable[Problem], runs: Iterable[Run], rules: Rules, secret: str) -> None:
        """Of `problems` it offers those that give nothing of `runs` away."""
        self._rules, self._secret = rules, secret
        self._issued: dict[str, set[Fingerprint]] = defaultdict(set)
        in_runs: set[str] = set()
        for run in runs:
            for task in (task for sheet in run.printed_sheets for task in sheet.tasks):
                self._issued[task.problem.id].add(fingerprint(task.problem, task.variant.values))
            in_run = issued_problems(run.record).by_id
            for exported in pooled(run.record).values():
                self._issued[exported.problem].add(fingerprint(in_run[exported.problem], exported.draw[0]))
            in_runs |= in_run.keys()
        offered = [problem for problem in problems if problem.id not in in_runs or self._has_variants_to_spare(problem)]
        self.problems = {problem.id: problem for problem in sorted(offered, key=lambda one: (one.level, one.id))}

    def task(self, problem_id: str, seed: str) -> Task | None:
        """Whatever the seed, never with issued givens."""
        if not (problem := self.problems.get(problem_id)):
            return None
        with suppress(InputError):  # `sbornik check` tells its author why it cannot be drawn
            for draw in range(_MOST_DRAWS):
                ticket = Ticket(self._secret, f"practice {seed} {draw}")
                [variant] = draw_variants(problem, [ticket], self._rules.tolerance)
                if fingerprint(problem, variant.values) not in self._issued.get(problem_id, ()):
                    return Task.alone(variant)
        return None

    def marked(self, task: Task, texts: Mapping[str, str]) -> list[Part]:
        typed = {step: Typed(texts.get(label, "")) for step, label in task.labels.items()}
        [marks] = mark_variants([task.variant], [typed], self._rules)
        steps, points = task.problem.steps, task.points
        return [
            Part(task.labels[step], task, steps[step], mark.text, mark, points[step] * mark.credit, NONE, None)
            for step, mark in marks.items()
        ]

    def _has_variants_to_spare(self, problem: Problem) -> bool:
        """The right option of a question is often the same whatever the numbers, and so is a model answer."""
        enough = max(_FEWEST_VARIANTS, _VARIANTS_PER_ISSUED * len(self._issued[problem.id]))
        return problem.combinations() >= enough and all(step.is_numeric for step in problem.asked)


class Practice(PracticeBank):
    """For a run that is served alone."""

    def __init__(self, run: Run) -> None:
        problems = sound_problems(Catalogue(run.course)) | dict(issued_problems(run.record).by_id)
        super().__init__(problems.values(), [run], run.rules, run.record.fact("secret") or "")


def sound_problems(catalogue: Catalogue) -> dict[str, Problem]:
    problems = {}
    for name in catalogue.paths:
        with suppress(InputError):  # a file that the lecturer is still writing
            problems[name] = catalogue.problem(name)
    return problems
