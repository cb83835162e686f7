"""Markup in an author's texts that would be printed as it is written."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.bank.problem import Problem
from grader.bank.prose import Prose
from grader.checking.findings import Finding
from grader.errors import InputError
from grader.messages import Message
from grader.presentation.texts import check_every_branch, printed_words


class _Raw(NamedTuple):
    pattern: str
    remedy: Message
    is_fault: bool = True


_EMPHASIS = Message("For emphasis write **bold** or *italic*, closed on the same line; for the sign itself, \\*.")
_BLOCKS = Message("Lists and tables work in the statement. Begin it with 'statement: |', which keeps its lines.")
_LATEX = Message("Put maths between $ signs, as in $Z_C$.")
_TAGS = "b|i|u|s|em|strong|sub|sup|br|hr|p|h\\d|ul|ol|li|table|tr|td|th|div|span|center|font|code|math|a href|script"
_RAW = (
    _Raw(r"!\[[^]]*\]\([^)]*\)|<img\b[^>]*>|\\includegraphics", Message("List pictures under 'images'.")),
    _Raw(r"\| ?:?--+:? ?\||^\|.*\|.*\|$", _BLOCKS),
    _Raw(rf"(?i)</?(?:{_TAGS})(?: ?/| ?[\w-]*=[^>]*)?>|\[/?[biu]\]", Message("HTML is not read. {how}", how=_EMPHASIS)),
    _Raw(r"\*\*|(?<!\w)__?[^\W_][^_]*__?(?!\w)|~~|`[^`]+`|^#+ |\\(?:textbf|textit|emph|underline)\b", _EMPHASIS),
    _Raw(r"&#?\w+;|\[[^]]+\]\((?:https?:|www\.)[^)]*\)", Message("Write the sign or the address itself.")),
    _Raw(r"\\[A-Za-z]+|\\[(\[]|[_^]\{", _LATEX),
    _Raw(r"(?<![\w./])[^\W\d_]_\w{1,3}\b", _LATEX, is_fault=False),
)
_IN_TITLE = r"\$.+\$|\{\{.*\}\}|(?<!\w)\*\w.*\*"
_ITEM = re.compile(r"\s*(?:[-*•]|\d\.) \S")


def markup_findings(problem: Problem) -> Iterator[Finding]:
    if found := re.search(
        "|".join([_IN_TITLE, *(raw.pattern.removeprefix("(?i)") for raw in _RAW[:-1])]), problem.title
    ):
        remedy = Message("A title is plain text.")
        yield Finding("markup", problem.source.error(("title",), _as_written(found[0]), remedy))
    for prose in (*problem.sheet_texts, *problem.later_texts):
        try:
            check_every_branch(prose)
        except InputError as error:
            yield Finding("invalid", error)
        yield from _raw_in(prose, problem)


def _raw_in(prose: Prose, problem: Problem) -> Iterator[Finding]:
    is_statement = prose is problem.statement
    names = "|".join([*problem.given, *problem.steps])
    one_brace = _Raw(rf"\{{ *(?:{names})(?:\.\w+)? *\}}", Message("A name stands in two braces: {{ name }}."))
    words = list(printed_words(prose, has_blocks=is_statement))
    for raw in (*_RAW[:-1], one_brace, _RAW[-1]):
        if found := next(filter(None, (re.search(raw.pattern, piece) for piece in words)), None):
            error = prose.error(_as_written(found[0]), raw.remedy, re.escape(found[0][:3]))
            yield Finding("markup", error, raw.is_fault)
            words = [re.sub(raw.pattern, " ", piece) for piece in words]
    if _loses_its_list(prose, is_statement):
        yield Finding("markup", prose.error(Message("the list would be printed in one line"), _BLOCKS, _ITEM.pattern))


def _loses_its_list(prose: Prose, has_blocks: bool) -> bool:
    """YAML joins the lines after 'statement: >'."""
    first = prose.source.lines.get(prose.keys, 0)
    after = min((line for line in prose.source.lines.values() if line > first), default=None)
    written = prose.source.text.split("\n")[first : after and after - 1] if prose.keys else []
    items = [line.strip() for line in written if _ITEM.match(line) and line.strip() in prose.text]
    kept = [line.strip() for line in prose.text.split("\n")] if has_blocks else []
    return len(items) > 1 and any(item not in kept for item in items)


def _as_written(text: str) -> Message:
    return Message("'{text}' would be printed as it is written", text=text[:40])
