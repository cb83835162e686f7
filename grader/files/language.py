"""The language of what is printed at a terminal."""

from contextvars import ContextVar
from enum import StrEnum


class Language(StrEnum):
    ENGLISH = "en"
    BULGARIAN = "bg"


chosen = ContextVar("language", default=Language.ENGLISH)


def is_bulgarian() -> bool:
    return chosen.get() is Language.BULGARIAN


def spoken(text: str) -> str:
    """A Message in the chosen language; other text as it is."""
    if not is_bulgarian():
        return text
    from grader.files.translation import translated

    return translated(text, "terminal")
