"""Standing waves as a probe finds them: by a search along the line."""

import numpy as np
from scipy.optimize import brentq

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import C, beta_of, line_abcd, reflection_of, seen_through

VOLTAGE, CURRENT = 0, 1
MAXIMUM, MINIMUM = 1, -1


class Probe:
    """A lossless line with 1 A in its load. Distances from the load are in wavelengths."""

    def __init__(self, z_c, load):
        self.z_c, self.load = z_c, load

    def phasors(self, z):
        cos, sin = np.cos(2 * np.pi * z), np.sin(2 * np.pi * z)
        return self.load * cos + 1j * self.z_c * sin, cos + 1j * self.load / self.z_c * sin

    def first(self, kind, of=VOLTAGE, after=0):
        def slope(z):
            return kind * (abs(self.phasors(z + 1e-5)[of]) - abs(self.phasors(z - 1e-5)[of]))

        places = after + np.linspace(-0.001, 0.6, 60)
        slopes = slope(places)
        index = np.flatnonzero((slopes[:-1] > 0) & (slopes[1:] <= 0))[0]
        return brentq(slope, places[index], places[index + 1])

    def voltage_at(self, kind):
        return abs(self.phasors(self.first(kind))[VOLTAGE])

    def impedance_at(self, kind):
        return np.divide(*self.phasors(self.first(kind)))

    def swr(self):
        return self.voltage_at(MAXIMUM) / self.voltage_at(MINIMUM)

    def waves(self):
        return abs(np.linalg.solve([[1, 1], [1, -1]], [self.load, self.z_c]))


def load_behind_minimum(z_c, swr, wavelengths):
    """At a voltage minimum the line looks like the resistance Z_C / SWR."""
    load = seen_through(np.linalg.inv(line_abcd(z_c, 2j * np.pi, wavelengths)), z_c / swr)
    probe = Probe(z_c, load)
    assert np.allclose([probe.swr(), probe.first(MINIMUM)], [swr, wavelengths])
    return load


@oracle("swr-from-load")
def swr_from_load(g):
    probe = Probe(g.Z_C, g.Z_T)
    scale = g.U_plus / probe.waves()[0]
    extremes = {"U_max": scale * probe.voltage_at(MAXIMUM), "U_min": scale * probe.voltage_at(MINIMUM)}
    return {"Gamma_T": reflection_of(g.Z_C, g.Z_T), "SWR": probe.swr()} | extremes


@oracle("waves-from-extremes")
def waves_from_extremes(g):
    load = load_behind_minimum(g.Z_C, g.U_max / g.U_min, 0.1)
    probe = Probe(g.Z_C, load)
    u_plus, u_minus = probe.waves() * g.U_max / probe.voltage_at(MAXIMUM)
    impedances = {"Z_max": probe.impedance_at(MAXIMUM), "Z_min": probe.impedance_at(MINIMUM)}
    return {"Gamma_abs": abs(reflection_of(g.Z_C, load)), "U_plus": u_plus, "U_minus": u_minus} | impedances


@oracle("first-maximum-and-minimum")
def first_maximum_and_minimum(g):
    lam, probe = 2 * np.pi / beta_of(g.f, g.eps_r), Probe(g.Z_C, g.Z_T)
    places = {"z_max": lam * probe.first(MAXIMUM), "z_min": lam * probe.first(MINIMUM)}
    return {"lam": lam, "phi": np.angle(reflection_of(g.Z_C, g.Z_T))} | places


@oracle("load-from-standing-wave")
def load_from_standing_wave(g, answers):
    probe = Probe(g.Z_C, answers.Z_T)
    lam = g.z_2 / probe.first(MINIMUM, after=probe.first(MINIMUM) + 0.1)
    load = load_behind_minimum(g.Z_C, g.SWR, g.z_1 / lam)
    reflection = reflection_of(g.Z_C, load)
    return {"lam": lam, "Gamma_abs": abs(reflection), "phi": np.angle(reflection), "Z_T": load}


@oracle("reading-standing-wave")
def reading_standing_wave(g):
    lam = 2 * g.n_half * g.division
    load = load_behind_minimum(50, g.n_max / g.n_min, g.z_1 / lam)
    probe = Probe(50, load)
    return {
        "SWR": probe.swr(),
        "U_plus": probe.waves()[0] * g.U_max / probe.voltage_at(MAXIMUM),
        "lam": lam,
        "f": C / np.sqrt(g.eps_r) / lam,
        "phi": np.angle(reflection_of(50, load)),
    }


@oracle("concept-spacing-of-extremes")
def concept_spacing_of_extremes(g):
    probe = Probe(50, 30 + 40j)
    low, high, high_current = probe.first(MINIMUM), probe.first(MAXIMUM), probe.first(MAXIMUM, CURRENT)
    second_low = probe.first(MINIMUM, after=low + 0.1)
    distance = {
        "minima": second_low - low,
        "current_maxima": probe.first(MAXIMUM, CURRENT, after=high_current + 0.1) - high_current,
        "neighbours": high - low,
        "both_maxima": high - high_current,
        "second_maximum": probe.first(MAXIMUM, after=probe.first(MAXIMUM, after=low) + 0.1) - low,
        "first_third": probe.first(MINIMUM, after=second_low + 0.1) - low,
    }[g.pair]
    return {"distance": {1: "quarter", 2: "half", 3: "three_quarters", 4: "whole"}[round(4 * abs(distance), 3)]}


@oracle("concept-load-from-pattern")
def concept_load_from_pattern(g):
    def shows(load):
        probe = Probe(50, load)
        high, low = probe.first(MAXIMUM), probe.first(MINIMUM)
        return {
            "voltage_maximum": abs(high) < 1e-6,
            "voltage_minimum": abs(low) < 1e-6,
            "current_maximum": abs(probe.first(MAXIMUM, CURRENT)) < 1e-6,
            "current_minimum": abs(probe.first(MINIMUM, CURRENT)) < 1e-6,
            "rising": 1e-6 < high < low,
            "falling": 1e-6 < low < high,
        }[g.seen]

    loads = {"high": 120, "low": 20, "inductive": 40 + 30j, "capacitive": 40 - 30j}
    (only,) = (name for name, load in loads.items() if shows(load))
    return {"load": only}
