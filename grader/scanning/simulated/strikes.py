"""The ways in which a student crosses an answer out."""

from random import Random
from typing import Literal

import numpy as np

from grader.scanning.pixels import Pixels

Shape = Literal["line", "diagonal", "wave", "zigzag", "cross"]


def strike_paths(shape: Shape, length: float, share: float, chance: Random) -> list[Pixels]:
    """Over `share` of a text of that length, in the font's measure: a digit runs from y = 0 to 10."""
    start = chance.uniform(0, 1 - share) * length
    left, right = start - chance.uniform(0.5, 3), start + share * length + chance.uniform(0.5, 3)
    along = np.linspace(0, 1, 120)

    def stroke(first: float, last: float, swing: Pixels | float = 0) -> Pixels:
        bow = chance.uniform(-1, 1) * min(1, (right - left) / 25) * np.sin(np.pi * along)
        return np.column_stack([left + (right - left) * along, first + (last - first) * along + bow + swing])

    def slanting(rises: bool) -> Pixels:
        top, bottom = chance.uniform(-2, 2), chance.uniform(8, 12)
        return stroke(bottom, top) if rises else stroke(top, bottom)

    if shape == "cross":
        return [slanting(True), slanting(False)]
    if shape == "diagonal":
        return [slanting(chance.random() < 0.75)]
    turns = 2 * np.pi * (max(1.5, (right - left) / chance.uniform(5, 13)) * along + chance.random())
    swings = {
        "line": 0 * along,
        "wave": chance.uniform(1, 2.2) * np.sin(turns),
        "zigzag": chance.uniform(1.8, 3.6) * np.arcsin(np.sin(turns)),
    }
    return [stroke(chance.uniform(3.5, 6.5), chance.uniform(3.5, 6.5), swings[shape])]
