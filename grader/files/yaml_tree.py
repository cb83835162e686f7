"""YAML as nested dicts, lists and texts that remember their lines.

Every scalar stays the text that was typed, because YAML's own guesses turn `no` into false, `012` into 10 and
`1:30` into 90. The schema that receives the tree decides what is a number.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from grader.errors import InputError
from grader.files.text import read_text

MOST_BYTES = 128 * 1024
MOST_DEPTH = 20
MOST_VALUES = 10_000  # counted with aliases expanded
Keys = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_QUOTING = (
    "Check the indentation (spaces, not tabs). Put single quotes round text that contains ': ' or a backslash "
    "or starts with '{', and inside { } or [ ] round text with a comma."
)


@dataclass
class YamlTree:
    file: str
    text: str
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)

    def error(self, keys: Sequence[str | int], fault: str, remedy: str = "", lines_down: int = 0) -> InputError:
        """An error placed at the line of `keys`, or of the nearest enclosing key that the file has."""
        known = tuple(keys)
        while known and known not in self.lines:
            known = known[:-1]
        place = f"line {self.lines.get(known, 1) + lines_down}"
        path = ".".join(key for key in known if isinstance(key, str))
        return InputError(fault, self.file, f"{place} ({path})" if path else place, remedy)


def read_yaml(path: Path) -> YamlTree:
    return parse_yaml(read_text(path, MOST_BYTES), str(path))


def parse_yaml(text: str, file: str) -> YamlTree:
    tree = YamlTree(file, text)
    try:
        _Builder(tree).build()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = f"line {mark.line + 1}" if mark else ""
        remedy = _QUOTING + " Look also at the lines above."
        if tab := re.search(r"(?m)^ *\t", text):
            place, remedy = f"line {text.count(chr(10), 0, tab.end()) + 1}", "Indent with spaces in place of tabs."
        raise InputError(f"is not valid YAML ({error.problem})", file, place, remedy) from None
    except yaml.YAMLError:
        raise InputError("holds control characters", file, remedy="Save it as plain UTF-8 text.") from None
    return tree


class _Builder:
    """Builds from the parser's events, so limits apply before anything large exists."""

    def __init__(self, tree: YamlTree) -> None:
        self.tree = tree
        self.events: Iterator[Any] = yaml.parse(_with_plain_spaces(tree.text), Loader=_LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0

    def build(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                data = self._value(event, ())
                if self.tree.data is not None and data is not None:
                    raise self._error(event, "a second document starts here", "Keep each in a file of its own.")
                self.tree.data = self.tree.data if data is None else data

    def _value(self, event: Any, keys: Keys) -> Any:
        self.tree.lines.setdefault(keys, event.start_mark.line + 1)
        if len(keys) > MOST_DEPTH:
            raise self._error(event, f"is nested deeper than the limit of {MOST_DEPTH} levels", "Flatten it.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(event, f"the alias *{event.anchor} refers to nothing above it", _QUOTING)
            value, size = self.anchors[event.anchor]
            self._count(event, size)
            return value
        if event.tag:
            raise self._error(event, "YAML tags (a word that starts with '!') are not allowed", "Remove or quote it.")
        before = self.values
        self._count(event, 1)
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style or event.value not in ("", "~", "null") else None
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(item, (*keys, index)) for index, item in enumerate(self._items(event))]
        else:
            value = self._mapping(event, keys)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def _mapping(self, start: Any, keys: Keys) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        items = self._items(start)
        for key in items:
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(key, "a key must be a plain word", _QUOTING)
            name = str(key.value)
            if name in mapping:
                raise self._error(key, f"'{name}' appears twice", "Remove or rename one of them.")
            self.tree.lines[(*keys, name)] = key.start_mark.line + 1  # type: ignore[union-attr]
            value = self._value(next(items), (*keys, name))
            if name == "<<" and isinstance(value, dict):
                merged |= value
            else:
                mapping[name] = value
        return merged | mapping

    def _items(self, start: Any) -> Iterator[Any]:
        previous: Any = None
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            if start.flow_style and _split_at_comma(previous, event):
                typed = f"{previous.value},{event.value}"
                remedy = (
                    f"For one number write {typed.replace(',', '.')} or '{typed}' in quotes; "
                    "for two, put a space after the comma."
                )
                raise self._error(event, f"the comma in {typed} could be a decimal comma or a separator", remedy)
            previous = event
            yield event

    def _count(self, event: Any, values: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            fault = f"holds more than the limit of {MOST_VALUES} values, counting what aliases repeat"
            raise self._error(event, fault, "Shorten it.")

    def _error(self, event: Any, fault: str, remedy: str) -> InputError:
        return InputError(fault, self.tree.file, f"line {event.start_mark.line + 1}", remedy)


def _with_plain_spaces(text: str) -> str:
    """Text pasted from Word or a web page has no-break spaces where YAML needs plain ones."""
    return re.sub("(?m)(?:^|(?<=[:,-]))[ \u00a0]+", lambda spaces: " " * len(spaces[0]), text)


def _split_at_comma(left: Any, right: Any) -> bool:
    """Whether two bare scalars are digits joined by a comma alone, as in `[1,5]`."""
    if not all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (left, right)):
        return False
    touching = (left.end_mark.line, left.end_mark.column + 1) == (right.start_mark.line, right.start_mark.column)
    return bool(touching and re.search(r"(?<![\w.])j?\d+$", left.value) and re.match(r"\d+(?![.\d])", right.value))
