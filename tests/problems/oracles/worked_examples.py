import numpy as np
from skrf import tlineFunctions

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import beta_of, line_abcd, reflection_of, seen_through, series_abcd, shunt_abcd


@oracle("reflection-at-load")
def reflection_at_load(g):
    return {"Gamma_T": reflection_of(g.Z_C, g.Z_T)}


@oracle("lossy-input-impedance")
def lossy_input_impedance(g):
    return {"Gamma_T": reflection_of(g.Z_C, g.Z_T), "Z_z": seen_through(line_abcd(g.Z_C, g.gamma, g.z), g.Z_T)}


@oracle("loaded-lossless-line")
def loaded_lossless_line(g):
    beta = 2 * np.pi / g.lam
    z_in = seen_through(line_abcd(g.Z_C, 1j * beta, g.l), g.Z_T)
    return {
        "beta": beta,
        "Gamma_T": reflection_of(g.Z_C, g.Z_T),
        "Gamma_in": reflection_of(g.Z_C, z_in),
        "Z_in": z_in,
        "SWR": tlineFunctions.zl_2_swr(g.Z_C, g.Z_T)[0],
    }


@oracle("waves-from-load")
def waves_from_load(g):
    i_2 = g.U_2 / g.Z_T
    u_plus, u_minus = np.linalg.solve([[1, 1], [1, -1]], [g.U_2, g.Z_C * i_2])
    u_1, i_1 = line_abcd(g.Z_C, 1j * g.beta, g.l) @ [g.U_2, i_2]
    return {"I_2": i_2, "U_plus": u_plus, "U_minus": u_minus, "U_1": u_1, "I_1": i_1}


def two_lines(g):
    betas = {"beta_1": beta_of(g.f, g.eps_r1), "beta_2": beta_of(g.f, g.eps_r2)}
    return betas, line_abcd(g.Z_C1, 1j * betas["beta_1"], g.l_1), line_abcd(g.Z_C2, 1j * betas["beta_2"], g.l_2)


@oracle("two-lines-in-cascade")
def two_lines_in_cascade(g):
    betas, first, second = two_lines(g)
    whole = first @ series_abcd(g.Z) @ second
    current = g.E / seen_through(series_abcd(g.R_G) @ whole, 0)
    power = (g.E - g.R_G * current) * np.conj(current)
    impedances = {"Z_in2": seen_through(second, 0), "Z_in": seen_through(whole, 0)}
    return betas | impedances | {"I": current, "P": power.real, "Q": power.imag}


@oracle("two-stubs-in-parallel")
def two_stubs_in_parallel(g):
    betas, first, second = two_lines(g)
    z_in1 = seen_through(first, np.inf)
    z_e = seen_through(series_abcd(g.R_G + g.R) @ shunt_abcd(z_in1) @ second, 0)
    impedances = {"Z_in1": z_in1, "Z_in2": seen_through(second, 0), "Z_E": z_e}
    return betas | impedances | {"I": g.E / z_e, "P": (g.E * np.conj(g.E / z_e)).real}
