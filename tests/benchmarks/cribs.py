"""What cribs earn on the starter assignments, and what work after a slip keeps: python -m tests.benchmarks.cribs"""

import cmath
import random
from statistics import mean

from grader.bank.assignment import load_assignment
from grader.bank.slots import slots_of
from grader.files.yaml_tree import read_yaml
from grader.variants.setting import seeded_variants
from tests.marking.guesser import best_gain
from tests.marking.slips import nearest_to_trivial, work_after_slips
from tests.support import BANK, ROOT

VARIANTS, TRIES, STUDENTS = 40, 250, 150


def report_cribs():
    gains = {}
    for path in sorted((ROOT / "templates/starter/assignments").glob("*.yaml")):
        slots = slots_of(load_assignment(read_yaml(path)), BANK)
        for problem in (problem for slot in slots for problem in slot.candidates):
            if problem.id not in gains:
                crib, gains[problem.id] = best_gain(problem, VARIANTS, TRIES)
                if gains[problem.id] > 0.05:
                    rules = (f"{name} = {rule.factor:.4g} {rule.copies or ''}".strip() for name, rule in crib.items())
                    print(f"    {problem.id} {gains[problem.id]:.0%}: {', '.join(rules)}")
        earned = sum(slot.points * mean(gains[problem.id] for problem in slot.candidates) for slot in slots)
        print(f"{path.stem}: {earned / sum(slot.points for slot in slots):.1%} above plain guessing", flush=True)


def report_slips():
    chance = random.Random(1)

    def any_error(value):
        turn = chance.uniform(-1, 1) if value.real and value.imag else 0
        return value * cmath.rect(5 ** chance.uniform(-1, 1), turn)

    problems = [problem for problem in map(BANK.problem, BANK.paths) if not problem.is_concept]
    usual = [seeded_variants(problem, 1, STUDENTS) for problem in problems]
    classes = {
        "usual slips": (usual, {}),
        "keys near trivial values": ([nearest_to_trivial(problem, STUDENTS) for problem in problems], {}),
        "errors of up to five times": (usual, {"slips": [any_error]}),
    }
    for name, (groups, habits) in classes.items():
        tallies = [work_after_slips(variants, **habits) for variants in groups]
        deserved, credited = sum(one.deserved for one in tallies), sum(one.credited for one in tallies)
        print(f"{name}: {credited / deserved:.1%} of {deserved} answers worked from a slip earn credit")


if __name__ == "__main__":
    report_cribs()
    report_slips()
