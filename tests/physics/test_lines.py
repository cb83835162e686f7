import cmath
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from skrf import tlineFunctions as oracle

from grader.physics import lines
from tests.problems.oracles.networks import line_abcd

INF = math.inf
RANDOM = np.random.default_rng(1)
COUNT = 500
loads = st.builds(complex, st.floats(1, 500), st.floats(-500, 500))
impedances = st.floats(20, 600)
turns = st.floats(0.01, 20)


def random_lines():
    omega = 2 * np.pi * 10 ** RANDOM.uniform(2, 8, COUNT)
    series = RANDOM.uniform(0, 2, COUNT) + 1j * omega * RANDOM.uniform(2e-7, 2e-6, COUNT)
    shunt = RANDOM.uniform(0, 1e-5, COUNT) + 1j * omega * RANDOM.uniform(1e-11, 1e-10, COUNT)
    return series, shunt


def test_secondary_parameters_agree_with_scikit_rf():
    series, shunt = random_lines()
    gamma, z_c = oracle.distributed_circuit_2_propagation_impedance(shunt, series)
    np.testing.assert_allclose(lines.propagation(series, shunt), gamma, rtol=1e-10)
    np.testing.assert_allclose(lines.characteristic_impedance(series, shunt), z_c, rtol=1e-10)


def test_loaded_lines_agree_with_scikit_rf():
    gamma, z_c = oracle.distributed_circuit_2_propagation_impedance(*reversed(random_lines()))
    load = RANDOM.uniform(0, 500, COUNT) + 1j * RANDOM.uniform(-500, 500, COUNT)
    length = RANDOM.uniform(0.01, 8, COUNT) / np.abs(gamma)
    at_load, real_z_c = oracle.zl_2_Gamma0(z_c, load), z_c.real
    pairs = [
        (lines.reflection(load, z_c), at_load),
        (lines.impedance(at_load, z_c), load),
        (lines.input_impedance(load, z_c, gamma, length), oracle.zl_2_zin(z_c, load, gamma * length)),
        (lines.reflection_along(at_load, gamma, length), oracle.zl_2_Gamma_in(z_c, load, gamma * length)),
        (
            lines.lossless_input_impedance(load, real_z_c, gamma.imag, length),
            oracle.zl_2_zin(real_z_c, load, 1j * gamma.imag * length),
        ),
        (lines.swr(lines.reflection(load, real_z_c)), oracle.zl_2_swr(real_z_c, load)),
    ]
    for ours, theirs in pairs:
        np.testing.assert_allclose(ours, theirs, rtol=1e-8)


@pytest.mark.parametrize("zero", [0.0, -0.0])
def test_a_lossless_line_takes_the_root_that_travels_forwards(zero):
    assert lines.propagation(complex(zero, 4), complex(zero, 1)) == 2j
    assert lines.characteristic_impedance(complex(zero, 4), complex(zero, 1)) == 2


@pytest.mark.parametrize(
    ("load", "wavelengths", "expected"),
    [
        (0, 0.25, INF),
        (0, 0.5, 0),
        (0, 0.125, 50j),
        (INF, 0.25, 0),
        (INF, 0.5, INF),
        (INF, 0, INF),
        (INF, 0.125, -50j),
        (100, 0.25, 25),
        (100, 10.75, 25),
        (50j, 0.125, INF),
    ],
)
def test_opens_shorts_and_quarter_waves_are_exact(load, wavelengths, expected):
    for value in (
        lines.lossless_input_impedance(load, 50, 2 * math.pi, wavelengths),
        lines.input_impedance(load, 50, 2j * math.pi, wavelengths),
    ):
        assert value == (expected if expected in (0, INF) else pytest.approx(expected, rel=1e-12))


def test_total_reflection_is_exact():
    assert list(lines.reflection([0, INF, 50], 50)) == [-1, 1, 0]
    assert list(lines.swr(lines.reflection([0, INF, 37j], 50))) == [INF] * 3
    assert list(lines.impedance([1, -1], 50)) == [INF, 0]
    assert lines.reflection_modulus(INF) == 1
    assert list(lines.parallel([INF, 0, 5j, 0, INF], [7, 7, -5j, 0, INF])) == [7, 0, INF, 0, INF]


@given(loads, impedances, turns)
def test_a_half_wave_changes_nothing(load, z_c, length):
    here, further = (lines.lossless_input_impedance(load, z_c, 1, length + extra) for extra in (0, math.pi))
    assert here == pytest.approx(further, rel=1e-8)


@given(loads, impedances, turns, st.floats(0, 0.2))
def test_power_is_kept_by_a_lossless_line_and_never_gained(load, z_c, length, alpha):
    waves = lines.incident_wave(load, 1, z_c), lines.reflected_wave(load, 1, z_c)

    def at_input(gamma):
        return lines.line_voltage(*waves, gamma, length), lines.line_current(*waves, z_c, gamma, length)

    assert lines.active_power(*at_input(1j)) == pytest.approx(load.real, rel=1e-8)
    assert (abs(waves[0]) ** 2 - abs(waves[1]) ** 2) / z_c == pytest.approx(load.real, rel=1e-8)
    assert lines.active_power(*at_input(alpha + 1j)).real >= load.real * (1 - 1e-8)


def test_voltage_and_current_agree_with_the_chain_matrix():
    waves = lines.incident_wave(3 + 4j, 0.1j, 60), lines.reflected_wave(3 + 4j, 0.1j, 60)
    ours = [lines.line_voltage(*waves, 0.02 + 0.7j, 9), lines.line_current(*waves, 60, 0.02 + 0.7j, 9)]
    np.testing.assert_allclose(ours, line_abcd(60, 0.02 + 0.7j, 9) @ [3 + 4j, 0.1j], rtol=1e-9)


@given(st.floats(-3.1, math.pi))
def test_the_first_extrema_lie_in_the_first_half_wave(phi):
    def voltage(z):
        return abs(1 + 0.5 * cmath.exp(1j * (phi - 4 * math.pi * z / 3)))

    for place, expected in ((lines.first_maximum(phi, 3).real, 1.5), (lines.first_minimum(phi, 3).real, 0.5)):
        assert 0 <= place <= 1.5
        assert voltage(place) == pytest.approx(expected)
