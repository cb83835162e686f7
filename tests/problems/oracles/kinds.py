"""Kinds of line, from the general lossy line and from the field of the conductors."""

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq
from skrf import tlineFunctions

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import C

MU_0 = 4e-7 * np.pi
EPS_0 = 8.854e-12
AUDIO = 2 * np.pi * 800


def secondary(omega, resistance, inductance, conductance, capacitance):
    """γ and Z_C of any line."""
    series, shunt = resistance + 1j * omega * inductance, conductance + 1j * omega * capacitance
    gamma, z_c = tlineFunctions.distributed_circuit_2_propagation_impedance(shunt, series)
    return complex(abs(gamma.real), abs(gamma.imag)), complex(z_c)


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-30, rtol=1e-12)


def skew(*primary):
    """The angle of Z_C, which is zero on a distortionless line only."""
    return np.angle(secondary(AUDIO, *primary)[1])


def two_wire(radius, spacing, eps_r):
    """L₀ and C₀, by integrating between the wires the field of two image line charges."""
    image, surface = np.sqrt(spacing**2 / 4 - radius**2), spacing / 2 - radius
    flux = quad(lambda x: 1 / (image - x) + 1 / (image + x), -surface, surface)[0] / (2 * np.pi)
    return MU_0 * flux, EPS_0 * eps_r / flux


def coaxial(inner, outer, eps_r):
    """L₀ and C₀, by integrating the field from the core to the shield."""
    flux = quad(lambda r: 1 / (2 * np.pi * r), inner / 2, outer / 2)[0]
    return MU_0 * flux, EPS_0 * eps_r / flux


def lossless_impedance(inductance, capacitance):
    return secondary(AUDIO, 0, inductance, 0, capacitance)[1].real


@oracle("lossless-line-from-lc")
def lossless_line_from_lc(g):
    gamma, z_c = secondary(2 * np.pi * g.f, 0, g.L_0, 0, g.C_0)
    return {"Z_C": z_c, "v": 2 * np.pi * g.f / gamma.imag, "beta": gamma.imag}


@oracle("lossless-line-from-delay")
def lossless_line_from_delay(g):
    gamma = 1j * AUDIO * g.t / (2 * g.l)
    shunt, series = tlineFunctions.propagation_impedance_2_distributed_circuit(gamma, g.Z_C)
    inductance, capacitance = series.imag / AUDIO, shunt.imag / AUDIO
    return {"v": AUDIO / gamma.imag, "eps_r": inductance * capacitance * C**2, "L_0": inductance, "C_0": capacitance}


@oracle("two-wire-line")
def two_wire_line(g):
    inductance, capacitance = two_wire(g.a, g.d, g.eps_r)
    return {"L_0": inductance, "C_0": capacitance, "Z_C": lossless_impedance(inductance, capacitance)}


@oracle("two-wire-spacing")
def two_wire_spacing(g):
    def spacing(eps_r):
        as_c_implies = eps_r / (MU_0 * EPS_0 * C**2)  # this sheet prints c and μ₀, not ε₀
        return root(lambda d: lossless_impedance(*two_wire(g.a, d, as_c_implies)) - g.Z_C, 3 * g.a, 400 * g.a)

    d = spacing(g.eps_r)
    return {"L_0": two_wire(g.a, d, g.eps_r)[0], "d": d, "d_air": spacing(1)}


@oracle("distortionless-line")
def distortionless_line(g):
    conductance = root(lambda trial: skew(g.R_0, g.L_0, trial, g.C_0), 0, 1)
    gamma, z_c = secondary(AUDIO, g.R_0, g.L_0, conductance, g.C_0)
    return {"G_0": conductance, "Z_C": z_c, "alpha": gamma.real, "v": AUDIO / gamma.imag}


@oracle("loading-coils")
def loading_coils(g):
    coil = root(lambda trial: skew(g.R_0, g.L_0 + trial / g.s, g.G_0, g.C_0), 0, 1)
    gamma, _ = secondary(AUDIO, g.R_0, g.L_0 + coil / g.s, g.G_0, g.C_0)
    return {"L_added": coil / g.s, "L_coil": coil, "alpha": gamma.real, "v": AUDIO / gamma.imag}


@oracle("leaky-dielectric")
def leaky_dielectric(g):
    omega = 2 * np.pi * g.f
    inductance, capacitance = two_wire(0.002, 0.03, g.eps_r)  # any probe: its size cancels
    conductance = capacitance * g.sigma / (EPS_0 * g.eps_r)
    gamma, z_c = secondary(omega, 0, inductance, conductance, capacitance)
    loss_tangent = np.tan(2 * np.angle(z_c))
    x_e = root(lambda x: abs(np.exp(-gamma * x)) - 1 / np.e, 0, 1000)
    return {"p": loss_tangent, "gamma": gamma, "x_e": x_e, "v": omega / gamma.imag}


@oracle("coaxial-cable")
def coaxial_cable(g):
    inductance, capacitance = coaxial(g.d, g.D, g.eps_r)
    core = root(lambda d: lossless_impedance(*coaxial(d, g.D, g.eps_r)) - g.Z_new, g.D / 50, 0.9 * g.D)
    return {"L_0": inductance, "C_0": capacitance, "Z_C": lossless_impedance(inductance, capacitance), "d_new": core}


@oracle("concept-distortionless-condition")
def concept_distortionless_condition(g):
    def distorts(factor):
        line = {"resistance": g.R_0, "inductance": g.L_0, "conductance": g.G_0, "capacitance": g.C_0}
        line[g.changed] *= factor
        low, high = (secondary(omega, *line.values())[0].real for omega in (AUDIO / 10, AUDIO * 10))
        return not np.isclose(low, high, rtol=1e-6, atol=0)

    factors = {"increase": g.k, "decrease": 1 / g.k, "keep": 1, "zero": 1e-9}
    (change,) = (option for option, factor in factors.items() if not distorts(factor))
    return {"change": change}


@oracle("concept-two-wire-change")
def concept_two_wire_change(g):
    def impedance_and_speed(radius=1, spacing=10, eps_r=2):
        inductance, capacitance = two_wire(radius, spacing, eps_r)
        gamma, z_c = secondary(AUDIO, 0, inductance, 0, capacitance)
        return np.array([z_c.real, AUDIO / gamma.imag])

    changed = {
        "apart": {"spacing": 15},
        "thinner": {"radius": 0.5},
        "closer": {"spacing": 5},
        "thicker": {"radius": 2},
        "denser": {"eps_r": 3},
        "twice_denser": {"eps_r": 4},
        "doubled": {"radius": 2, "spacing": 20},
        "halved": {"radius": 0.5, "spacing": 5},
    }[g.change]
    trends = np.sign(np.round(impedance_and_speed(**changed) / impedance_and_speed() - 1, 6))
    return {"effect": {(1, 0): "higher", (-1, 0): "lower", (-1, -1): "both_lower", (0, 0): "same"}[tuple(trends)]}
