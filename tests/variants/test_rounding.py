import numpy as np
import pytest

from grader.bank.units import unit_named
from grader.formulas.arithmetic import as_values
from grader.variants.rounding import half_last_place, rounded


def test_a_level_is_rounded_in_its_decibels():
    watts = as_values([0.1234, 0.001, 2e-9, 0, -0.1234])  # 20,913 dBm, 0 dBm, −56,99 dBm, and two without a level
    expected = [10**2.09 / 1000, 0.001, 10**-5.7 / 1000, 0, -0.123]
    assert rounded(watts, unit_named("dBm"), 3).tolist() == pytest.approx(expected, rel=1e-9, abs=0)


def test_the_worst_rounding_of_a_level_is_sized_in_its_decibels():
    watts = np.array([0.1234, 0.9])  # 20,9 and 29,5 dBm, each give or take 0,05 dB, which is 1,158 %
    assert half_last_place(watts, unit_named("dBm"), 3).tolist() == pytest.approx(watts * 0.01158, rel=1e-3)
    assert half_last_place(watts, unit_named("mW"), 3).tolist() == pytest.approx([0.0005, 0.0005])
