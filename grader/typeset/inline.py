"""Maths inside a line of text, for a PDF. templates/maths.css has the rules for it."""

import re
from functools import lru_cache
from html import escape
from itertools import pairwise

from grader.typeset.breaking import pieces
from grader.typeset.fonts import has_bulgarian_forms, printed_form
from grader.typeset.layout import layout, layout_row
from grader.typeset.mathml import NO_BREAK_SPACE, SCRIPTED, TOKENS, Math
from grader.typeset.spacing import THIN, Spaced, spaced
from grader.typeset.svg import box_markup, svg_element
from grader.typeset.symbols import COMBINING

_EM = 10  # SVG is laid out at this size and scaled to that of the text round it
_WIDEST_UNBROKEN = 19 * _EM
_WIDEST = 40 * _EM
_THIN_SPACE = "\u202f"
_TAG = re.compile("<[^>]*>")
# Text in which no line breaker finds a place to break, so that it needs no element to hold it together.
_UNBREAKABLE = re.compile(r"(?:[\w\u0300-\u036f\u00a0\u202f.,=·∞]|[+−°](?![^\w\u00a0\u202f]))*")


@lru_cache(maxsize=4096)
def inline_html(math: Math) -> str:
    """Only a long formula can be broken, after one of its signs."""
    items = spaced(math)
    parts = pieces(items, _EM, _WIDEST_UNBROKEN) if len(items) > 1 else [items]
    for part, following in pairwise(parts):
        part.append(following.pop(0))
    return " ".join(_unbroken([(0.0, part[0][1]), *part[1:]]) for part in parts if part)


def _unbroken(items: list[Spaced]) -> str:
    if not all(_fits_in_text(item) for _, item in items):
        return _svg(items)
    html = _row(items, in_script=False).replace("</var><var>", "")
    visible = _TAG.sub("", html)
    classes = ["unbroken"] * (not _UNBREAKABLE.fullmatch(visible)) + ["plain"] * has_bulgarian_forms(visible)
    return f'<span class="{" ".join(classes)}">{html}</span>' if classes else html


def _fits_in_text(math: Math) -> bool:
    if math.tag == "mover":
        return len(math.children[0].text) == 1 and math.children[1].text in COMBINING.keys() - {"→"}
    return (math.tag in TOKENS or math.tag in SCRIPTED or math.tag == "mrow") and all(map(_fits_in_text, math.children))


def _row(items: list[Spaced], in_script: bool) -> str:
    html = ""
    for gap, item in items:
        if gap and (gap == THIN or not in_script):
            html += _THIN_SPACE if gap == THIN else NO_BREAK_SPACE
        html += _html(item, in_script)
    return html


def _html(math: Math, in_script: bool, accent: str = "") -> str:
    if math.tag in TOKENS:
        letters, italic = printed_form(math.text + accent, math.is_italic)
        letters = escape(letters, quote=False)
        return f"<var>{letters}</var>" if italic else letters
    if math.tag == "mover":
        return _html(math.children[0], in_script, COMBINING[math.children[1].text])
    if math.is_fenced:
        return "".join(_html(child, in_script) for child in math.children)
    if math.tag == "mrow":
        return _row(spaced(math), in_script)
    scripts = [(tag, script) for tag, script in zip(("sub", "sup"), math.scripts, strict=True) if script]
    stacking = ""
    if len(scripts) == 2:  # the narrower goes first and takes no room
        scripts.sort(key=lambda entry: layout(entry[1], _EM).width)
        stacking = f' style="margin-right:{-layout(scripts[0][1], _EM).width / _EM - 0.1:.2f}em"'
    html = _html(math.base, in_script)
    for tag, script in scripts:
        if script.is_italic:  # one element rather than two
            html += f'<{tag} class="var"{stacking}>{escape(script.text)}</{tag}>'
        else:
            html += f"<{tag}{stacking}>{_html(script, True)}</{tag}>"
        stacking = ""
    return html


def _svg(items: list[Spaced]) -> str:
    box = layout_row(items, _EM, cramped=True)
    ascent, descent, width = box.ascent + 1, box.descent + 1, max(box.width, 1)
    em = _EM * max(1, width / _WIDEST)
    style = f"width:{width / em:.3f}em;height:{(ascent + descent) / em:.3f}em;vertical-align:{-descent / em:.3f}em"
    return svg_element(box_markup(box), 0, -ascent, width, ascent + descent, f'style="{style}"')
