"""The constants that a formula may name."""

import math
from typing import NamedTuple

from grader.quantities.unit import Dimension


class ConstantFacts(NamedTuple):
    value: complex
    symbol: str  # LaTeX
    dimension: Dimension = Dimension()
    # A physical constant is printed on the sheet with exactly the value that the key uses.
    printed: str = ""  # LaTeX
    unit: str = ""


CONSTANTS = {
    "pi": ConstantFacts(math.pi, r"\pi"),
    "e": ConstantFacts(math.e, "e"),
    "j": ConstantFacts(1j, "j"),
    "inf": ConstantFacts(math.inf, r"\infty"),
    "c": ConstantFacts(3e8, "c", Dimension(1, -1), r"3\cdot 10^{8}", "m/s"),
    "mu_0": ConstantFacts(4e-7 * math.pi, r"\mu_0", Dimension(-1, 1, 1, -1), r"4\pi\cdot 10^{-7}", "H/m"),
    "eps_0": ConstantFacts(8.854e-12, r"\varepsilon_0", Dimension(-1, 1, -1, 1), r"8{,}854\cdot 10^{-12}", "F/m"),
}
