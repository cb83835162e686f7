"""The language of the command line: English, unless --lang or SBORNIK_LANG asks for Bulgarian."""

import os
from collections.abc import Sequence

from grader.files.course import Course
from grader.files.language import Language, chosen, is_bulgarian


def choose_language(arguments: Sequence[str]) -> list[str]:
    """Returns the arguments without --lang, wherever it stood. A faulty one is put first, for the parser to refuse."""
    code = os.environ.get("SBORNIK_LANG", "").strip().lower()[:2]  # bg_BG.UTF-8 will do
    chosen.set(Language.BULGARIAN if code == Language.BULGARIAN else Language.ENGLISH)
    others: list[str] = []
    remaining = iter(arguments)
    for argument in remaining:
        flag, sign, value = argument.partition("=")
        if argument == "--":
            return [*others, argument, *remaining]
        if flag != "--lang":
            others.append(argument)
        elif (code := (value if sign else next(remaining, "")).lower()) in list(Language):
            chosen.set(Language(code))
        else:
            others[:0] = [flag, code]
    return others


def verdict_name(verdict: str, course: Course) -> str:
    from grader.files.wording import wording

    return str(wording(course, "marking")["verdicts"][verdict] if is_bulgarian() else verdict)


def figure(number: float, style: str = "g") -> str:
    """12,000.5 in English is 12 000,5 in Bulgarian."""
    text = format(number, style)
    return text.replace(",", " ").replace(".", ",") if is_bulgarian() else text
