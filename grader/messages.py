"""What sbornik says to the lecturer: English text that remembers how it was made, so that it can be translated."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Self

PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Message(str):
    """Message("has no part '{label}'", label=label). A value that is itself a Message is translated with it.

    The template is a literal and has its translation in `templates/messages/`. `+` and f-strings give plain text,
    which stays English: use `joined`, or another Message.
    """

    template: str
    values: Mapping[str, str]

    def __new__(cls, template: str, /, **values: object) -> Self:
        texts = {name: value if isinstance(value, Message) else str(value) for name, value in values.items()}
        message = super().__new__(cls, _filled(template, texts, str))
        message.template, message.values = template, texts
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), dict(self.values)

    def reworded(self, reword: Callable[[str], str]) -> str:
        """The text, with `reword` applied to this template and to those of the messages inside it."""
        return _filled(reword(self.template), self.values, lambda inner: inner.reworded(reword))

    def as_data(self) -> list[Any]:
        """For JSON; `from_data` is the way back."""
        values = {name: value.as_data() if isinstance(value, Message) else value for name, value in self.values.items()}
        return [self.template, values]

    @classmethod
    def from_data(cls, data: list[Any]) -> Self:
        template, values = data
        return cls(
            template, **{name: one if isinstance(one, str) else cls.from_data(one) for name, one in values.items()}
        )


def has_words(template: str) -> bool:
    """Whether it is more than values and punctuation."""
    return bool(re.search("[A-Za-z]", PLACEHOLDER.sub("", template)))


def _filled(template: str, values: Mapping[str, str], text_of: Callable[[Message], str]) -> str:
    def value(found: re.Match[str]) -> str:
        given = values.get(found[1], found[0])
        if not isinstance(given, Message):
            return given
        return text_of(given).rstrip(".") if template.startswith(".", found.end()) else text_of(given)

    return PLACEHOLDER.sub(value, template)


NOTHING = Message("")


def verbatim(text: object) -> Message:
    """Text that is in no language: a name, a path, what a user typed."""
    return text if isinstance(text, Message) else Message("{text}", text=text)


def joined(parts: Iterable[str], separator: str = " ") -> Message:
    """The parts that are not empty. Those that are plain text stay as they are in every language."""
    values = {f"part{index}": part for index, part in enumerate(parts) if part}
    template = separator.join(f"{{{name}}}" for name in values)
    return Message(template, **values)
