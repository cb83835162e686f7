"""Boxes as SVG. WeasyPrint pays by the element, so all letters of one face and size share one <text>."""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from grader.typeset.box import Box, Outline, Run
from grader.typeset.fonts import has_bulgarian_forms

# WeasyPrint would take a space after a comma for part of the name.
_FAMILIES = "Sbornik Serif,Sbornik Math,Times New Roman,Cambria Math,serif"


def svg_element(content: str, left: float, top: float, width: float, height: float, attributes: str) -> str:
    # Any letter spacing stops browsers from joining letters that only follow each other in the markup.
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}" {attributes} '
        f'font-family="{_FAMILIES}" letter-spacing="0.001">{content}</svg>'
    )


def size_attributes(width: float, height: float) -> str:
    return f'width="{width:.2f}pt" height="{height:.2f}pt"'


def box_markup(box: Box) -> str:
    return text_markup(box.runs) + (f'<path d="{path_data(box.outlines)}"/>' if box.outlines else "")


def text_markup(runs: Iterable[Run]) -> str:
    groups: dict[tuple[bool, float], list[Run]] = defaultdict(list)
    for run in runs:
        groups[run.face == "italic", run.size].append(run)
    elements = []
    for (italic, size), group in groups.items():
        letters = "".join([run.text for run in group])
        xs = " ".join([f"{run.origin.real + offset:.2f}" for run in group for offset in run.offsets])
        ys = "".join([f"{run.origin.imag:.2f} " * len(run.text) for run in group]).rstrip()
        face = ' font-style="italic"' if italic else ""
        if has_bulgarian_forms(letters):
            face += f' font-family="Sbornik Plain,{_FAMILIES}"'
        elements.append(f'<text x="{xs}" y="{ys}" font-size="{size:.2f}"{face}>{escape(letters, quote=False)}</text>')
    return "".join(elements)


def path_data(outlines: Iterable[Outline]) -> str:
    return "".join(map(_commands, outlines))


@lru_cache(maxsize=2048)  # grids and wires recur from variant to variant
def _commands(outline: Outline) -> str:
    commands = []
    command = "M"
    for segment in outline:
        if len(segment) == 1:
            commands.append(f"{command}{segment[0].real:.2f} {segment[0].imag:.2f}")
        else:
            commands.append("C" + " ".join([f"{point.real:.2f} {point.imag:.2f}" for point in segment]))
        command = "L"
    if len(outline) > 2 and outline[0][0] == outline[-1][-1]:
        commands.append("Z")
    return "".join(commands)
