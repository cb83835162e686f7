"""Why a schema refused a value, in sentences of our own: pydantic's cannot be translated."""

import re

from pydantic_core import ErrorDetails

from grader.messages import Message, joined, verbatim


def refusal(error: ErrorDetails) -> Message:
    """To be said after the value or its key."""
    facts = error.get("ctx", {})
    match error["type"]:
        case "value_error":
            return reason_of(facts["error"])
        case "literal_error" | "enum":
            *others, last = re.split(", | or ", facts["expected"])
            choices = Message("{others} or {last}", others=joined(others, ", "), last=last) if others else last
            return Message("must be {choices}", choices=choices)
        case "too_long":
            return Message("holds more than the limit of {most} entries", most=facts["max_length"])
        case "too_short":
            return Message("has too few entries: it needs at least {least}", least=facts["min_length"])
        case "string_too_long":
            return Message("is longer than the limit of {most} characters", most=facts["max_length"])
        case "string_too_short":
            return Message("has too few characters: it needs at least {least}", least=facts["min_length"])
        case "greater_than_equal":
            return Message("must be greater than or equal to {least}", least=facts["ge"])
        case "greater_than":
            return Message("must be greater than {least}", least=facts["gt"])
        case "less_than_equal":
            return Message("must be less than or equal to {most}", most=facts["le"])
        case "less_than":
            return Message("must be less than {most}", most=facts["lt"])
        case kind if kind.startswith("int_"):
            return Message("must be a whole number")
        case kind if kind.startswith(("float_", "finite_")):
            return Message("must be a number")
        case kind if kind.startswith("bool_"):
            return Message("must be true or false")
    return Message("is not a value that this key can take")


def reason_of(error: ValueError) -> Message:
    """The message that a validator raised."""
    return verbatim(error.args[0] if len(error.args) == 1 else error)


def said_of(value: str, fault: Message) -> Message:
    return Message("'{value}' {fault}", value=value, fault=fault)
