"""Changing values in a YAML file that people also edit, leaving its comments and layout as they are."""

import io
from collections.abc import Callable, Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import SingleQuotedScalarString

from grader.errors import InputError
from grader.files.yaml_tree import YamlTree, parse_yaml
from grader.messages import Message


class _AllText(VersionedResolver):
    """As in yaml_tree, a scalar stays the text that was typed."""

    @property
    def versioned_resolver(self) -> Any:
        kept = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")
        rules = super().versioned_resolver
        return {start: [rule for rule in own if rule[0] in kept] for start, own in rules.items()}


def edited(tree: YamlTree, change: Callable[[Any], None]) -> YamlTree:
    """The file after `change` has worked on its top mapping."""
    yaml, text = YAML(), io.StringIO()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AllText, True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    try:
        data = yaml.load(tree.text) if tree.data else CommentedMap()
    except YAMLError:
        remedy = Message("Change it in a text editor.")
        raise InputError(Message("is laid out in a way that cannot be edited here"), tree.file, remedy=remedy) from None
    change(data)
    yaml.dump(data, text)
    return parse_yaml(text.getvalue() if tree.data else f"{tree.text.rstrip()}\n{text.getvalue()}".lstrip(), tree.file)


def assign(mapping: Any, values: Mapping[str, object]) -> None:
    """An empty value removes its key. One that is already there is not touched."""
    for key, value in values.items():
        if value in (None, "", [], {}):
            mapping.pop(key, None)
        elif mapping.get(key) != value:
            mapping[key] = SingleQuotedScalarString(value) if value in ("null", "Null", "NULL", "~", "<<") else value


def on_one_line(value: Any) -> Any:
    """A list or mapping to be written in brackets."""
    node = CommentedSeq(value) if isinstance(value, list) else CommentedMap(value)
    node.fa.set_flow_style()
    return node
