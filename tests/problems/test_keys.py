"""Every key in the bank agrees with an independent route."""

import cmath
import importlib
import inspect
import itertools
import pkgutil
from types import SimpleNamespace

import pytest

from grader.bank.catalogue import Catalogue
from grader.files.course import Course
from grader.variants.setting import seeded_variants
from tests.problems import oracles

for module in pkgutil.iter_modules(oracles.__path__):
    importlib.import_module(f"{oracles.__name__}.{module.name}")

BANK = Catalogue(Course())
CLOSE = 1e-6


def plain(quantities, variant):
    def value_of(quantity):
        value = variant.values[quantity.name]
        option = quantity.option_for(value)
        return option.key if option else value if value.imag else value.real

    return SimpleNamespace(**{quantity.name: value_of(quantity) for quantity in quantities})


@pytest.mark.parametrize("problem_id", BANK.paths)
def test_key_agrees_with_an_independent_route(problem_id):
    problem = BANK.problem(problem_id)
    oracle = oracles.ORACLES[problem_id]
    for variant in (solution for one in seeded_variants(problem, seed=7, count=25) for solution in one.solutions):
        given, answers = plain(problem.given.values(), variant), plain(problem.asked, variant)
        expected = oracle(*(given, answers)[: len(inspect.signature(oracle).parameters)])
        assert expected.keys() == vars(answers).keys()
        for step in problem.asked:
            got, wanted = getattr(answers, step.name), expected[step.name]
            if step.options or cmath.isinf(wanted):
                assert got == wanted, (step.name, given)
            elif step.unit.is_angle:
                assert cmath.exp(1j * got) == pytest.approx(cmath.exp(1j * wanted), abs=CLOSE), (step.name, given)
            else:
                assert got == pytest.approx(wanted, rel=CLOSE, abs=1e-9 * step.unit.scale), (step.name, given)


@pytest.mark.parametrize(("problem_id", "step"), [("smith-input-impedance", "Z_in"), ("smith-unknown-load", "Z_T")])
def test_a_careful_reading_of_the_smith_chart_is_within_the_tolerance(problem_id, step):
    """Half a millimetre along the radius of 65 mm, and 0,002 λ round the chart."""
    for variant in seeded_variants(BANK.problem(problem_id), seed=7, count=300):
        key, z_c = variant.values[step], variant.values["Z_C"]
        point = (key - z_c) / (key + z_c)
        for outwards, turn in itertools.product((-0.5 / 65, 0.5 / 65), (-0.002, 0.002)):
            read = cmath.rect(abs(point) + outwards, cmath.phase(point) + 4 * cmath.pi * turn)
            assert z_c * (1 + read) / (1 - read) == pytest.approx(key, rel=0.05)
