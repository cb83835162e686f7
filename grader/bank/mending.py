"""A problem file's keys, with each that breaks the schema reported and set aside, so that the rest can be read."""

from copy import deepcopy
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from grader.bank.faults import MOST_FAULTS, Faults
from grader.bank.problem_schema import ProblemSchema
from grader.bank.validation import SchemaFault, first_fault, without_empty_keys
from grader.files.yaml_tree import YamlTree

_STAND_INS = {"given": {"value": "1"}, "steps": {"formula": "1", "ask": "?"}}
_REQUIRED = ("id", "title", "statement")
_GIVES_VALUE = ("formula", "solve", "manual", "value", "choice", "from", "to", "re", "im", "abs", "arg")


def mended(tree: YamlTree, faults: Faults) -> ProblemSchema | None:
    """None where too little is left."""
    data = without_empty_keys(tree.data)
    for _ in range(MOST_FAULTS):
        try:
            return ProblemSchema.model_validate(data)
        except ValidationError as failure:
            fault = first_fault(failure, ProblemSchema, tree)
            faults.add(fault.error)
            data = deepcopy(data)
            if not isinstance(data, dict) or not _set_aside(data, fault):
                break
            if fault.meant:
                tree = replace(tree, lines=tree.lines | _renamed_lines(tree, fault))
    return None


def _renamed_lines(tree: YamlTree, fault: SchemaFault) -> dict[Any, int]:
    *above, _ = fault.keys
    depth = len(fault.keys)
    return {
        (*above, fault.meant, *keys[depth:]): line for keys, line in tree.lines.items() if keys[:depth] == fault.keys
    }


def _set_aside(data: dict[str, Any], fault: SchemaFault) -> bool:
    """Whether anything could be done."""
    keys = fault.keys or (fault.missing,)
    if fault.is_unknown and isinstance(holder := _at(data, keys[:-1]), dict) and keys[-1] in holder:
        value = holder.pop(keys[-1])
        if fault.meant:
            holder.setdefault(fault.meant, value)
    elif keys[0] in _STAND_INS:
        if len(keys) == 1 or not isinstance(entries := data.get(str(keys[0])), dict):
            return False
        entry = entries.get(keys[1])
        if len(keys) > 2 and isinstance(entry, dict) and keys[2] in entry and keys[2] not in _GIVES_VALUE:
            del entry[keys[2]]
        else:
            entries[keys[1]] = _STAND_INS[str(keys[0])]
    elif keys[0] in _REQUIRED:
        data[str(keys[0])] = "x"
    else:
        return data.pop(str(keys[0]), None) is not None
    return True


def _at(data: Any, keys: tuple[str | int, ...]) -> Any:
    try:
        for key in keys:
            data = data[key]
    except (LookupError, TypeError):
        return None
    return data
