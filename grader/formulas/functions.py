"""The mathematical functions that a formula may call."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np

from grader.formulas.arithmetic import INFINITY, NOISE, UNDEFINED, Values, as_values, denoise, divide, subtract


class Function(NamedTuple):
    compute: Callable[..., Any]
    printed: str  # its name in Bulgarian print; sqrt, abs, conj, exp, floor and ceil have signs of their own
    # pure: numbers to a number. keeps: the operands' dimension. drops: any dimension to a number. root: halves it.
    dimension: Literal["pure", "keeps", "drops", "root"] = "pure"
    angle: Literal["", "real", "imag"] = ""  # the part of its operand that is an angle
    operands: int = 1


def _with_exact_zeros(function: Callable[[Values], Any]) -> Callable[[Values], Values]:
    """sin π is 0, although π is stored with an error."""
    return lambda z: denoise(as_values(function(z)), np.abs(z))


def _with_exact_poles(function: Callable[[Values], Any]) -> Callable[[Values], Values]:
    def compute(z: Values) -> Values:
        result = _with_exact_zeros(function)(z)
        return as_values(np.where(np.abs(result) * np.abs(z) * NOISE > 1, INFINITY, result))

    return compute


def _exact_at_one(function: Callable[[Values], Any]) -> Callable[[Values], Any]:
    """|Γ| of a reactance is 1 but for noise, and its logarithm is 0."""
    return lambda z: function(np.where(np.abs(z * z - 1) <= NOISE, as_values(np.sign(z.real)), z))


def _floor(z: Values) -> Values:
    return as_values(np.floor(z.real + NOISE * np.abs(z.real)))


def _mod(z: Values, period: Values) -> Values:
    return subtract(z, period * _floor(z / period))


_ONE = as_values(1)
_tan, _tanh = _with_exact_poles(np.tan), _with_exact_poles(np.tanh)

FUNCTIONS = {
    "sqrt": Function(np.sqrt, "√", "root"),
    "abs": Function(np.abs, "abs", "keeps"),
    "arg": Function(np.angle, "arg", "drops"),
    "re": Function(np.real, "Re", "keeps"),
    "im": Function(np.imag, "Im", "keeps"),
    "conj": Function(np.conj, "conj", "keeps"),
    "exp": Function(lambda z: np.where(np.isinf(z), UNDEFINED, np.exp(z)), "exp", angle="imag"),
    "ln": Function(_exact_at_one(np.log), "ln"),
    "log10": Function(_exact_at_one(np.log10), "lg"),
    "sin": Function(_with_exact_zeros(np.sin), "sin", angle="real"),
    "cos": Function(_with_exact_zeros(np.cos), "cos", angle="real"),
    "tan": Function(_tan, "tg", angle="real"),
    "cot": Function(lambda z: divide(_ONE, _tan(z)), "cotg", angle="real"),
    "sinh": Function(_with_exact_zeros(np.sinh), "sinh", angle="imag"),
    "cosh": Function(_with_exact_zeros(np.cosh), "cosh", angle="imag"),
    "tanh": Function(_tanh, "tgh", angle="imag"),
    "coth": Function(lambda z: divide(_ONE, _tanh(z)), "cotgh", angle="imag"),
    "asin": Function(_exact_at_one(np.arcsin), "arcsin"),
    "acos": Function(_exact_at_one(np.arccos), "arccos"),
    "atan": Function(np.arctan, "arctg"),
    "acot": Function(lambda z: np.pi / 2 - np.arctan(z), "arccotg"),
    "asinh": Function(np.arcsinh, "arsinh"),
    "acosh": Function(_exact_at_one(np.arccosh), "arcosh"),
    "atanh": Function(_exact_at_one(np.arctanh), "artgh"),
    "floor": Function(_floor, "floor"),
    "ceil": Function(lambda z: -_floor(-z), "ceil"),
    "mod": Function(_mod, "mod", "keeps", operands=2),
    "min": Function(lambda a, b: np.minimum(a.real, b.real), "min", "keeps", operands=2),
    "max": Function(lambda a, b: np.maximum(a.real, b.real), "max", "keeps", operands=2),
}

# The spellings of Bulgarian textbooks and of NumPy. The parser turns them into the names above.
SPELLINGS = {
    "tg": "tan",
    "cotg": "cot",
    "tgh": "tanh",
    "cotgh": "coth",
    "arctg": "atan",
    "arccotg": "acot",
    "lg": "log10",
    "log": "ln",
    "Re": "re",
    "Im": "im",
    "real": "re",
    "imag": "im",
    "angle": "arg",
    "phase": "arg",
} | {f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")}
