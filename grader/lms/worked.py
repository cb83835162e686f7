"""A worked solution's steps as HTML that is also well-formed XML."""

from collections.abc import Iterable, Iterator

from grader.presentation.rich import Medium
from grader.presentation.solution import SolutionStep


def steps_html(steps: Iterable[SolutionStep], medium: Medium) -> str:
    return "".join(f"<p>{'<br/>'.join(filter(None, _lines(step, medium)))}</p>" for step in steps)


def _lines(step: SolutionStep, medium: Medium) -> Iterator[str]:
    yield step.title and f"<b>{medium.words(step.title)}</b>"
    yield step.opens and f"<b>{step.opens})</b> {medium.line(step.heading)}"
    for words, sides in step.lines:
        yield medium.line(words)
        # Each side is a formula of its own, so that a narrow screen can break the line between them.
        yield " = ".join(_with_large_fractions(medium.math(side)) for side in sides)


def _with_large_fractions(maths: str) -> str:
    if "<mfrac" in maths:
        return maths.replace(">", '><mstyle displaystyle="true">', 1).replace("</math>", "</mstyle></math>")
    return maths.replace("\\(", "\\(\\displaystyle ", 1) if "\\frac" in maths else maths
