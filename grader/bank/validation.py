"""Checking a YAML tree against a schema, with errors in a lecturer's terms."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import Annotated, Any, NamedTuple, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from grader.bank.refusals import refusal, said_of
from grader.errors import InputError, nearest, suggest
from grader.files.yaml_tree import Keys, YamlTree
from grader.messages import NOTHING, Message, verbatim

Model = TypeVar("Model", bound=BaseModel)


class Schema(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=True)


def plain_number(text: object) -> Fraction:
    if not isinstance(text, str) or not re.fullmatch(r"\+?(\d{1,9}([.,]\d{0,9})?|\.\d{1,9})([eE][-+]?\d)?", text):
        raise ValueError(Message("must be a number that is not negative, such as 2 or 0.5"))
    return Fraction(text.replace(",", "."))


def percentage(text: object) -> Fraction | None:
    """The share that '50 %' names; None for a text without the sign."""
    return plain_number(text[:-1].strip()) / 100 if isinstance(text, str) and text.endswith("%") else None


def _share(text: object) -> Fraction:
    share = percentage(text)
    share = plain_number(text) if share is None else share
    if share > 1:
        raise ValueError(Message("must be a share of the points, such as 0.5 or 50%"))
    return share


def listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


_NUMBER_OR_TEXT = WithJsonSchema({"type": ["number", "string"]})
Scalar = Annotated[str, _NUMBER_OR_TEXT]
Amount = Annotated[Fraction, PlainValidator(plain_number), _NUMBER_OR_TEXT]
Share = Annotated[Fraction, PlainValidator(_share), _NUMBER_OR_TEXT]
Texts = Annotated[tuple[Scalar, ...], BeforeValidator(listed, json_schema_input_type=list[Scalar] | Scalar)]


class SchemaFault(NamedTuple):
    error: InputError
    keys: Keys  # as far as the file has them
    missing: str  # the key that is missing there, if that is the fault
    is_unknown: bool  # the last of `keys`
    meant: str  # the key that an unknown one is likely to stand for


def validated(schema: type[Model], tree: YamlTree) -> Model:
    try:
        return schema.model_validate(without_empty_keys(tree.data))
    except ValidationError as failure:
        raise first_fault(failure, schema, tree).error from None


def first_fault(failure: ValidationError, schema: type[BaseModel], tree: YamlTree) -> SchemaFault:
    # A misspelt key is also a missing one, and the misspelling is the better clue.
    error = min(failure.errors(), key=lambda error: (error["type"] != "extra_forbidden", -len(error["loc"])))
    keys, last = _keys_in_file(error["loc"], tree), str(error["loc"][-1]) if error["loc"] else ""
    is_unknown = error["type"] == "extra_forbidden"
    meant = nearest(last, _keys_beside(error["loc"], schema)) if is_unknown and error["input"] is not None else ""
    missing = last if error["type"] == "missing" else ""
    return SchemaFault(tree.error(keys, *_explain(error, schema)), keys, missing, is_unknown, meant)


@contextmanager
def placed(tree: YamlTree, *keys: str | int) -> Iterator[None]:
    """Give the place of `keys` to an error that has none."""
    try:
        yield
    except InputError as error:
        raise (error if error.file else tree.error(keys, verbatim(error.fault), verbatim(error.remedy))) from None


def without_empty_keys(data: Any) -> Any:
    """`require:` with nothing after it means the default. Deeper down an empty key is a slip, and is reported."""
    return {key: value for key, value in data.items() if value is not None} if isinstance(data, dict) else data


def _keys_in_file(location: Keys, tree: YamlTree) -> Keys:
    """Pydantic's path without the names of union branches, which are not in the file."""
    keys: Keys = ()
    for key in location:
        if (*keys, key) in tree.lines:
            keys = (*keys, key)
    return keys


def _explain(error: ErrorDetails, schema: type[BaseModel]) -> tuple[Message, Message]:
    key, kind, value = str(error["loc"][-1]) if error["loc"] else "", error["type"], error["input"]
    if kind == "extra_forbidden":
        if value is None:
            return Message("unknown key '{key}'", key=key), Message(
                "If it is the rest of a text with a comma, put that text in single quotes."
            )
        return Message("unknown key '{key}'", key=key), suggest(key, _keys_beside(error["loc"], schema)) or Message(
            "Remove it."
        )
    if kind == "missing":
        return Message("the key '{key}' is missing", key=key), Message("Add '{key}: …'.", key=key)
    if value is None:
        return Message("is empty"), Message("Fill it in or remove it.")
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        return Message("must hold 'key: value' lines"), Message(
            "Check the indentation, and that a space follows each colon."
        )
    if kind == "string_type":
        return Message("must be one text or number"), Message(
            "Put it in single quotes if it starts with { or [ or contains ': '."
        )
    if kind in ("tuple_type", "list_type"):
        return Message("must be a list"), Message("Write it as [first, second].")
    fault = refusal(error)
    return (said_of(value, fault) if isinstance(value, str) and f"'{value}'" not in fault else fault), NOTHING


def _keys_beside(location: Keys, schema: type[BaseModel]) -> list[str]:
    """The keys that the schema allows where `location` ends."""
    whole = schema.model_json_schema()

    def branches(node: Any) -> list[dict[str, Any]]:
        if not isinstance(node, dict):
            return []
        if "$ref" in node:
            return branches(whole["$defs"][node["$ref"].rpartition("/")[2]])
        return [node, *(branch for one in node.get("anyOf", ()) for branch in branches(one))]

    nodes = branches(whole)
    for key in location[:-1]:
        inner = [
            node.get("items") if isinstance(key, int) else node.get("properties", {}).get(key) for node in nodes
        ] + [node.get("additionalProperties") for node in nodes]
        nodes = [branch for node in inner for branch in branches(node)] or nodes
    return list(dict.fromkeys(name for node in nodes for name in node.get("properties", ())))
