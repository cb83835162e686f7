import numpy as np
from scipy.optimize import brentq
from skrf import tlineFunctions

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import beta_of, line_abcd, reflection_of, seen_through


def load_of(z_c, reflection):
    return complex(tlineFunctions.Gamma0_2_zl(z_c, reflection)[0])


def reflection_through(gamma, length, load):
    """Γ at the input of a 50 Ω line, from the impedance seen there."""
    return reflection_of(50, seen_through(line_abcd(50, gamma, length), load))


@oracle("load-from-reflection")
def load_from_reflection(g):
    load = load_of(g.Z_C, g.Gamma_T)
    # To its load, a line is a source of 2U⁺ behind Z_C.
    current = 2 * g.U_plus / (g.Z_C + load)
    return {"Z_T": load, "U_2": current * load, "I_2": current}


@oracle("reflection-along-lossy-line")
def reflection_along_lossy_line(g):
    gamma, load = g.alpha + 2j * np.pi / g.lam, load_of(50, g.Gamma_abs * np.exp(1j * g.phi_T))
    there = reflection_through(gamma, g.z, load)
    z_0 = brentq(lambda z: abs(reflection_through(gamma, z, load)) - g.Gamma_0, g.z, 3 / g.alpha)
    return {"Gamma_z": abs(there), "phi_z": np.angle(there), "z_0": z_0}


@oracle("load-from-input-impedance")
def load_from_input_impedance(g):
    beta = beta_of(g.f, g.eps_r)
    load = seen_through(np.linalg.inv(line_abcd(g.Z_C, 1j * beta, g.l)), g.Z_in)
    return {"beta": beta, "Gamma_in": reflection_of(g.Z_C, g.Z_in), "Gamma_T": reflection_of(g.Z_C, load), "Z_T": load}


@oracle("concept-reflection-along-line")
def concept_reflection_along_line(g):
    wavelengths = {"quarter": 0.25, "half": 0.5, "three_quarters": 0.75, "whole": 1}[g.shift]
    gamma, load = {"lossless": 0, "lossy": 0.2}[g.line] + 2j * np.pi, 80 + 30j
    ratio = reflection_through(gamma, wavelengths, load) / reflection_of(50, load)
    if np.isclose(abs(ratio), 1):
        return {"change": "same" if ratio.real > 0 else "opposite"}
    return {"change": "smaller" if ratio.real > 0 else "smaller_opposite"}
