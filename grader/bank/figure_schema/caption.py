"""A plot's caption: words, LaTeX between $ signs, and {{ name }}."""

import re
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field

from grader.bank.validation import Scalar
from grader.messages import Message
from grader.typeset.latex import from_latex
from grader.typeset.mathml import Math

MOST_CHARACTERS = 300
_PIECE = re.compile(r"(?<!\\)\$([^$]+)\$|\{\{\s*(\w+)\s*\}\}")


class Mention(NamedTuple):
    name: str


def caption_pieces(caption: str) -> list[str | Math | Mention]:
    pieces: list[str | Math | Mention] = []
    parts = _PIECE.split(caption)
    for words, latex, name in zip(parts[::3], [*parts[1::3], None], [*parts[2::3], None], strict=True):
        if re.search(r"\{\{|\{%|(?<!\\)\$", words) or re.search(r"\{\{\s*[\w.]+\s*\}\}|\{%", latex or ""):
            raise ValueError(Message("may hold only words, LaTeX between two $ signs, and {{ name }} outside them"))
        pieces.append(words.replace("\\$", "$"))
        if latex or name:
            pieces.append(from_latex(latex) if latex else Mention(name or ""))
    return pieces


def _printable(caption: str) -> str:
    caption_pieces(caption)
    return caption


Caption = Annotated[Scalar, Field(max_length=MOST_CHARACTERS), AfterValidator(_printable)]
