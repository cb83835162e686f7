"""From the chances in each slice to whole texts. A sign may span slices, and a slice of nothing parts two (CTC)."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from grader.scanning.handwriting.spelling import Spelling
from grader.scanning.pixels import Pixels

_BEAM = 12
_SIGNS_TRIED = 6
_NEGLIGIBLE = 3e-4
_NEVER = 1e-6  # the model is surer than it has reason to be


def likely_texts(chances: Pixels, spelling: Spelling) -> list[str]:
    """`chances` has a column for nothing, then one for each of the spelling's signs."""
    beam = {"": (1.0, 0.0)}  # the chance of each beginning, if the last slice was nothing and if it was a sign
    for row in chances:
        nothing = float(row[0]) + _NEVER
        likeliest = np.argsort(-row[1:])[:_SIGNS_TRIED]
        signs = [(spelling.signs[index], float(row[index + 1])) for index in likeliest if row[index + 1] > _NEGLIGIBLE]
        grown: defaultdict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for text, (ended, running) in beam.items():
            grown[text][0] += (ended + running) * nothing
            for sign, chance in signs:
                repeated = text.endswith(sign)
                if repeated:
                    grown[text][1] += running * chance
                if spelling.may_begin(text + sign):
                    grown[text + sign][1] += (ended if repeated else ended + running) * chance
        beam = {text: (both[0], both[1]) for text, both in sorted(grown.items(), key=lambda one: -sum(one[1]))[:_BEAM]}
    return list(beam)


def log_chances(chances: Pixels, spelling: Spelling, texts: Sequence[str]) -> Pixels:
    """Of each text, summed over all the ways to lay it along the slices."""
    columns = np.zeros((len(texts), 2 * max(map(len, texts)) + 1), int)
    for row, text in enumerate(texts):
        columns[row, 1 : 2 * len(text) : 2] = [spelling.signs.index(sign) + 1 for sign in text]
    may_skip = columns[:, 2:] != columns[:, :-2]
    reached = np.zeros(columns.shape)
    reached[:, 0] = 1
    for chance in chances.astype(float) + _NEVER:
        moved = reached.copy()
        moved[:, 1:] += reached[:, :-1]
        moved[:, 2:] += reached[:, :-2] * may_skip
        reached = moved * chance[columns]
    rows, ends = np.arange(len(texts)), 2 * np.array([len(text) for text in texts])
    return np.asarray(np.log(reached[rows, ends] + reached[rows, ends - 1] + 1e-300))
