"""The sets of values that a given is drawn from. Each numbers its members, which are in SI units."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.formulas.arithmetic import Values, as_values, denoise
from grader.quantities.unit import Unit

Indices = NDArray[np.int64]


@dataclass(frozen=True)
class Listed:
    values: tuple[complex, ...]

    @property
    def size(self) -> int:
        return len(self.values)

    def at(self, indices: Indices) -> Values:
        return as_values(self.values)[indices]


@dataclass(frozen=True)
class Grid:
    """first, first + step, … in whole multiples of `quantum`, so that no sum drifts off a tidy number."""

    first: int
    step: int
    size: int
    quantum: float

    def at(self, indices: Indices) -> Values:
        return as_values((self.first + self.step * indices) * self.quantum)


@dataclass(frozen=True)
class Pair:
    """Real and imaginary parts, or modulus and angle."""

    first: Listed | Grid
    second: Listed | Grid
    polar: bool

    @property
    def size(self) -> int:
        return self.first.size * self.second.size

    def at(self, indices: Indices) -> Values:
        first, second = self.first.at(indices // self.second.size), self.second.at(indices % self.second.size)
        return denoise(first * np.exp(1j * second)) if self.polar else first + 1j * second


@dataclass(frozen=True)
class Levels:
    """Powers that are evenly spaced in dBm or dBW."""

    numbers: Grid
    unit: Unit

    @property
    def size(self) -> int:
        return self.numbers.size

    def at(self, indices: Indices) -> Values:
        return as_values(10 ** (self.numbers.at(indices).real / 10) * self.unit.scale)


Domain = Listed | Grid | Pair | Levels
