import numpy as np

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import line_abcd
from tests.problems.oracles.parameters import (
    ANY_IMPEDANCE,
    matched_transfer,
    root,
    surviving_share,
    wavelength_and_velocity,
)


def waves_in(u, i, z_c):
    return np.linalg.solve([[1, 1], [1 / z_c, -1 / z_c]], [u, i])


def state_at(x, z_c, gamma, incident, reflected):
    """U and I at x, carried there from the input by the inverse of the ABCD matrix."""
    return np.linalg.solve(line_abcd(z_c, gamma, x), [incident + reflected, (incident - reflected) / z_c])


def states_of_each_wave(g, z_c):
    incident, reflected = g.U_plus * np.exp(1j * g.phi_1), g.U_minus * np.exp(1j * g.phi_2)
    pairs = (incident, 0), (0, reflected), (incident, reflected)
    return [state_at(g.x, z_c, g.alpha + 1j * g.beta, *pair) for pair in pairs]


def instant(amplitude, f, t):
    return (amplitude * np.exp(2j * np.pi * f * t)).imag


@oracle("waves-from-input")
def waves_from_input(g):
    u_plus, u_minus = waves_in(g.U_1, g.I_1, g.Z_C)
    i_plus, _ = waves_in(g.I_1, g.U_1, 1 / g.Z_C)  # the dual line
    return {"U_plus": u_plus, "U_minus": u_minus, "I_plus": i_plus}


@oracle("waves-along-lossy-line")
def waves_along_lossy_line(g):
    u, i = state_at(g.x, g.Z_C, g.gamma, g.U_plus, g.U_minus)
    forward, back = waves_in(u, i, g.Z_C)
    return {"U_forward": forward, "U_back": back, "U_x": u, "I_x": i}


@oracle("instantaneous-voltage")
def instantaneous_voltage(g):
    voltages = [instant(u, g.f, g.t) for u, _ in states_of_each_wave(g, ANY_IMPEDANCE)]
    return dict(zip(("u_plus", "u_minus", "u"), voltages, strict=True))


@oracle("current-waves")
def current_waves(g):
    forward, back, whole = (i for _, i in states_of_each_wave(g, g.Z_C))
    amplitudes = {"I_plus": abs(forward), "I_minus": abs(back)}
    return amplitudes | {"psi_1": np.angle(forward), "psi_2": np.angle(back), "i": instant(whole, g.f, g.t)}


@oracle("read-wave-expression")
def read_wave_expression(g):
    f = 0.5 / root(lambda t: np.sin(g.omega * t), 2 / g.omega, 4 / g.omega)
    x_half = root(lambda x: surviving_share(g.decay, x) - 0.5, 1, 2 / g.decay)
    return {"f": f, "alpha": -np.log(surviving_share(g.decay, 1)), "x_half": x_half} | wavelength_and_velocity(
        f, g.beta
    )


@oracle("wave-at-two-points")
def wave_at_two_points(g, answers):
    first, second = (answers.U_m0 * matched_transfer(answers.alpha + 1j * answers.beta, x) for x in (g.x_1, g.x_2))
    np.testing.assert_allclose([abs(first), abs(second)], [g.U_m1, g.U_m2], rtol=1e-7)
    np.testing.assert_allclose(np.exp(1j * np.angle(second / first)), np.exp(1j * (g.phi_2 - g.phi_1)), rtol=1e-7)
    lam = wavelength_and_velocity(g.f, answers.beta)["lam"]
    assert 0 < g.x_2 - g.x_1 < lam
    return vars(answers) | {"lam": lam}


@oracle("concept-wave-direction")
def concept_wave_direction(g):
    """Follows one crest for a moment, with ω = β = v = 1."""
    waveform = {
        "incident": lambda x, t: np.exp(-0.1 * x) * np.sin(t - x + 0.4),
        "incident_reordered": lambda x, t: np.exp(-0.1 * x) * np.sin(x - t),
        "reflected": lambda x, t: np.exp(0.1 * x) * np.sin(t + x + 0.4),
        "reflected_with_velocity": lambda x, t: np.exp(0.1 * x) * np.sin(t + x),
        "cosine_product": lambda x, t: np.cos(x) * np.sin(t + 0.4),
        "sine_product": lambda x, t: np.sin(x) * np.cos(t),
    }[g.wave]
    x = np.linspace(-3, 3, 601)
    before, after = waveform(x, 0.1), waveform(x, 0.3)
    shift = after.argmax() - before.argmax()
    if shift == 0:
        return {"kind": "standing"}
    kinds = {(True, True): "forward", (False, True): "backward", (True, False): "growing"}
    return {"kind": kinds[shift > 0, after.max() < before.max()]}


@oracle("concept-alpha-and-beta")
def concept_alpha_and_beta(g):
    change = {"larger_alpha": 0.05, "smaller_alpha": -0.05, "larger_beta": 0.05j, "smaller_beta": -0.05j}[g.change]
    ratio = matched_transfer(0.1 + 1j + change, 1) / matched_transfer(0.1 + 1j, 1)
    effects = {"weaker": 1 - abs(ratio), "stronger": abs(ratio) - 1, "slower": -ratio.imag, "faster": ratio.imag}
    return {"effect": max(effects, key=effects.get)}
