"""Text with maths in it, and how each medium writes it. An author's words are never taken for markup."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from html import escape

from grader.typeset.inline import inline_html
from grader.typeset.mathjax import to_latex
from grader.typeset.mathml import Math, row, text, to_mathml
from grader.typeset.plain import to_text


@dataclass(frozen=True)
class Styled:
    tag: str  # of HTML: b or i
    line: "Line"


Line = tuple[str | Math | Styled, ...]


@dataclass(frozen=True)
class Listing:
    items: tuple[Line, ...]
    is_numbered: bool


@dataclass(frozen=True)
class Grid:
    rows: tuple[tuple[Line, ...], ...]  # the first is the header


Block = Line | Listing | Grid
Paragraphs = tuple[Block, ...]

EQUALS = "\u00a0= "
_ZERO_WIDTH_SPACE = "\u200b"
_OPENING = re.compile(r"[(\[„]*$")
_CLOSING = re.compile(r"[.,;:!?)\]“…]*")
_MATHJAX_DELIMITER = re.compile(r"\\(?=[()\[\]a-z])|\$(?=\$)")


def joined(parts: Iterable[Line], separator: str) -> Line:
    return tuple(piece for part in parts for piece in (separator, *part))[1:]


def equal_forms(forms: Iterable[Math]) -> Line:
    """a = b, which a narrow column may break after the sign."""
    return joined(((form,) for form in forms), EQUALS)


@dataclass(frozen=True)
class Medium:
    words: Callable[[str], str]
    math: Callable[[Math], str]
    punctuated: Callable[[str, Math, str], str]  # maths that no line break parts from the marks on either side
    paragraph: str = "<p>{}</p>"
    table: str = '<table class="data">'

    @property
    def is_html(self) -> bool:
        return self.paragraph.startswith("<")

    def line(self, line: Line) -> str:
        written, words = [], ""
        pending = list(reversed(line))
        while pending:
            piece = pending.pop()
            if isinstance(piece, str):
                words += piece
                continue
            if isinstance(piece, Styled):
                written.append(self.words(words) + self._in(piece.tag, self.line(piece.line)))
                words = ""
                continue
            following = str(pending.pop()) if pending and isinstance(pending[-1], str) else ""
            before, after = _found(_OPENING.search(words[-3:])), _found(_CLOSING.match(following))
            written.append(self.words(words.removesuffix(before)))
            written.append(self.punctuated(before, piece, after) if before or after else self.math(piece))
            words = following.removeprefix(after)
        return "".join(written) + self.words(words)

    def paragraphs(self, paragraphs: Paragraphs) -> str:
        return "".join(map(self.block, paragraphs)).rstrip("\n")

    def block(self, block: Block) -> str:
        if isinstance(block, Listing):
            return self._listing([self.line(item) for item in block.items], block.is_numbered)
        if isinstance(block, Grid):
            return self._grid([[self.line(cell) for cell in row] for row in block.rows])
        return self.paragraph.format(self.line(block))

    def _listing(self, items: list[str], is_numbered: bool) -> str:
        if not self.is_html:
            return "".join(f"{f'{number}.' if is_numbered else '•'} {item}\n" for number, item in enumerate(items, 1))
        return self._in("ol" if is_numbered else "ul", "".join(self._in("li", item) for item in items))

    def _grid(self, rows: list[list[str]]) -> str:
        if not self.is_html:
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            return "".join(" | ".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in rows)
        cells = ("".join(self._in("td" if index else "th", cell) for cell in row) for index, row in enumerate(rows))
        return f"{self.table}<tbody>{''.join(self._in('tr', row) for row in cells)}</tbody></table>"

    def _in(self, tag: str, content: str) -> str:
        return f"<{tag}>{content}</{tag}>" if self.is_html else content


def _found(match: re.Match[str] | None) -> str:
    return match[0] if match else ""


def _escaped(words: str) -> str:
    return escape(words, quote=False)


def _print_words(words: str) -> str:
    """No run of words may end in a space: if only that overflows, WeasyPrint ends the line after the first word."""
    return _escaped(words) + _ZERO_WIDTH_SPACE * (words.endswith(" ") and " " in words[:-1])


def _print_punctuated(before: str, math: Math, after: str) -> str:
    html = inline_html(math)
    if "<svg" in html:  # a line may break on either side of a picture, so the marks go into it
        return inline_html(row(text(before), math, text(after)))
    return before + html + after


def _delimited_latex(math: Math) -> str:
    return rf"\({_escaped(to_latex(math))}\)"


def _hidden_from_mathjax(words: str) -> str:
    return _MATHJAX_DELIMITER.sub("\\g<0>\u2060", _escaped(words))


PRINT = Medium(_print_words, inline_html, _print_punctuated)
BROWSER = Medium(  # templates/maths.css has the class
    _escaped, to_mathml, lambda before, math, after: f'<span class="unbroken">{before}{to_mathml(math)}{after}</span>'
)
MATHJAX = Medium(
    _hidden_from_mathjax,
    _delimited_latex,
    lambda before, math, after: f'<span style="white-space:nowrap">{before}{_delimited_latex(math)}{after}</span>',
    table='<table border="1" cellpadding="6" style="border-collapse:collapse;text-align:center;margin-bottom:1em">',
)
PLAIN = Medium(str, to_text, lambda before, math, after: before + to_text(math) + after, "{}\n")
