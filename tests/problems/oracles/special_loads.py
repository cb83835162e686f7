import numpy as np
from scipy.optimize import brentq

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import beta_of, line_abcd, reflection_of, seen_through, series_abcd

OPEN, SHORT = [1, 0], [0, 1]  # [U₂, I₂], up to a factor


def load_phasors(emf, abcd, end):
    """[U₂, I₂] in the ratio `end` when `emf` is across the input of `abcd`."""
    return np.multiply(end, emf / (abcd @ end)[0])


@oracle("matched-line")
def matched_line(g):
    whole = series_abcd(g.R_G) @ line_abcd(g.Z_C, g.alpha + 1j * g.beta, g.l)
    u_2, i_2 = load_phasors(g.E, whole, [g.Z_C, 1])
    return {"I_1": abs((whole @ [u_2, i_2])[1]), "U_2": abs(u_2), "I_2": abs(i_2), "phi_2": np.angle(u_2)}


@oracle("shorted-line")
def shorted_line(g):
    gamma = 2j * np.pi / g.lam
    line = line_abcd(g.Z_C, gamma, g.l)
    end = load_phasors(g.U_1, line, SHORT)
    places = [z for z in np.arange(1, 8) * g.lam / 8 if z <= g.l]
    highest = max(abs((line_abcd(g.Z_C, gamma, z) @ end)[0]) for z in places)
    return {"Z_in": seen_through(line, 0), "I_1": (line @ end)[1], "I_2": abs(end[1]), "U_max": highest}


@oracle("open-line-voltage-rise")
def open_line_voltage_rise(g):
    omega = 2 * np.pi * g.f

    def ladder(length, sections=2**14):
        half_coil = series_abcd(0.5j * omega * g.L_0 * length / sections)
        capacitor = np.array([[1, 0], [1j * omega * g.C_0 * length / sections, 1]])
        return np.linalg.matrix_power(half_coil @ capacitor @ half_coil, sections)

    line = ladder(g.l)
    end = load_phasors(g.U_1, line, OPEN)
    l_k = brentq(lambda length: abs(load_phasors(1, ladder(length), OPEN)[0]) - 1 - g.k, 1, g.l)
    theta = np.angle(np.linalg.eigvals(line)).max()
    return {"theta": theta, "U_2": abs(end[0]), "I_1": abs((line @ end)[1]), "l_k": l_k}


@oracle("stub-as-inductor")
def stub_as_inductor(g):
    beta, reactance = beta_of(g.f, g.eps_r), 2 * np.pi * g.f * g.L
    lam = 2 * np.pi / beta
    length = brentq(lambda z: seen_through(line_abcd(g.Z_C, 1j * beta, z), 0).imag - reactance, lam / 50, lam / 4.1)

    def input_current(f):
        return (line_abcd(g.Z_C, 1j * beta_of(f, g.eps_r), length) @ SHORT)[1].real

    return {"X_L": reactance, "lam": lam, "l": length, "f_0": brentq(input_current, g.f, 3.3 * g.f)}


@oracle("stub-as-capacitor")
def stub_as_capacitor(g):
    beta = beta_of(g.f, g.eps_r)
    u, i = line_abcd(g.Z_C, 1j * beta, g.l) @ OPEN
    charge = i / (2j * np.pi * g.f)
    return {"beta": beta, "Z_in": u / i, "C": charge / u}


@oracle("open-and-short-tests")
def open_and_short_tests(g):
    # A symmetric two-port has Z_oc = A/C, Z_sc = B/A and A² − BC = 1; its eigenvectors are the two waves.
    a = 1 / np.sqrt(1 - g.Z_sc / g.Z_oc)
    growths, waves = np.linalg.eig([[a, a * g.Z_sc], [a / g.Z_oc, a]])
    incident = abs(growths).argmax()
    gamma = np.log(growths[incident]) / g.l
    assert np.isclose(gamma, np.sqrt(g.Z_0 * g.Y_0), rtol=0.01, atol=0)
    return {"Z_C": np.divide(*waves[:, incident]), "alpha": gamma.real, "beta": gamma.imag}


@oracle("half-wave-line")
def half_wave_line(g):
    f = brentq(lambda f: beta_of(f, g.eps_r) * g.l - np.pi, 1e6, 1e10)
    half = line_abcd(g.Z_C, 1j * beta_of(f, g.eps_r), g.l / 2)
    whole = series_abcd(g.R_G) @ half @ half
    end = load_phasors(g.E, whole, [g.Z_T, 1])
    return {"f": f, "I_1": (whole @ end)[1], "U_2": end[0], "U_mid": abs((half @ end)[0])}


@oracle("concept-special-load-reflection")
def concept_special_load_reflection(g):
    load = {"matched": 50, "short": 0, "open": 1e12, "inductor": 30j, "capacitor": -80j}[g.end]
    reflection = np.round(reflection_of(50, load), 6)
    assert np.isclose(abs(reflection), 1) or reflection == 0
    return {"regime": {0: "none", -1: "inverted", 1: "repeated"}.get(reflection, "turned")}


@oracle("concept-stub-character")
def concept_stub_character(g):
    u, i = line_abcd(50, 2j * np.pi, g.k) @ {"open": OPEN, "short": SHORT}[g.end]
    if min(abs(u), abs(i)) < 1e-6:
        return {"character": "zero" if abs(u) < abs(i) else "infinite"}
    return {"character": "inductive" if (u / i).imag > 0 else "capacitive"}
