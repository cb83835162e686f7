"""A reader and scorer of Moodle XML that shares no code with the writer, and Moodle's Responses download."""

import base64
import cmath
import csv
import html
import re
from dataclasses import dataclass
from fractions import Fraction

from lxml import etree

GAP = re.compile(r"\{(\d+):(NUMERICAL|MULTICHOICE|MULTIRESPONSE):(.*?)(?<!\\)\}", re.DOTALL)
_ALTERNATIVE = re.compile(r"(=|%-?\d+(?:\.\d+)?%)?(.+?)(?:(?<!&)(?<!&amp;)#(.*))?", re.DOTALL)
_NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"


@dataclass
class Gap:
    weight: int
    is_choice: bool
    alternatives: list  # credit, answer, feedback
    takes_several: bool = False

    @classmethod
    def read(cls, weight, kind, body):
        alternatives = []
        for text in body.split("~"):
            prefix, answer, feedback = _ALTERNATIVE.fullmatch(text).groups("")
            assert kind != "NUMERICAL" or re.fullmatch(f"{_NUMBER}:{_NUMBER}", answer), answer
            credit = 1 if prefix == "=" else Fraction(prefix.strip("%") or 0) / 100
            alternatives.append((credit, html.unescape(answer), html.unescape(feedback)))
        if kind == "MULTIRESPONSE":  # Moodle scales the right ones to a sum of 1
            total = sum(credit for credit, _, _ in alternatives if credit > 0)
            shares = [(Fraction(credit) / total if credit > 0 else credit, *rest) for credit, *rest in alternatives]
            return cls(int(weight), True, shares, takes_several=True)
        assert any(credit == 1 for credit, _, _ in alternatives)
        return cls(int(weight), kind == "MULTICHOICE", alternatives)

    def outcome(self, typed):
        """The credit and feedback of the first alternative that fits."""
        if self.takes_several:
            return max(0, sum(credit for credit, answer, _ in self.alternatives if answer in typed)), ""
        for credit, answer, feedback in self.alternatives if typed else ():
            if self.is_choice:
                fits = answer == typed
            else:
                centre, margin = map(float, answer.split(":"))
                fits = centre - margin <= float(typed) <= centre + margin
            if fits:
                return credit, feedback
        return 0, ""


@dataclass
class Question:
    category: str
    code: str
    text: str
    solution: str
    parts: list  # the gaps that follow each "а)"
    files: dict

    @property
    def gaps(self):
        return [gap for part in self.parts for gap in part]

    def typed(self, answers):
        """What goes into each gap, for an answer to each part."""
        filler = "0" if "∞ от списъка и въведете 0" in self.text else ""
        parts = zip(self.parts, answers.values(), strict=True)
        return [text for gaps, one in parts for text in _typed(gaps, one, filler)]

    def score(self, answers):
        earned = (gap.weight * gap.outcome(text)[0] for gap, text in zip(self.gaps, self.typed(answers), strict=True))
        return Fraction(sum(earned)) / sum(gap.weight for gap in self.gaps)

    def cells(self, typed, word="part"):
        """The Question and Response cells of the download."""
        text = html.unescape(re.sub("<[^>]*>", "", re.sub("</p>|<br/>", "\n", GAP.sub("_____", self.text))))
        typed = self.typed(typed) if isinstance(typed, dict) else typed
        summary = "; ".join(f"{word} {number}: {html.unescape(one)}" for number, one in enumerate(typed or (), 1))
        return [text.partition("<")[0].strip(), summary.strip() or "-"]


def _typed(gaps, answer, beside_infinity):
    if answer is None:
        return [""] * len(gaps)
    if isinstance(answer, set) and gaps[0].takes_several:
        return ["; ".join(gaps[0].alternatives[number - 1][1] for number in sorted(answer))]
    if isinstance(answer, set):
        return ["".join(map(str, sorted(answer)))]
    if isinstance(answer, int):
        return [gaps[0].alternatives[answer - 1][1]]
    chosen = [text for _, text, _ in gaps[0].alternatives if gaps[0].is_choice and ("∞" in text) == cmath.isinf(answer)]
    numbers = [beside_infinity] * 2 if cmath.isinf(answer) else [repr(answer.real), repr(answer.imag)]
    return (chosen + numbers)[: len(gaps)]


def read_questions(path):
    questions, category = [], ""
    for node in etree.parse(path).getroot():
        if node.get("type") == "category":
            category = node.findtext("category/text")
            continue
        assert node.get("type") == "cloze"
        files = {}
        for field in ("questiontext", "generalfeedback"):
            own = {file.get("name"): base64.b64decode(file.text) for file in node.findall(f"{field}/file")}
            assert set(re.findall(r'src="@@PLUGINFILE@@/([^"]+)"', node.findtext(f"{field}/text"))) == set(own)
            files |= own
        text = node.findtext("questiontext/text")
        parts = [[Gap.read(*gap) for gap in GAP.findall(part)] for part in re.split(r"<p>[а-я]\) ", text)]
        solution = node.findtext("generalfeedback/text")
        questions.append(
            Question(category, node.findtext("idnumber"), text, solution, list(filter(None, parts)), files)
        )
    return questions


_HEADERS = {
    "en": "Last name,First name,ID number,Email address,Status,Started,Completed,Duration,Grade/10,Question,Response",
    "bg": "Фамилия,Име,Ид. номер,Имейл адрес,Status,Започнат на,Приключен,Изминало време,Оценка/10,Въпрос,Отговор",
}


def attempt(number, *cells, day=20, finished=True, name="Иван Петров", email=None):
    """A row of the download. Each of `cells` is a question's pair."""
    started, completed = (f"{day} December 2026  3:{minute} AM" for minute in ("04", "30"))
    state = ["Finished", started, completed, "26 mins", "5.00"] if finished else ["In progress", started, "-", "-", "-"]
    identity = [*reversed(name.split()), number, email or f"s{number}@example.com"]
    return [*identity, *state, *(cell for pair in cells for cell in pair)]


def download(path, rows, language="en", without=()):
    *header, question, response = _HEADERS[language].split(",")
    header += [f"{word} {n}" for n in range(1, (len(rows[0]) - len(header)) // 2 + 1) for word in (question, response)]
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        kept = [index for index, text in enumerate(header) if not text.startswith(without)]
        csv.writer(file).writerows([row[index] for index in kept] for row in (header, *rows))
    return path
