"""Lines and loads as scikit-rf models them."""

import numpy as np
import skrf
from skrf import tlineFunctions
from skrf.media import DefinedGammaZ0

C = 3e8


def beta_of(f, eps_r):
    return 2 * np.pi * f * np.sqrt(eps_r) / C


def line_abcd(z_c, gamma, length):
    """[U₁, I₁] = ABCD · [U₂, I₂], through scikit-rf's S parameters."""
    medium = DefinedGammaZ0(skrf.Frequency(1, 1, 1, "MHz"), z0=z_c, gamma=gamma, z0_port=50)
    return medium.line(length, unit="m").a[0]


def series_abcd(z):
    return np.array([[1, z], [0, 1]])


def shunt_abcd(z):
    return np.array([[1, 0], [1 / z, 1]])


def seen_through(abcd, load):
    u, i = abcd @ ([1, 0] if np.isinf(load) else [load, 1])
    return u / i


def reflection_of(z_c, load):
    return complex(tlineFunctions.zl_2_Gamma0(z_c, load)[0])
