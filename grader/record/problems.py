"""The problems as issued, and the corrections made to them since."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from grader.bank.loading import load_earlier_problem, load_problem
from grader.bank.problem import Problem
from grader.files.yaml_tree import parse_yaml
from grader.messages import Message
from grader.record.database import Record, now

Kind = Literal["source", "formula", "tolerance", "dropped"]
# Ends each stored problem. In one without it, the unit h is the henry and C the second, as they were at its issue.
_UNITS_MARK = "\n# sbornik units 2\n"


class Correction(NamedTuple):
    kind: Kind
    step: str  # empty for a new source
    value: str  # for "dropped": "yes" or "no"


@dataclass(frozen=True)
class IssuedProblems:
    by_id: Mapping[str, Problem]  # with their corrections
    dropped: frozenset[tuple[str, str]]  # problem and step


def keep_problem(record: Record, problem: Problem) -> None:
    if not record.execute("SELECT 1 FROM problems WHERE id = ?", problem.id):
        record.execute("INSERT INTO problems VALUES (?, ?)", problem.id, problem.source.text + _UNITS_MARK)
        keep_pictures(record, problem)


def keep_pictures(record: Record, problem: Problem) -> None:
    kept = dict(_pictures(record)[problem.id])
    rows = [(problem.id, one.name, one.content) for one in problem.pictures if kept.get(one.name) != one.content]
    record.execute_many("INSERT INTO pictures VALUES (NULL, ?, ?, ?)", rows)


def _pictures(record: Record) -> dict[str, list[tuple[str, bytes]]]:
    """By problem, each name with its content."""
    found = defaultdict(list)
    query = (
        "SELECT problem, name, content FROM pictures WHERE id IN (SELECT max(id) FROM pictures GROUP BY problem, name)"
    )
    for problem_id, name, content in record.execute(query):
        found[problem_id].append((name, content))
    return found


def add_corrections(record: Record, problem_id: str, corrections: Iterable[Correction], reason: str) -> None:
    rows = [
        (now(), problem_id, one.step, one.kind, one.value + (_UNITS_MARK if one.kind == "source" else ""), reason)
        for one in corrections
    ]
    record.execute_many("INSERT INTO corrections VALUES (NULL, ?, ?, ?, ?, ?, ?)", rows)


def issued_problems(record: Record) -> IssuedProblems:
    corrections: dict[str, list[Correction]] = defaultdict(list)
    dropped = {}
    for problem_id, *fields in record.execute("SELECT problem, kind, step, value FROM corrections ORDER BY id"):
        correction = Correction(*fields)
        if correction.kind == "dropped":
            dropped[problem_id, correction.step] = correction.value == "yes"
        else:
            corrections[problem_id].append(correction)
    pictures = _pictures(record)
    by_id = {
        problem_id: _corrected(
            Message("{problem} as issued", problem=problem_id),
            source,
            tuple(corrections[problem_id]),
            tuple(pictures[problem_id]),
        )
        for problem_id, source in record.execute("SELECT id, source FROM problems")
    }
    return IssuedProblems(by_id, frozenset(part for part, is_dropped in dropped.items() if is_dropped))


@lru_cache(maxsize=512)
def _corrected(
    name: str, source: str, corrections: tuple[Correction, ...], pictures: tuple[tuple[str, bytes], ...]
) -> Problem:
    tree = parse_yaml(source.removesuffix(_UNITS_MARK), name)
    for kind, step, value in corrections:
        if kind == "source":
            source, tree = value, parse_yaml(value.removesuffix(_UNITS_MARK), name)
            continue
        keys = tree.data["steps"][step] = dict(tree.data["steps"][step])  # an alias may share the original
        if kind == "formula":
            keys["formula"] = value
            for key in ("also", "solve", "between"):  # they were routes to the old value
                keys.pop(key, None)
        else:
            old = keys.get("tolerance", [])
            kept = [
                text for text in ([old] if isinstance(old, str) else old) if text.endswith("%") != value.endswith("%")
            ]
            keys["tolerance"] = [*kept[-1:], value]
    load = load_problem if source.endswith(_UNITS_MARK) else load_earlier_problem
    return load(tree, dict(pictures).__getitem__)
