import numpy as np
import skrf
from scipy.optimize import brentq
from skrf import mathFunctions
from skrf.media import DistributedCircuit

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import C, line_abcd

ANY_IMPEDANCE = 50
ANY_BETA = 1e-3


def medium(f, r, inductance, g, capacitance):
    return DistributedCircuit(skrf.Frequency(f, f, 1, "Hz"), R=r, L=inductance, G=g, C=capacitance)


def matched_transfer(gamma, length):
    """U₂/U₁ of a line loaded with its characteristic impedance."""
    u_1, _ = line_abcd(ANY_IMPEDANCE, gamma, length) @ [1, 1 / ANY_IMPEDANCE]
    return 1 / u_1


def surviving_share(alpha, length):
    return abs(matched_transfer(alpha + 1j * ANY_BETA, length))


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-10 * high)


def wavelength_and_velocity(f, beta):
    """From the first point at which a matched line inverts the voltage, which a crest reaches in half a period."""
    half_wave = root(lambda x: matched_transfer(1j * beta, x).imag, 2 / beta, 4 / beta)
    return {"lam": 2 * half_wave, "v": half_wave / (0.5 / f)}


@oracle("series-impedance-shunt-admittance")
def series_impedance_shunt_admittance(g):
    line = medium(g.f, g.R_0, g.L_0, g.G_0, g.C_0)
    return {"omega": line.frequency.w[0], "Z_0": line.Z[0], "Y_0": line.Y[0]}


@oracle("elementary-section")
def elementary_section(g):
    """Through the sinusoids that have the given values and slopes at t = 0."""
    line = medium(1000, g.R_0, g.L_0, g.G_0, g.C_0)
    omega, series, shunt = line.frequency.w[0], line.Z[0] * g.dx, line.Y[0] * g.dx
    voltage, current = g.u_rate / omega + 1j * g.u, g.i_rate / omega + 1j * g.i
    elements = {"L": series.imag / omega, "C": shunt.imag / omega}
    return elements | {"du": (series * current).imag, "di": (shunt * voltage).imag}


@oracle("secondary-parameters")
def secondary_parameters(g):
    """The incident wave is the decaying eigenvector of the telegrapher's equations."""
    line = medium(g.f, g.R_0, g.L_0, g.G_0, g.C_0)
    values, vectors = np.linalg.eig([[0, line.Z[0]], [line.Y[0], 0]])
    incident = np.argmax(values.real)
    gamma, (u, i) = values[incident], vectors[:, incident]
    return {"gamma": gamma, "Z_C": u / i} | wavelength_and_velocity(g.f, gamma.imag)


@oracle("primary-parameters")
def primary_parameters(g, answers):
    line = medium(g.f, answers.R_0, answers.L_0, answers.G_0, answers.C_0)
    np.testing.assert_allclose([line.gamma[0], line.z0[0]], [g.gamma, g.Z_C], rtol=1e-9)
    assert answers.L_0 * answers.C_0 * C**2 > 1
    return vars(answers)


@oracle("velocity-wavelength-delay")
def velocity_wavelength_delay(g):
    wave = wavelength_and_velocity(g.f, g.beta)
    return wave | {"t_d": g.l / wave["lam"] / g.f}


@oracle("attenuation-from-voltages")
def attenuation_from_voltages(g):
    alpha = root(lambda alpha: g.U_1 * surviving_share(alpha, g.l) - g.U_2, 0, 5 / g.l)
    level = alpha * g.l
    return {
        "a": level,
        "a_dB": mathFunctions.np_2_db(level),
        "alpha": alpha,
        "U_x": g.U_1 * surviving_share(alpha, g.x),
    }


@oracle("longest-line")
def longest_line(g):
    alpha = mathFunctions.db_2_np(g.alpha)  # this problem's formulas work in decibels
    l_max = root(lambda length: g.U_1 * surviving_share(alpha, length) - g.U_min, 1, 8 / alpha)
    return {"a_max": g.alpha * l_max, "l_max": l_max, "U_2": g.U_1 * surviving_share(alpha, g.l)}


@oracle("line-as-two-port")
def line_as_two_port(g):
    abcd = line_abcd(g.Z_C, g.gamma, g.l)
    return {"A": abcd[0, 0], "B": abcd[0, 1], "C": abcd[1, 0], "U_1": (abcd @ [g.U_2, g.I_2])[0]}


@oracle("concept-per-unit-length")
def concept_per_unit_length(g):
    """Whether the parameter alone dissipates or stores, and whether it acts on the current or on the voltage."""
    line = medium(
        1000, *(float(g.parameter == name) for name in ("resistance", "inductance", "conductance", "capacitance"))
    )
    series, shunt = line.Z[0], line.Y[0]
    effects = {"heating": series.real, "magnetic": series.imag, "leakage": shunt.real, "electric": shunt.imag}
    return {"meaning": max(effects, key=effects.get)}


@oracle("concept-lumped-or-distributed")
def concept_lumped_or_distributed(g):
    """A lumped line hands its voltage on almost unchanged, at either end of the stated range of velocities."""
    length, f = {
        "long_power_line": (1500e3, 50),
        "board_track": (0.03, 2.5e9),
        "antenna_feeder": (2, 75e6),
        "short_power_line": (6e3, 50),
        "chip_lead": (6e-3, 100e6),
        "audio_cable": (20, 5e3),
    }[g.line]
    changes = [abs(matched_transfer(2j * np.pi * f / v, length / 2) - 1) for v in (C / 2, C)]
    assert max(changes) < 0.02 or min(changes) > 0.5
    return {"model": "lumped" if max(changes) < 0.02 else "distributed"}
