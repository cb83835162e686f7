"""The line equations, each written once: the same text is computed, printed in solutions and called from Python.

SI units, RMS phasors, time factor e^{jωt}. z and l run from the load towards the source.
"""

from dataclasses import dataclass
from functools import cached_property

from numpy.typing import ArrayLike

from grader.formulas.arithmetic import Values
from grader.formulas.evaluate import evaluate
from grader.formulas.parse import Definition, parse_formula, scope_of


@dataclass(frozen=True)
class LineFunction:
    parameters: str
    equation: str

    @cached_property
    def definition(self) -> Definition:
        parameters = tuple(self.parameters.split(", "))
        return Definition(parameters, parse_formula(self.equation, scope_of(*parameters), {}))

    def __call__(self, *operands: ArrayLike) -> Values:
        return evaluate(self.definition.body, dict(zip(self.definition.parameters, operands, strict=True)))


# Z₀Y₀ of a passive line lies in the upper half-plane, and on its edge when lossless. The arithmetic keeps that edge
# on the upper side, so the principal root has α ≥ 0 and β > 0.
propagation = LineFunction("Z_0, Y_0", "sqrt(Z_0 * Y_0)")
characteristic_impedance = LineFunction("Z_0, Y_0", "sqrt(Z_0 / Y_0)")
phase_velocity = LineFunction("eps_r", "c / sqrt(eps_r)")

reflection = LineFunction("Z, Z_C", "1 if Z == inf else (Z - Z_C) / (Z + Z_C)")
impedance = LineFunction("Gamma, Z_C", "Z_C * ((1 + Gamma) / (1 - Gamma))")
reflection_along = LineFunction("Gamma_T, gamma, z", "Gamma_T * exp(-2 * gamma * z)")
lossless_reflection_along = LineFunction("Gamma_T, beta, z", "Gamma_T * exp(-j * 2 * beta * z)")

input_impedance = LineFunction(
    "Z_T, Z_C, gamma, l",
    """Z_C * coth(gamma * l) if Z_T == inf else
       Z_C * tanh(gamma * l) if Z_T == 0 else
       Z_C**2 / Z_T if tanh(gamma * l) == inf else
       Z_C * ((Z_T + Z_C * tanh(gamma * l)) / (Z_C + Z_T * tanh(gamma * l)))""",
)
lossless_input_impedance = LineFunction(
    "Z_T, Z_C, beta, l",
    """-j * Z_C * cot(beta * l) if Z_T == inf else
       j * Z_C * tan(beta * l) if Z_T == 0 else
       Z_C**2 / Z_T if tan(beta * l) == inf else
       Z_C * ((Z_T + j * Z_C * tan(beta * l)) / (Z_C + j * Z_T * tan(beta * l)))""",
)
parallel = LineFunction(
    "Z_1, Z_2",
    "Z_2 if Z_1 == inf else Z_1 if Z_2 == inf else 0 if Z_1 == 0 or Z_2 == 0 else Z_1 * Z_2 / (Z_1 + Z_2)",
)

swr = LineFunction("Gamma", "(1 + abs(Gamma)) / (1 - abs(Gamma))")
reflection_modulus = LineFunction("SWR", "1 if SWR == inf else (SWR - 1) / (SWR + 1)")
# The voltage extrema nearest to the load, in [0, λ/2), for a phase of Γ in (−π, π].
first_maximum = LineFunction("phi, lam", "lam / (4 * pi) * phi if phi >= 0 else lam / (4 * pi) * (phi + 2 * pi)")
first_minimum = LineFunction("phi, lam", "lam / (4 * pi) * (phi + pi) if phi < pi else lam / (4 * pi) * (phi - pi)")

incident_wave = LineFunction("U, I, Z_C", "(U + Z_C * I) / 2")
reflected_wave = LineFunction("U, I, Z_C", "(U - Z_C * I) / 2")
line_voltage = LineFunction("U_plus, U_minus, gamma, z", "U_plus * exp(gamma * z) + U_minus * exp(-gamma * z)")
line_current = LineFunction(
    "U_plus, U_minus, Z_C, gamma, z", "(U_plus * exp(gamma * z) - U_minus * exp(-gamma * z)) / Z_C"
)
active_power = LineFunction("U, I", "re(U * conj(I))")

LINE_FUNCTIONS = {name: value for name, value in dict(globals()).items() if isinstance(value, LineFunction)}
