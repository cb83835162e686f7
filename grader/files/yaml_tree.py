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
from grader.files.yaml_faults import QUOTING, at_line, syntax_error
from grader.messages import NOTHING, Message, joined

MOST_BYTES = 128 * 1024
MOST_DEPTH = 20
MOST_VALUES = 10_000  # counted with aliases expanded
Keys = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass
class YamlTree:
    file: str
    text: str
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)

    def error(
        self, keys: Sequence[str | int], fault: Message, remedy: Message = NOTHING, lines_down: int = 0
    ) -> InputError:
        """An error placed at the line of `keys`, or of the nearest enclosing key that the file has."""
        known = tuple(keys)
        while known and known not in self.lines:
            known = known[:-1]
        place = at_line(self.lines.get(known, 1) + lines_down)
        path = ".".join(key for key in known if isinstance(key, str))
        return InputError(fault, self.file, joined((place, f"({path})" if path else "")), remedy)


def read_yaml(path: Path) -> YamlTree:
    return parse_yaml(read_text(path, MOST_BYTES), str(path))


def parse_yaml(text: str, file: str) -> YamlTree:
    tree = YamlTree(file, text)
    try:
        _Builder(tree).build()
    except yaml.MarkedYAMLError as error:
        raise syntax_error(error, text, file) from None
    except yaml.YAMLError:
        raise InputError(
            Message("holds control characters"), file, remedy=Message("Save it as plain UTF-8 text.")
        ) from None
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
                    raise self._error(
                        event, Message("a second document starts here"), Message("Keep each in a file of its own.")
                    )
                self.tree.data = self.tree.data if data is None else data

    def _value(self, event: Any, keys: Keys) -> Any:
        self.tree.lines.setdefault(keys, event.start_mark.line + 1)
        if len(keys) > MOST_DEPTH:
            raise self._error(
                event,
                Message("is nested deeper than the limit of {depth} levels", depth=MOST_DEPTH),
                Message("Flatten it."),
            )
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(
                    event, Message("the alias *{name} refers to nothing above it", name=event.anchor), QUOTING
                )
            value, size = self.anchors[event.anchor]
            self._count(event, size)
            return value
        if event.tag:
            raise self._error(
                event,
                Message("YAML tags (a word that starts with '!') are not allowed"),
                Message("Remove or quote it."),
            )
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
                raise self._error(key, Message("a key must be a plain word"), QUOTING)
            name = str(key.value)
            if name in mapping:
                raise self._error(
                    key, Message("'{name}' appears twice", name=name), Message("Remove or rename one of them.")
                )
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
                remedy = Message(
                    "For one number write {number} or '{typed}' in quotes; for two, put a space after the comma.",
                    number=typed.replace(",", "."),
                    typed=typed,
                )
                raise self._error(
                    event, Message("the comma in {typed} could be a decimal comma or a separator", typed=typed), remedy
                )
            previous = event
            yield event

    def _count(self, event: Any, values: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            fault = Message(
                "holds more than the limit of {most} values, counting what aliases repeat", most=MOST_VALUES
            )
            raise self._error(event, fault, Message("Shorten it."))

    def _error(self, event: Any, fault: Message, remedy: Message) -> InputError:
        return InputError(fault, self.tree.file, at_line(event.start_mark.line + 1), remedy)


def _with_plain_spaces(text: str) -> str:
    """Text pasted from Word or a web page has no-break spaces where YAML needs plain ones."""
    return re.sub("(?m)(?:^|(?<=[:,-]))[ \u00a0]+", lambda spaces: " " * len(spaces[0]), text)


def _split_at_comma(left: Any, right: Any) -> bool:
    """Whether two bare scalars are digits joined by a comma alone, as in `[1,5]`."""
    if not all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (left, right)):
        return False
    touching = (left.end_mark.line, left.end_mark.column + 1) == (right.start_mark.line, right.start_mark.column)
    return bool(touching and re.search(r"(?<![\w.])j?\d+$", left.value) and re.match(r"\d+(?![.\d])", right.value))
