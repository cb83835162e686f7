"""Matching sections found by searching along the line, and proved by the match that they give."""

import numpy as np
import pytest
from scipy.optimize import brentq
from skrf import tlineFunctions

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import beta_of, line_abcd, reflection_of, seen_through, shunt_abcd


def seen_at(z_c, load, angle):
    return tlineFunctions.zl_2_zin(z_c, load, 1j * angle).squeeze()


def crossings(function):
    """The values of βz within the first half wave at which `function` changes sign, nearest first."""
    grid = np.linspace(1e-3, np.pi - 1e-3, 400)
    return [brentq(function, grid[n], grid[n + 1]) for n in np.flatnonzero(np.diff(function(grid) > 0))]


def transformer(z_c, load):
    return brentq(lambda z_x: seen_at(z_x, load, np.pi / 2).real - z_c, 1, 1000)


@oracle("quarter-wave-transformer")
def quarter_wave_transformer(g):
    z_x, beta = transformer(g.Z_C, g.R_T), beta_of(g.f, g.eps_r)
    length = crossings(lambda angle: seen_at(z_x, g.R_T, angle).imag)[0] / beta
    assert seen_through(line_abcd(z_x, 1j * beta, length), g.R_T) == pytest.approx(g.Z_C)
    return {"Z_x": z_x, "l": length}


@oracle("quarter-wave-complex-load")
def quarter_wave_complex_load(g):
    extremes = crossings(lambda angle: seen_at(g.Z_C, g.Z_T, angle).imag)
    voltages = {angle: abs((line_abcd(g.Z_C, 1j, angle) @ [g.Z_T, 1])[0]) for angle in extremes}
    angle = (max if g.place == "maximum" else min)(voltages, key=voltages.get)
    resistance = seen_through(line_abcd(g.Z_C, 1j, angle), g.Z_T)
    return {
        "Gamma_T": reflection_of(g.Z_C, g.Z_T),
        "z": angle * g.lam / (2 * np.pi),
        "R": resistance,
        "Z_x": transformer(g.Z_C, resistance),
    }


@oracle("single-stub-matching")
def single_stub_matching(g):
    place = crossings(lambda angle: (g.Z_C / seen_at(g.Z_C, g.Z_T, angle)).real - 1)[0]
    susceptance = (1 / seen_at(g.Z_C, g.Z_T, place)).imag
    stub = crossings(lambda angle: (1 / seen_at(g.Z_C, 0, angle)).imag + susceptance)[0]
    whole = shunt_abcd(seen_through(line_abcd(g.Z_C, 1j, stub), 0)) @ line_abcd(g.Z_C, 1j, place)
    assert seen_through(whole, g.Z_T) == pytest.approx(g.Z_C)
    beta = 2 * np.pi / g.lam
    return {"Gamma_T": reflection_of(g.Z_C, g.Z_T), "z": place / beta, "B": susceptance, "l": stub / beta}
