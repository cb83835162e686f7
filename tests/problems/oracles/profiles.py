"""Quantities read off a line's profile or a signal's course in time, as scikit-rf and a search find them."""

import numpy as np
import pytest
import skrf
from scipy.optimize import brentq, minimize_scalar
from skrf import tlineFunctions
from skrf.media import MLine

from tests.problems.oracles import oracle
from tests.problems.oracles.matching import crossings, seen_at
from tests.problems.oracles.networks import C, line_abcd, reflection_of, seen_through


def state_at(z_c, load, angle):
    """U and I at βz from a load that carries 1 A."""
    return line_abcd(z_c, 1j, angle) @ [load, 1]


def voltage_extremes(z_c, load):
    """βz of the first minimum and of the first maximum."""
    places = crossings(lambda angle: seen_at(z_c, load, angle).imag)
    return sorted(places, key=lambda angle: abs(state_at(z_c, load, angle)[0]))


def ratio_of(z_c, load):
    least, most = (abs(state_at(z_c, load, angle)[0]) for angle in voltage_extremes(z_c, load))
    return most / least


@oracle("impedance-from-open-and-short")
def impedance_from_open_and_short(g):
    angle = brentq(lambda angle: (seen_at(1, 0, angle) / seen_at(1, 1e18, angle) - g.Z_sc / g.Z_oc).real, 0.01, 1.56)
    return {"Z_C": (g.Z_sc / seen_at(1, 0, angle)).real, "theta": angle, "lam": 2 * np.pi * g.l / angle}


@oracle("power-at-a-point")
def power_at_a_point(g):
    turn = np.exp(2j * np.pi * np.arange(64) / 64)

    def mean_power(u, i):
        return np.mean(2 * (u * turn).real * (i * turn).real)

    onward, back = np.linalg.solve([[1, 1], [1 / g.Z_C, -1 / g.Z_C]], [g.U, g.I])
    waves = {"P_plus": mean_power(onward, onward / g.Z_C), "P_minus": mean_power(back, back / g.Z_C)}
    return {"P": mean_power(g.U, g.I), "U_plus": onward, **waves}


@oracle("instantaneous-power")
def instantaneous_power(g):
    def power(angle):
        u = g.U_m * np.exp(1j * angle)
        return u.imag * (u / g.Z).imag

    period = np.linspace(0, np.pi, 64, endpoint=False)
    top = period[power(period).argmax()]
    peak = minimize_scalar(lambda angle: -power(angle), bounds=(top - 0.1, top + 0.1), method="bounded")
    return {"I_m": abs(g.U_m / g.Z), "p": power(2 * np.pi * g.f * g.t), "P": power(period).mean(), "p_max": -peak.fun}


@oracle("current-extremes")
def current_extremes(g):
    scale = g.U_plus / abs((g.Z_T + g.Z_C) / 2)
    currents = {angle: scale * abs(state_at(g.Z_C, g.Z_T, angle)[1]) for angle in voltage_extremes(g.Z_C, g.Z_T)}
    return {
        "Gamma_T": reflection_of(g.Z_C, g.Z_T),
        "I_max": max(currents.values()),
        "I_min": min(currents.values()),
        "z_I": max(currents, key=currents.get) * g.lam / (2 * np.pi),
    }


@oracle("nth-minimum")
def nth_minimum(g):
    def slope(angle):
        return seen_at(g.Z_C, g.Z_T, angle).imag

    grid = np.linspace(1e-3, 6 * np.pi, 600)
    places = [brentq(slope, grid[n], grid[n + 1]) for n in np.flatnonzero(np.diff(slope(grid) > 0))]
    minima, maxima = (
        [angle * C / (2 * np.pi * g.f) for angle in places if (seen_at(g.Z_C, g.Z_T, angle).real > g.Z_C) == is_high]
        for is_high in (False, True)
    )
    return {"z_1": minima[0], "z_n": minima[round(g.n) - 1], "z_m": maxima[round(g.n) - 1]}


