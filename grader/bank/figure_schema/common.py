"""Names, labels and the checks that circuits and plots share."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from grader.messages import Message
from grader.typeset.latex import from_latex

ENDS = ("open", "short")


def is_literal(label: str) -> bool:
    return len(label) > 2 and label[0] == label[-1] == "$"


def _name(text: str) -> str:
    if not text.isidentifier():
        raise ValueError(Message("'{text}' is not the name of a given or a step", text=text))
    return text


def _label(text: str) -> str:
    if is_literal(text):
        from_latex(text[1:-1])
    elif not text.isidentifier():
        raise ValueError(
            Message("'{text}' is neither the name of a given or a step nor LaTeX between $ signs", text=text)
        )
    return text


def _listed(value: Any) -> Any:
    return [] if value is None else [value] if isinstance(value, str) else value


ONE_OR_MORE = BeforeValidator(_listed, json_schema_input_type=str | list[str] | None)
Name = Annotated[str, AfterValidator(_name)]
Label = Annotated[str, AfterValidator(_label)]
LabelList = Annotated[tuple[Label, ...], Field(max_length=6), ONE_OR_MORE]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def _needs_one_of(self, *keys: str) -> None:
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise ValueError(
                Message("needs exactly one of {keys}", keys=quoted(keys))
                if len(keys) > 1
                else Message("needs {keys}", keys=quoted(keys))
            )

    def _allows_only(self, kind: str, keys: Iterable[str]) -> None:
        if strays := sorted(self.model_fields_set.difference(keys)):
            raise ValueError(Message("{keys} cannot go with '{kind}'", keys=quoted(strays), kind=kind))

    def _texts(self, keys: Iterable[str]) -> Iterator[str]:
        for key in keys:
            value = getattr(self, key)
            for item in value if isinstance(value, tuple) else (value,):
                if isinstance(item, Model):
                    yield from item._texts(type(item).model_fields)
                elif isinstance(item, str):
                    yield item


def names_among(labels: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(label for label in labels if label not in ENDS and not is_literal(label)))


def quoted(keys: Iterable[str]) -> str:
    return ", ".join(f"'{key}'" for key in keys)
