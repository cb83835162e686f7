"""The Bulgarian phrases of `templates/wording/`, which a course may reword one by one."""

from functools import cache
from typing import Any

from grader.files.course import Course
from grader.files.yaml_tree import read_yaml
from grader.messages import Message


@cache
def wording(course: Course, area: str) -> dict[str, Any]:
    """The phrases of `templates/wording/<area>.yaml`."""
    phrases: dict[str, Any] = {}
    for path in course.layers(f"templates/wording/{area}.yaml"):
        tree = read_yaml(path)
        if not isinstance(tree.data, dict):
            raise tree.error(
                (), Message("must list phrases as 'name: text'"), Message("Copy the layout of the bundled file.")
            )
        phrases = _merged(phrases, tree.data)
    return phrases


def _merged(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    return base | {
        name: _merged(base[name], value) if isinstance(value, dict) and isinstance(base.get(name), dict) else value
        for name, value in changes.items()
    }


def fill(phrase: str, **values: object) -> str:
    """Put values in place of `{name}`. Unlike str.format, a reworded phrase cannot reach into objects."""
    head, *pieces = phrase.split("{")
    for piece in pieces:
        name, brace, rest = piece.partition("}")
        head += f"{values[name]}{rest}" if brace and name in values else "{" + piece
    return head
