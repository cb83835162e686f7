"""Arrays in which each student has any number of rows. A column of students' indices, sorted, says whose a row is."""

import numpy as np
from numpy.typing import NDArray

from grader.formulas.arithmetic import Flags

Integers = NDArray[np.int64]


def places(student: Integers) -> Integers:
    """Each row's place among the rows of its student: [0, 0, 0, 2, 2] gives [0, 1, 2, 0, 1]."""
    return np.asarray(np.arange(len(student)) - np.searchsorted(student, student))


def pairs(left: Integers, right: Integers, count: int) -> tuple[Integers, Integers]:
    """The indices of every pair of rows of one student: [0, 1] and [0, 0, 1] give [0, 0, 1] and [0, 1, 2]."""
    sizes = np.bincount(right, minlength=count)
    left_rows = np.repeat(np.arange(len(left)), sizes[left])
    first_right_row = (np.cumsum(sizes) - sizes)[left[left_rows]]
    return left_rows, first_right_row + places(left_rows)


def in_any_row(student: Integers, flags: Flags, count: int) -> Flags:
    """From rows × columns to students × columns."""
    rows, columns = np.nonzero(flags)
    result = np.zeros((count, flags.shape[1]), bool)
    result[student[rows], columns] = True
    return result
