"""Randomness from a hash, so that a draw depends on nothing but the secret and what it is for."""

import hashlib
import json
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from grader.bank.problem import Problem
from grader.variants.solving import Table, solve, with_computed_givens


def secret_of_seed(seed: int) -> str:
    return f"seed {seed}"


def random_bytes(length: int, *purpose: str | int) -> bytes:
    return hashlib.shake_256(json.dumps(purpose).encode()).digest(length)


def shuffled(items: Iterable[str], *purpose: str | int) -> list[str]:
    return sorted(items, key=lambda item: random_bytes(8, *purpose, item))


def random_indices(problem: Problem, count: int, *purpose: str | int) -> NDArray[np.int64]:
    """For `count` draws, a row with each drawn given's place in its domain."""
    sizes = np.array([given.domain.size for given in problem.given.values() if given.domain], np.uint64)
    words = np.frombuffer(random_bytes(8 * count * len(sizes), *purpose), "<u8").reshape(count, len(sizes))
    return np.asarray(words % sizes, np.int64)


def drawn_at(problem: Problem, indices: NDArray[np.int64]) -> Table:
    domains = {name: given.domain for name, given in problem.given.items() if given.domain}
    return {name: domain.at(indices[:, column]) for column, (name, domain) in enumerate(domains.items())}


def solved_at(problem: Problem, indices: NDArray[np.int64]) -> Table:
    count = len(indices)
    return solve(problem, with_computed_givens(problem, drawn_at(problem, indices), count), count)


def sample(problem: Problem, count: int) -> Table:
    """`count` solved draws, unfiltered, and always the same for a problem."""
    return solved_at(problem, random_indices(problem, count, "sample", problem.id))
