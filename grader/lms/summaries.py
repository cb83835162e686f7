"""From Moodle's "part 1: 12,5; part 2: -3" to the answers that the student would have written on paper."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from grader.bank.problem import Problem, Step
from grader.classroom import Typed
from grader.lms.forms import CHOICE, FINITENESS, IMAGINARY, INFINITY, LISTED, REAL, TICKS, VALUE, Forms
from grader.reading.answer import Reading, read_answer

_FIRST_LABEL = re.compile(r"([^\W\d]{1,20})\s1\s?:")
_MOODLE_LABELS = ("part", "част")
_PLAIN_NUMBER = re.compile(r"([-+−]?)\s*(\d+(?:[.,]\d+)?)")
_OPTION_NUMBER = re.compile(r"(\d+)\)")
_TICKED_NUMBER = re.compile(r"(?:^|;\s)(\d+)\)")
_MAY_BE_SHIFTED = "gaps"  # a key of wording/doubts.yaml


def is_summary(text: str) -> bool:
    label = _FIRST_LABEL.match(text)
    return label is not None and label[1] in _MOODLE_LABELS


def answers_in(summary: str, problem: Problem, forms: Forms) -> dict[str, Typed]:
    """By asked step."""
    gaps = iter(_gaps(summary, sum(map(len, forms.values()))))
    answers = {}
    for name, form in forms.items():
        own = {box: next(gaps) for box in form}
        text = _answer({box: gap.text for box, gap in own.items()}, problem.steps[name])
        answers[name] = Typed(text, max(gap.doubt for gap in own.values()))
    return answers


def _gaps(summary: str, count: int) -> list[Typed]:
    """Moodle does not escape what is typed, so a gap is in doubt where the text can be split in two ways."""
    if not summary:
        return [Typed("")] * count
    label = _FIRST_LABEL.match(summary)
    marks = [list(_mark(label[1], number).finditer(summary)) if label else [] for number in range(2, count + 2)]
    *marks, surplus = marks
    earliest, latest = _spans(marks, label, len(summary), False), _spans(marks, label, len(summary), True)
    if earliest is None or latest is None:  # cut short at a < sign, or edited in Moodle
        return [Typed(summary, _MAY_BE_SHIFTED)] * count
    return [
        Typed(summary[start:end].strip(), "" if (start, end) == other and not surplus else _MAY_BE_SHIFTED)
        for (start, end), other in zip(earliest, latest, strict=True)
    ]


@cache
def _mark(label: str, number: int) -> re.Pattern[str]:
    return re.compile(rf";\s{label}\s{number}\s?:")


def _spans(
    marks: Sequence[Sequence[re.Match[str]]], label: re.Match[str] | None, length: int, from_end: bool
) -> list[tuple[int, int]] | None:
    """Where the gaps lie if each ends at the first of its marks that can end it, or at the last."""
    step = -1 if from_end else 1
    chosen: list[re.Match[str]] = []
    for found in marks[::step]:
        mark = next((one for one in found[::step] if not chosen or step * (one.start() - chosen[-1].start()) > 0), None)
        if mark is None:
            return None
        chosen.append(mark)
    chosen = chosen[::step]
    return label and list(
        zip([one.end() for one in (label, *chosen)], [*(one.start() for one in chosen), length], strict=True)
    )


def _answer(gaps: Mapping[str, str], step: Step) -> str:
    if CHOICE in gaps:
        number = _OPTION_NUMBER.match(gaps[CHOICE])
        return number[1] if number else gaps[CHOICE]
    if TICKS in gaps:
        return ", ".join(_TICKED_NUMBER.findall(gaps[TICKS])) if _OPTION_NUMBER.match(gaps[TICKS]) else gaps[TICKS]
    if LISTED in gaps:
        return gaps[LISTED]
    text = gaps[VALUE] if VALUE in gaps else _complex(gaps[REAL], gaps[IMAGINARY], step)
    if not gaps.get(FINITENESS, "").startswith(INFINITY):
        return text
    # Moodle nags about empty gaps, so a 0 beside ∞ is no second answer; another number is, and waits for the lecturer.
    reading = read_answer(text, step.unit)
    is_filler = reading is None or (isinstance(reading, Reading) and abs(reading.values[0]) in (0, float("inf")))
    return INFINITY if is_filler else f"{INFINITY}; {text}"


def _complex(real: str, imaginary: str, step: Step) -> str:
    """An empty gap is a zero. A j typed in the second gap, or a whole number in one, is taken as it was meant."""
    first, second = (read_answer(text, step.unit) for text in (real, imaginary))
    if second is None:
        return real
    has_j = [isinstance(one, Reading) and bool(one.values[0].imag) for one in (first, second)]
    if has_j[0] and isinstance(second, Reading) and not second.values[0]:
        return real
    if first is None and has_j[1]:
        return imaginary
    if not isinstance(first, Reading | None) or not isinstance(second, Reading) or has_j[0]:
        return f"{real}; {imaginary}" if first else imaginary
    if has_j[1]:
        return f"{real}; {imaginary}" if second.values[0].real else f"{_bracketed(real)} + ({imaginary})"
    plain = _PLAIN_NUMBER.fullmatch(imaginary)
    sign, term = ("-" if plain[1] in ("-", "−") else "+", f"j{plain[2]}") if plain else ("+", f"j({imaginary})")
    return f"{_bracketed(real)} {sign} {term}" if first else sign.strip("+") + term


def _bracketed(text: str) -> str:
    return text if _PLAIN_NUMBER.fullmatch(text) else f"({text})"
