"""What to say of a file that the YAML parser refuses."""

import re

import yaml

from grader.errors import InputError
from grader.messages import NOTHING, Message, joined

QUOTING = Message(
    "Check the indentation (spaces, not tabs). Put single quotes round text that contains ': ' or a backslash "
    "or starts with '{', and inside { } or [ ] round text with a comma."
)
# The parser's own words for the faults that authors meet. Any other has no translation, and is left out.
_KNOWN = (
    Message("mapping values are not allowed in this context"),
    Message("did not find expected key"),
    Message("did not find expected ',' or '}'"),
    Message("did not find expected ',' or ']'"),
    Message("did not find expected '-' indicator"),
    Message("did not find expected node content"),
    Message("could not find expected ':'"),
    Message("found character that cannot start any token"),
    Message("found unexpected end of stream"),
    Message("found unknown escape character"),
)


def at_line(number: int) -> Message:
    return Message("line {number}", number=number)


def syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    mark = error.problem_mark or error.context_mark
    place = at_line(mark.line + 1) if mark else NOTHING
    remedy = joined((QUOTING, Message("Look also at the lines above.")))
    if tab := re.search(r"(?m)^ *\t", text):
        place, remedy = at_line(text.count("\n", 0, tab.end()) + 1), Message("Indent with spaces in place of tabs.")
    reason = next((known for known in _KNOWN if known == error.problem), None)
    fault = Message("is not valid YAML ({reason})", reason=reason) if reason else Message("is not valid YAML")
    return InputError(fault, file, place, remedy)