@oracle("return-loss")
def return_loss(g):
    cable = line_abcd(g.Z_C, g.a * np.log(10) / 20 + 1j, 1)
    at_load, at_input = (abs(reflection_of(g.Z_C, load)) for load in (g.Z_T, seen_through(cable, g.Z_T)))
    taken = 4 * g.Z_C * g.Z_T.real / abs(g.Z_T + g.Z_C) ** 2
    levels = {"RL": -skrf.mathFunctions.magnitude_2_db(at_load), "RL_in": -skrf.mathFunctions.magnitude_2_db(at_input)}
    return levels | {"ML": -10 * np.log10(taken), "Gamma_in": at_input}


@oracle("junction-of-two-lines")
def junction_of_two_lines(g):
    """Voltage and current are the same on both sides."""
    back, onward = np.linalg.solve([[-1, 1], [1 / g.Z_C1, 1 / g.Z_C2]], [g.U_plus, g.U_plus / g.Z_C1])
    power = (g.U_plus**2 - back**2) / g.Z_C1
    return {"Gamma": back / g.U_plus, "U_2": onward, "I_2": (g.U_plus - back) / g.Z_C1, "P_2": power}


@oracle("low-loss-line")
def low_loss_line(g):
    """The exact line, with its losses all but taken away and the attenuation scaled back."""
    omega = 2 * np.pi * g.f

    def line(share):
        return tlineFunctions.distributed_circuit_2_propagation_impedance(
            share * g.G_0 + 1j * omega * g.C_0, share * g.R_0 + 1j * omega * g.L_0
        )

    gamma, z_c = line(1e-4)
    alpha = gamma.real * 1e4
    assert (line(1)[0].real, line(1)[1].real) == pytest.approx((alpha, z_c.real), rel=2e-3)
    u_1, i_1 = line_abcd(z_c.real, alpha + 1j * gamma.imag, g.l) @ [z_c.real, 1]
    return {"Z_C": z_c.real, "beta": gamma.imag, "alpha": alpha, "eta": z_c.real / (u_1 * np.conj(i_1)).real}


@oracle("microstrip-width")
def microstrip_width(g):
    """The statement's formulas are approximations, so scikit-rf's finer model is only to agree roughly."""

    def permittivity(w):
        return (g.eps_r + 1 + (g.eps_r - 1) * np.sqrt(w / (w + 12 * g.h))) / 2

    def impedance(w):
        return g.Z_0 * g.h / np.sqrt(permittivity(w)) / (w + g.h * (1.393 + 0.667 * np.log(w / g.h + 1.444)))

    w = brentq(lambda w: impedance(w) - g.Z_C, 0.5 * g.h, 20 * g.h, xtol=1e-15)
    model = MLine(skrf.Frequency(1, 1, 1, "MHz"), w=w, h=g.h, t=0, ep_r=g.eps_r, tand=0, rho=None, disp="none")
    assert model.z0[0].real == pytest.approx(g.Z_C, rel=0.02)
    return {"w": w, "eps_eff": permittivity(w), "l": C / np.sqrt(permittivity(w)) / g.f / 4}


@oracle("smith-input-impedance")
def smith_input_impedance(g):
    z_in = seen_through(line_abcd(g.Z_C, 2j * np.pi, g.l), g.Z_T)
    return {"phi": np.angle(reflection_of(g.Z_C, g.Z_T)), "SWR": ratio_of(g.Z_C, g.Z_T), "Z_in": z_in}


@oracle("smith-unknown-load")
def smith_unknown_load(g):
    load = seen_through(np.linalg.inv(line_abcd(g.Z_C, 2j * np.pi / g.lam, g.z_min)), g.Z_C / g.SWR)
    assert ratio_of(g.Z_C, load) == pytest.approx(g.SWR)
    assert voltage_extremes(g.Z_C, load)[0] == pytest.approx(2 * np.pi * g.z_min / g.lam)
    return {"Z_T": load, "Y_T": 1 / load}
