"""Steps on a line, stepped through time by the method of characteristics. No reflection coefficient is used."""

import numpy as np
from scipy.optimize import brentq

from tests.problems.oracles import oracle
from tests.problems.oracles.networks import C

CELLS = 4  # of the line; a wave crosses one in a tick


def voltages(e, r_g, z_c, r_t, transits):
    """Ticks × nodes. u + Z·i travels towards the load, and u − Z·i back."""
    u, i, rows = np.zeros(CELLS + 1), np.zeros(CELLS + 1), []
    for _ in range(transits * CELLS + 1):
        onward, back = (u + z_c * i)[:-1], (u - z_c * i)[1:]
        u, i = np.empty_like(u), np.empty_like(i)
        u[1:-1], i[1:-1] = (onward[:-1] + back[1:]) / 2, (onward[:-1] - back[1:]) / (2 * z_c)
        u[0], i[0] = np.linalg.solve([[1, r_g], [1, -z_c]], [e, back[0]])
        u[-1], i[-1] = np.linalg.solve([[1, -r_t], [1, z_c]], [0, onward[-1]])
        rows.append(u)
    return np.array(rows)


@oracle("step-response")
def step_response(g):
    u = voltages(g.E, g.R_G, g.Z_C, g.R_T, 90)
    at_load = {"u_1": u[2 * CELLS, -1], "u_2": u[4 * CELLS, -1], "U_end": u[-1, -1]}
    return {"T": g.l * np.sqrt(g.eps_r) / C, "U_plus": u[0, 0], **at_load}


@oracle("bounce-diagram")
def bounce_diagram(g):
    u = voltages(g.E, g.R_G, g.Z_C, g.R_T, 6)
    middle = u[:, CELLS // 2]
    second = middle[3 * CELLS] - middle[2 * CELLS]
    return {"U_1": u[0, 0], "U_2": second, "u_mid": middle[3 * CELLS], "u_T": u[6 * CELLS, -1]}


@oracle("cable-fault")
def cable_fault(g):
    def seen_at_input(r):
        return voltages(2 * g.U_1, g.Z_C, g.Z_C, 1 / (1 / r + 1 / g.Z_C), 3)[-1, 0]

    r = brentq(lambda r: seen_at_input(r) - g.U_2, 0.1, 1e4)
    u = voltages(2 * g.U_1, g.Z_C, g.Z_C, 1 / (1 / r + 1 / g.Z_C), 2)
    return {"x": C / np.sqrt(g.eps_r) * g.t / 2, "Gamma": u[CELLS, -1] / u[0, 0] - 1, "R": r}
