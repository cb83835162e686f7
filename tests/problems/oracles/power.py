"""Powers as the time average of u·i, with voltages and currents from ABCD matrices."""

import numpy as np
from scipy.optimize import brentq

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import line_abcd, reflection_of, seen_through, series_abcd

PERIOD = np.exp(2j * np.pi * np.arange(16) / 16)
ANY_BETA = 0.7


def mean_power(u, i):
    """From RMS phasors."""
    return np.mean((np.sqrt(2) * u * PERIOD).imag * (np.sqrt(2) * i * PERIOD).imag)


def waves(u, i, z_c):
    return np.linalg.solve([[1, 1], [1, -1]], [u, z_c * i])


def powers(z_c, load, current):
    incident, reflected = waves(load * current, current, z_c)
    return {
        "P_plus": mean_power(incident, incident / z_c),
        "P_minus": mean_power(reflected, reflected / z_c),
        "P_T": mean_power(load * current, current),
    }


def efficiency(z_c, alpha, length, load):
    return mean_power(load, 1) / mean_power(*line_abcd(z_c, alpha + 1j * ANY_BETA, length) @ [load, 1])


def only_option(values, wanted):
    (option,) = (option for option, value in values.items() if np.isclose(value, wanted))
    return option


@oracle("power-from-incident-wave")
def power_from_incident_wave(g):
    current = g.U_plus / waves(g.Z_T, 1, g.Z_C)[0]
    return {"Gamma_T": abs(reflection_of(g.Z_C, g.Z_T))} | powers(g.Z_C, g.Z_T, current)


@oracle("power-from-voltage-maximum")
def power_from_voltage_maximum(g):
    load = g.Z_C * g.SWR  # a resistor above Z_C stands at a maximum
    amplitude = waves(g.U_max, g.U_max / load, g.Z_C)[0]
    return {"U_plus": amplitude} | powers(g.Z_C, load, g.U_max / np.sqrt(2) / load)


@oracle("matched-line-efficiency")
def matched_line_efficiency(g, answers):
    eta = efficiency(50, g.alpha, g.l, 50)
    longest = brentq(
        lambda length: efficiency(50, g.alpha, length, 50) - g.eta_min, answers.l_max / 2, answers.l_max * 2
    )
    return {"eta": eta, "P_2": eta * g.P_1, "l_max": longest}


@oracle("mismatched-line-efficiency")
def mismatched_line_efficiency(g):
    z_in = seen_through(line_abcd(g.Z_C, g.alpha + 1j * ANY_BETA, g.l), g.Z_T)
    eta = efficiency(g.Z_C, g.alpha, g.l, g.Z_T)
    return {
        "Gamma_T": abs(reflection_of(g.Z_C, g.Z_T)),
        "Gamma_in": abs(reflection_of(g.Z_C, z_in)),
        "eta": eta,
        "P_lost": g.P_1 - eta * g.P_1,
    }


@oracle("power-delivered-to-load")
def power_delivered_to_load(g):
    line = line_abcd(g.Z_C, 2j * np.pi / g.lam, g.l)
    i_2 = g.E / (series_abcd(g.R_G) @ line @ [g.Z_T, 1])[0]
    u_1, i_1 = line @ [g.Z_T * i_2, i_2]
    return {"Z_in": u_1 / i_1, "I_1": i_1, "P_T": mean_power(g.Z_T * i_2, i_2), "U_2": abs(g.Z_T * i_2)}


@oracle("concept-mismatch-power")
def concept_mismatch_power(g):
    z_c, load = 50, 150
    flows, modulus = powers(z_c, load, 1), abs(reflection_of(z_c, load))

    def flow_at(wavelengths):
        return mean_power(*line_abcd(z_c, 2j * np.pi, wavelengths) @ [load, 1])

    power = {
        "load": flows["P_T"],
        "minimum": flow_at(0.25),
        "back": flows["P_minus"],
        "heat": flow_at(1.3) - flows["P_T"],
    }
    shares = {"absorbed": 1 - modulus**2, "reflected": modulus**2, "linear": 1 - modulus, "nothing": 0}
    return {"share": only_option(shares, power[g.wanted] / flows["P_plus"])}


@oracle("concept-rms-or-amplitude")
def concept_rms_or_amplitude(g):
    a, z_c = 3, 50
    wave = a * PERIOD.imag / (PERIOD.imag.std() if g.measure == "rms" else 1)
    u, i = (wave, wave / z_c) if g.quantity == "voltage" else (wave * z_c, wave)
    whole = a**2 / z_c if g.quantity == "voltage" else a**2 * z_c
    options = {"whole": whole, "half": whole / 2, "double": 2 * whole, "root": whole / np.sqrt(2)}
    return {"power": only_option(options, np.mean(u * i))}
