"""Adding snippets and pictures to a problem's text, each at its place. The other lines stay as they were typed."""

import re
from collections.abc import Mapping
from itertools import count
from textwrap import indent
from typing import Any

import yaml

from grader.errors import InputError
from grader.files.wording import fill
from grader.files.yaml_tree import Keys, YamlTree, parse_yaml
from grader.messages import Message

_STEP = "  "
_ALONE = re.compile(r"[^:]*:\s*(#.*)?")  # a key with its value on the lines below


def with_snippet(text: str, pieces: Mapping[str, str], line: int = 0) -> str:
    """Each of `pieces` goes under its key, and `mistakes` to the step at `line`. Their {n} makes names new."""
    tree = _tree(text)
    if "circuit" in pieces and tree.data.get("circuit"):
        raise InputError(Message("the problem already has a circuit"), remedy=Message("Edit it, or delete it first."))
    names = re.findall(r"[\w-]*\{n\}", " ".join(pieces.values()))
    words = set(re.findall(r"[\w-]+", text))
    number = next(n for n in count(1) if words.isdisjoint(fill(name, n=n) for name in names))
    step = _step_at(tree, line) if "mistakes" in pieces else ""
    for key, piece in pieces.items():
        addition = fill(piece, n=number, step=step).strip("\n")
        if key == "statement":
            text = _with_sentence(text, addition)
        else:
            text = _added(text, ("steps", step, key) if key == "mistakes" else (key,), addition)
    return _tree(text).text


def with_picture(text: str, name: str, namesake: re.Pattern[str]) -> str:
    """`name` takes the place of a listed `namesake`, or joins the list."""
    tree = _tree(text)
    listed = tree.data.get("images") or []
    for image in listed if isinstance(listed, list) else [listed]:
        file = image.get("file") if isinstance(image, dict) else image
        if isinstance(file, str) and namesake.fullmatch(file):
            lines, start = text.split("\n"), tree.lines["images",] - 1
            rest = re.sub(rf"(?<![\w/+-]){re.escape(file)}", name, "\n".join(lines[start:]), count=1)
            return "\n".join([*lines[:start], rest])
    return _tree(_added(text, ("images",), f"- {name}")).text


def _tree(text: str) -> YamlTree:
    try:
        tree = parse_yaml(text, "")
    except InputError:
        raise _no_place() from None
    if not isinstance(tree.data, dict):
        raise _no_place()
    return tree


def _no_place() -> InputError:
    fault = Message("no place for it was found in the text")
    return InputError(fault, remedy=Message("Mend the faults first, and write each key on a line of its own."))


def _step_at(tree: YamlTree, line: int) -> str:
    """Of those with a number to find, the one that `line` is in or after; or else the last."""
    steps = tree.data.get("steps")
    numeric = [
        name
        for name, step in (steps.items() if isinstance(steps, dict) else ())
        if isinstance(step, dict) and "ask" in step and step.keys().isdisjoint(("options", "manual"))
    ]
    if not numeric:
        raise InputError(Message("no step asks for a number yet"), remedy=Message("Add one first."))
    return str(([name for name in numeric if tree.lines.get(("steps", name), 0) <= line] or numeric)[-1])


def _added(text: str, keys: Keys, addition: str) -> str:
    """As the last item under `keys`, which is made if it is missing."""
    for depth in range(1, len(keys) + 1):
        text = _unfolded(text, keys[:depth])
    places, lines = _tree(text).lines, text.rstrip("\n").split("\n")
    if keys not in places:
        whole = f"{keys[-1]}:\n{indent(addition, _STEP)}"
        if len(keys) > 1:
            return _added(text, keys[:-1], whole)
        return _spliced(lines, at := places.get(("steps",), len(lines) + 1) - 1, at, whole)
    start = places[keys] - 1
    end = _end_of(lines, start)
    return _spliced(lines, end, end, indent(addition, _inner_margin(lines[start:end])))


def _unfolded(text: str, keys: Keys) -> str:
    """`key: {a: 1, b: 2}` or `key: [a, b]`, with a line for each item."""
    lines, number = text.rstrip("\n").split("\n"), _tree(text).lines.get(keys, 0)
    if not number or _ALONE.fullmatch(line := lines[number - 1]):
        return text
    try:
        pair: Any = yaml.compose(line, yaml.SafeLoader)
        [(_, value)] = pair.value
    except (yaml.YAMLError, ValueError, TypeError):
        raise _no_place() from None

    def typed(first: Any, last: Any) -> str:
        return line[first.start_mark.index : last.end_mark.index]

    if isinstance(value, yaml.MappingNode):
        items = [typed(*pair) for pair in value.value]
    else:
        items = [
            f"- {typed(item, item)}" for item in (value.value if isinstance(value, yaml.SequenceNode) else [value])
        ]
    head = line[: value.start_mark.index].rstrip() + line[value.end_mark.index :]
    return _spliced(lines, number - 1, number, "\n".join([head, *(_margin(line) + _STEP + item for item in items)]))


def _with_sentence(text: str, addition: str) -> str:
    """A statement becomes a `|` block if the addition's lines must stay apart, or if it is no block yet."""
    tree, lines = _tree(text), text.rstrip("\n").split("\n")
    if not isinstance(statement := tree.data.get("statement"), str):
        raise _no_place()
    start = tree.lines["statement",] - 1
    end, style = _end_of(lines, start), lines[start].partition(":")[2].strip()[:1]
    if style == "|" or (style == ">" and "\n" not in addition):
        return _spliced(lines, end, end, indent(addition, _inner_margin(lines[start:end])))
    comment = re.search(r"\s+#[^'\"]*$", lines[start])
    whole = indent(f"{statement.strip()}\n{addition}", _STEP)
    return _spliced(lines, start, end, f"statement: |{comment[0] if comment else ''}\n{whole}")


def _end_of(lines: list[str], start: int) -> int:
    """Past the last line that belongs to the key at `start`. A list may stand at its key's own margin."""
    end, depth = start + 1, len(_margin(lines[start]))
    for index, line in enumerate(lines[end:], end):
        if _says_something(line):
            if len(_margin(line)) <= depth and not line.startswith("- ", depth):
                break
            end = index + 1
    return end


def _inner_margin(block: list[str]) -> str:
    return next((_margin(line) for line in block[1:] if _says_something(line)), _margin(block[0]) + _STEP)


def _says_something(line: str) -> bool:
    return line.strip()[:1] not in ("", "#")


def _margin(line: str) -> str:
    return " " * (len(line) - len(line.lstrip()))


def _spliced(lines: list[str], start: int, end: int, middle: str) -> str:
    return "\n".join([*lines[:start], middle, *lines[end:]]) + "\n"
