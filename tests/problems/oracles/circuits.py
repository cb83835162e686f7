import numpy as np
from skrf import tlineFunctions

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import line_abcd, reflection_of, seen_through, series_abcd, shunt_abcd
from tests.problems.oracles.special_loads import load_phasors


def fed_by_wave(incident, z_c, abcd, load):
    """[U₂, I₂] of the load. To what follows it, a line is a source of 2U⁺ behind Z_C."""
    return load_phasors(2 * incident, series_abcd(z_c) @ abcd, [load, 1])


def power_of(phasors):
    return (phasors[0] * np.conj(phasors[1])).real


@oracle("tap-on-matched-line")
def tap_on_matched_line(g):
    rest = shunt_abcd(g.Z) @ line_abcd(g.Z_C, 1j, 2.3)
    z_a = seen_through(rest, g.Z_C)
    return {"Z_A": z_a, "Gamma_A": reflection_of(g.Z_C, z_a), "U_2": abs(fed_by_wave(g.U_plus, g.Z_C, rest, g.Z_C)[0])}


@oracle("stub-in-series-with-load")
def stub_in_series_with_load(g):
    stub = seen_through(line_abcd(g.Z_C2, 2j * np.pi / g.lam, g.l_2), np.inf)
    z_e = seen_through(series_abcd(stub), g.Z_T)
    return {
        "Z_in2": stub,
        "Gamma_E": reflection_of(g.Z_C, z_e),
        "SWR": tlineFunctions.zl_2_swr(g.Z_C, z_e)[0],
        "I_T": abs(fed_by_wave(g.U_plus, g.Z_C, series_abcd(stub), g.Z_T)[1]),
    }


@oracle("stub-in-parallel-with-load")
def stub_in_parallel_with_load(g):
    gamma = 2j * np.pi / g.lam
    stub = seen_through(line_abcd(g.Z_C, gamma, g.l_2), 0)
    whole = line_abcd(g.Z_C, gamma, g.l_1) @ shunt_abcd(stub)
    return {
        "Z_in2": stub,
        "Z_E": seen_through(shunt_abcd(stub), g.Z_T),
        "Z_in": seen_through(whole, g.Z_T),
        "P_T": power_of(load_phasors(g.E, series_abcd(g.R_G) @ whole, [g.Z_T, 1])),
    }


@oracle("branching-line")
def branching_line(g):
    feeder, first, second = (line_abcd(g.Z_C, 2j * np.pi / g.lam, length) for length in (g.l, g.l_1, g.l_2))
    end_1, end_2 = load_phasors(1, first, [g.R_T1, 1]), load_phasors(1, second, [g.Z_T2, 1])
    i_1, i_2 = (first @ end_1)[1], (second @ end_2)[1]
    start = feeder @ [1, i_1 + i_2]
    scale = g.P / power_of(start)
    powers = {"P_1": scale * power_of(end_1), "P_2": scale * power_of(end_2)}
    return {"Z_in1": 1 / i_1, "Z_in2": 1 / i_2, "Z_in": np.divide(*start)} | powers
