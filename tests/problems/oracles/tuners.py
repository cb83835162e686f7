"""Matching networks with two solutions: each is found by a search, and proved by the match that it gives."""

import numpy as np
import pytest
from scipy.optimize import brentq, minimize

from tests.problems.oracles import oracle
from tests.problems.oracles.matching import crossings, seen_at
from tests.problems.oracles.networks import line_abcd, reflection_of, seen_through, series_abcd, shunt_abcd

OPEN = 1e18


def nearest(solutions, answers, name):
    assert len(solutions) == 2
    return min(solutions, key=lambda solution: abs(solution[name] - getattr(answers, name)))


def stub_for(z_c, end, susceptance):
    """The shortest βl."""
    found = crossings(lambda angle: (1 / seen_at(z_c, end, angle)).imag - susceptance)
    return next(angle for angle in found if (1 / seen_at(z_c, end, angle)).imag == pytest.approx(susceptance))


def stub(z_c, end, angle):
    return seen_through(line_abcd(z_c, 1j, angle), end)


def roots(function, low, high):
    grid = np.linspace(low, high, 400)
    signs = np.array([function(x) > 0 for x in grid])
    return [brentq(function, grid[n], grid[n + 1], xtol=1e-15) for n in np.flatnonzero(np.diff(signs))]


def shunt_stubs(z_c, load, end, lam):
    solutions = []
    for place in crossings(lambda angle: (z_c / seen_at(z_c, load, angle)).real - 1):
        susceptance = (1 / seen_at(z_c, load, place)).imag
        length = stub_for(z_c, end, -susceptance)
        whole = shunt_abcd(stub(z_c, end, length)) @ line_abcd(z_c, 1j, place)
        assert seen_through(whole, load) == pytest.approx(z_c)
        solutions.append({"z": place * lam / (2 * np.pi), "B": susceptance, "l": length * lam / (2 * np.pi)})
    return solutions


@oracle("open-stub-matching")
def open_stub_matching(g, answers):
    return {"Gamma_T": reflection_of(g.Z_C, g.Z_T)} | nearest(shunt_stubs(g.Z_C, g.Z_T, OPEN, g.lam), answers, "z")


@oracle("second-stub-solution")
def second_stub_solution(g):
    first, second = shunt_stubs(g.Z_C, g.R_T, 0, g.lam)
    return {"z_1": first["z"], "z_2": second["z"], "B": second["B"], "l": second["l"]}


@oracle("series-stub-matching")
def series_stub_matching(g, answers):
    solutions = []
    for place in crossings(lambda angle: seen_at(g.Z_C, g.Z_T, angle).real - g.Z_C):
        reactance = seen_at(g.Z_C, g.Z_T, place).imag
        length = stub_for(g.Z_C, 0, 1 / reactance)
        whole = series_abcd(stub(g.Z_C, 0, length)) @ line_abcd(g.Z_C, 1j, place)
        assert seen_through(whole, g.Z_T) == pytest.approx(g.Z_C)
        solutions.append({"z": place * g.lam / (2 * np.pi), "X": reactance, "l": length * g.lam / (2 * np.pi)})
    return {"Gamma_T": reflection_of(g.Z_C, g.Z_T)} | nearest(solutions, answers, "z")


@oracle("double-stub-tuner")
def double_stub_tuner(g, answers):
    spacing = line_abcd(g.Z_C, 1j, np.pi / 4)

    def at_second(b_1):
        return g.Z_C / seen_through(spacing, 1 / (1 / g.Z_T + 1j * b_1 / g.Z_C))

    solutions = []
    for b_1 in roots(lambda b: at_second(b).real - 1, -6, 6):
        b_2 = -at_second(b_1).imag
        first, second = (stub_for(g.Z_C, 0, b / g.Z_C) for b in (b_1, b_2))
        whole = shunt_abcd(stub(g.Z_C, 0, second)) @ spacing @ shunt_abcd(stub(g.Z_C, 0, first))
        assert seen_through(whole, g.Z_T) == pytest.approx(g.Z_C)
        lengths = {"l_1": first * g.lam / (2 * np.pi), "l_2": second * g.lam / (2 * np.pi)}
        solutions.append({"y_T": g.Z_C / g.Z_T, "b_1": b_1, "b_2": b_2, **lengths})
    return nearest(solutions, answers, "b_1")


@oracle("l-section-matching")
def l_section_matching(g, answers):
    def with_shunt(b):
        return seen_through(np.array([[1, 0], [1j * b, 1]]), g.Z_T)

    found = roots(lambda b: with_shunt(b).real - g.Z_C, -0.03, 0.03)
    return nearest([{"Y_T": 1 / g.Z_T, "B": b, "X": -with_shunt(b).imag} for b in found], answers, "B")


@oracle("conjugate-match")
def conjugate_match(g, answers):
    whole = series_abcd(g.Z_G) @ line_abcd(g.Z_C, 2j * np.pi / g.lam, g.l)

    def power(load):
        return abs(g.E / (whole @ [load, 1])[0]) ** 2 * load.real

    best = minimize(lambda z: -power(complex(*z)), [g.Z_C, 0], method="Nelder-Mead", options={"xatol": 1e-3})
    assert complex(*best.x) == pytest.approx(answers.Z_T, rel=1e-3)
    return {"Z_T": np.conj(whole[0, 1] / whole[0, 0]), "P_max": power(answers.Z_T), "P": power(g.Z_C + 0j)}
