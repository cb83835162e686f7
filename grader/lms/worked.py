"""A worked solution's steps as HTML that is also well-formed XML."""

from collections.abc import Iterable

from grader.presentation.rich import Medium
from grader.presentation.solution import SolutionStep


def steps_html(steps: Iterable[SolutionStep], medium: Medium) -> str:
    return "".join(_step(step, medium) for step in steps)


def _step(step: SolutionStep, medium: Medium) -> str:
    sentence = (f"<b>{step.letter})</b> " if step.letter else "") + medium.line(step.sentence)
    # Each side is a formula of its own, so that a narrow screen can break the line between them.
    sides = (_with_large_fractions(medium.math(side)) for side in step.sides)
    working = " = ".join(sides) or medium.line(step.answer)
    return f"<p>{'<br/>'.join(filter(None, (sentence, working)))}</p>"


def _with_large_fractions(maths: str) -> str:
    if "<mfrac" in maths:
        return maths.replace(">", '><mstyle displaystyle="true">', 1).replace("</math>", "</mstyle></math>")
    return maths.replace("\\(", "\\(\\displaystyle ", 1) if "\\frac" in maths else maths
