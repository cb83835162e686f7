"""Messages in Bulgarian, from `templates/messages/`."""

from functools import cache
from typing import Literal

import yaml

from grader.files.course import BUNDLED
from grader.messages import Message

Medium = Literal["terminal", "browser"]
CATALOGUES = BUNDLED / "templates" / "messages"


def translated(text: str, medium: Medium = "browser") -> str:
    """Plain text, such as a notice kept by an old record, is returned as it is."""
    if not isinstance(text, Message):
        return text
    phrases = translations(medium)
    return text.reworded(lambda template: phrases.get(template, template))


@cache
def translations(medium: Medium) -> dict[str, str]:
    """By English template. Where a terminal's text says what to type, the browser has its own on what to press."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    entries = (entry for path in sorted(CATALOGUES.glob("*.yaml")) for entry in yaml.load(path.read_bytes(), loader))
    return {entry["en"]: entry.get(medium, entry["bg"]) for entry in entries}
