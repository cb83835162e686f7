"""An author's text, filled in for one variant."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from grader.bank.prose import Prose
from grader.bank.refusals import reason_of
from grader.messages import Message
from grader.presentation.outline import STAND_IN, Filler, blocks_of, inline, lines_of
from grader.presentation.placeholders import MARKER, Placeholder
from grader.presentation.rich import PLAIN, Line, Paragraphs, joined
from grader.presentation.terms import Rank, term_of
from grader.presentation.values import VariantLabels
from grader.typeset.latex import from_latex
from grader.typeset.mathml import SCRIPTED, Math, fenced, flattened, operator, row, text

_LATEX = re.compile(r"(?<!\\)\$(\$?)(.*?)(?<!\\)\$\1", re.DOTALL)
_WRITTEN_SLOT = re.compile(r"\{\\text\{№№\d+№№\}\}")
_SLOT = re.compile("№№(\\d+)№№")  # plain words to the LaTeX reader, which so reads a text once for all variants


class _Name(NamedTuple):
    name: str
    attribute: str


class _Latex(NamedTuple):
    math: Math
    slots: tuple[_Name, ...]


def paragraphs_of(prose: Prose, labels: VariantLabels) -> Paragraphs:
    """With its lists and tables."""
    text, filled = _rendered(prose, labels)
    return tuple(block for block in blocks_of(text, filled) if block)


def line_of(prose: Prose, labels: VariantLabels) -> Line:
    text, filled = _rendered(prose, labels)
    return inline(" ".join(lines_of(text)), filled)


def printed_words(prose: Prose, has_blocks: bool) -> Iterator[str]:
    """What is left of all its branches once maths, names and markup are taken out."""
    untagged = re.sub(r"\{%.*?%\}", "", prose.text, flags=re.DOTALL)
    text = re.sub(r"\{\{.*?\}\}", STAND_IN, _LATEX.sub(STAND_IN, untagged), flags=re.DOTALL).replace("\\*", "")
    found: list[str] = []

    def noted(words: str) -> Line:
        found.append(words.replace(STAND_IN, "…"))
        return ()

    _ = list(blocks_of(text, noted)) if has_blocks else inline(" ".join(lines_of(text)), noted)
    return iter(found)


def _rendered(prose: Prose, labels: VariantLabels) -> tuple[str, Filler]:
    problem = labels.problem
    names = {name: Placeholder(problem.quantity(name), labels.value(name), prose) for name in _names_in(prose)}
    text, pieces = _outline(prose, prose.render(names))
    pending = iter(pieces)

    def filled(words: str) -> Line:
        first, *others = words.split(STAND_IN)
        line = (first, *(piece for after in others for piece in (*_filled(next(pending), labels), after)))
        return tuple(piece for piece in line if piece)

    return text, filled


def check_every_branch(prose: Prose) -> None:
    """Read the LaTeX in all of a text, also where a condition hides it from the variant at hand."""
    for branch in re.split(r"\{%.*?%\}", re.sub(r"\{\{.*?\}\}", "{x}", prose.text, flags=re.DOTALL), flags=re.DOTALL):
        if len(re.findall(r"(?<!\\)\$", branch)) % 2:
            return  # a condition inside LaTeX: only a variant can tell what is read
        _outline(prose, branch)


def _names_in(prose: Prose) -> set[str]:
    return {mention.name for mention in prose.mentions}


@lru_cache(maxsize=4096)
def _outline(prose: Prose, rendered: str) -> tuple[str, list[_Name | _Latex]]:
    """The words with a stand-in for each name and formula, and those. Nothing depends on a variant's numbers."""
    if STAND_IN in rendered or any(name not in _names_in(prose) for name, _ in MARKER.findall(rendered)):
        raise prose.error(Message("the text holds a private-use character"), Message("Remove it."))
    parts, text, pieces = _LATEX.split(rendered), "", list[_Name | _Latex]()
    for words, latex in zip(parts[::3], [*parts[2::3], None], strict=True):
        text += MARKER.sub(STAND_IN, words).replace("\\$", "$")
        pieces += [_Name(*found) for found in MARKER.findall(words)]
        if latex is not None:
            text += STAND_IN
            pieces.append(_read_latex(latex, prose))
    return text, pieces


def _read_latex(source: str, prose: Prose) -> _Latex:
    slots = [_Name(*found) for found in MARKER.findall(source)]
    try:
        if _SLOT.search(source):
            raise ValueError(Message("the LaTeX holds №№, which is reserved"))
        marked = MARKER.sub(lambda found: rf"{{\text{{№№{slots.index(_Name(*found.groups()))}№№}}}}", source)
        return _Latex(from_latex(marked), tuple(slots))
    except ValueError as error:
        template, values = reason_of(error).as_data()
        fault = Message.from_data([template, {name: _WRITTEN_SLOT.sub("{{ … }}", one) for name, one in values.items()}])
        near = re.escape(MARKER.split(source)[0].strip()[:12])
        raise prose.error(
            fault, Message("Mend the LaTeX between the $ signs; for the sign itself write \\$."), near
        ) from None


def _filled(piece: _Name | _Latex, labels: VariantLabels) -> Line:
    if isinstance(piece, _Name):
        return _printed(piece, labels)
    if not piece.slots:
        return (piece.math,)
    lines = (_printed(slot, labels) for slot in piece.slots)
    values = [line[0] if len(line) == 1 and isinstance(line[0], Math) else text(PLAIN.line(line)) for line in lines]
    return (_with_slots(piece.math, values),)


def _printed(placeholder: _Name, labels: VariantLabels) -> Line:
    name, attribute = placeholder
    quantity = labels.problem.quantity(name)
    if attribute == "unit":
        return (quantity.unit.text,)
    if attribute == "symbol" or name not in labels.told:
        return (labels.symbol(name),)
    if not attribute and (cases := quantity.options_in(labels.value(name))):
        if name in labels.problem.steps:  # its text may name the step itself, as on the sheet
            labels = VariantLabels(labels.variant, labels.course, frozenset(labels.problem.given))
        return joined((line_of(case.text, labels) for case in cases), "; ")
    return ({"value": labels.quantity, "number": labels.number, "": labels.label}[attribute](name),)


def _with_slots(math: Math, values: list[Math]) -> Math:
    if math.tag == "mtext" or (math.tag == "mrow" and not math.is_fenced):
        return _row_with_slots(flattened(math), values)
    children = [_with_slots(child, values) for child in math.children]
    if math.tag in SCRIPTED and children[0] != math.children[0] and term_of(children[0]).rank < Rank.ATOM:
        children[0] = fenced(children[0])
    return math._replace(children=tuple(children))


def _row_with_slots(items: list[Math], values: list[Math]) -> Math:
    filled: list[Math] = []
    for item in items:
        if item.tag != "mtext":
            filled.append(_with_slots(item, values))
            continue
        for index, part in enumerate(_SLOT.split(item.text)):
            if index % 2:
                _append_value(filled, values[int(part)])
            elif part:
                filled.append(item._replace(text=part))
    return row(*filled)


def _append_value(items: list[Math], value: Math) -> None:
    """ωt + −30° becomes ωt − 30°, and a sum or a negative number after − or · gets brackets."""
    term, previous = term_of(value), items[-1].text if items else ""
    if operator("=") in flattened(value):
        items.append(value)
    elif term.is_negative and previous == "+":
        items[-1] = value
    elif (term.is_negative or term.rank is Rank.SUM) and previous in ("−", "·", "j"):
        items.append(fenced(value))
    else:
        items.append(value)
