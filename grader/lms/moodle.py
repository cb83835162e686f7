"""Moodle XML: a category for each problem, and a cloze question for each variant."""

from base64 import b64encode
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from grader.figures.drawing import Drawing
from grader.files.wording import fill
from grader.lms import cloze
from grader.lms.forms import CHOICE, FINITENESS
from grader.lms.markup import Markup, file_stem
from grader.lms.packaging import clean, document, leaf, tag
from grader.lms.quiz import Item, Quiz
from grader.lms.targets import Targets, targets_of
from grader.presentation.questions import Question
from grader.presentation.rich import MATHJAX, PLAIN

_LONGEST_NAME = 255
_LONGEST_OPTION = 50  # that a drop-down shows whole on a phone
_MEDIUM = replace(
    MATHJAX,
    words=lambda words: cloze.defused(MATHJAX.words(words)),
    math=lambda math: cloze.defused(MATHJAX.math(math)),
    punctuated=lambda before, math, after: cloze.defused(MATHJAX.punctuated(before, math, after)),
)
_GapPoints = dict[tuple[str, str], Fraction]  # by step and box


def moodle_xml(quiz: Quiz) -> bytes:
    return document(tag("quiz", "\n", *(f"{question}\n" for question in _Writer(quiz).questions())))


class _Writer:
    def __init__(self, quiz: Quiz) -> None:
        self.quiz, self.targets = quiz, targets_of(quiz)
        self.markup = Markup(quiz, _MEDIUM, self._attach, ' style="max-width:100%;height:auto"')
        self.files: dict[str, str] = {}
        self.points = {
            item.code: _gap_points(item, self.targets[item.code]) for pool in quiz.pools for item in pool.items
        }

    def questions(self) -> Iterator[str]:
        # One scale for all keeps the questions' default marks in proportion too.
        common = cloze.weight_per_point(list(points.values()) for points in self.points.values())
        for pool in self.quiz.pools:
            for problem, items in pool.problems.items():
                yield _category(self.quiz.title, self.quiz.name_of(pool), *[problem.title] * (len(pool.problems) > 1))
                scale = common or cloze.weight_per_point(list(self.points[item.code].values()) for item in items)
                yield from (self._question(item, scale or cloze.rough_weight_per_point(pool.points)) for item in items)

    def _question(self, item: Item, scale: Fraction) -> str:
        markup, problem = self.markup, item.presented.task.problem
        weights = {gap: max(round(points * scale), int(points > 0)) for gap, points in self.points[item.code].items()}

        def gaps(question: Question) -> dict[str, str]:
            name = question.step.name
            return {box: self._gap(item, question, box, weights[name, box]) for box in item.forms[name]}

        name = f"{fill(self.quiz.words['variant'], code=item.code)}. {problem.title}"
        text = markup.statement(item) + markup.parts(item, gaps) + markup.hints(item, "moodle")
        return tag(
            "question",
            tag("name", leaf("text", name[:_LONGEST_NAME])),
            self._html("questiontext", text),
            self._html("generalfeedback", markup.solution(item)),
            leaf("idnumber", item.code),
            tag("tags", tag("tag", leaf("text", problem.id[:50]))),
            type="cloze",
        )

    def _gap(self, item: Item, question: Question, box: str, weight: int) -> str:
        targets = self.targets[item.code][question.step.name]
        if box == CHOICE:
            return f"{_listed_options(question)}<p>{cloze.choice_gap(weight, question, targets)}</p>"
        if box == FINITENESS:
            return cloze.finiteness_gap(weight, targets[0], self.markup.finiteness_options())
        return cloze.number_gap(weight, box, targets, self.quiz.words["not_marked"])

    def _attach(self, drawing: Drawing) -> str:
        svg = drawing.svg()
        name = f"{file_stem(svg)}.svg"
        self.files[name] = tag("file", b64encode(svg.encode()).decode(), name=name, path="/", encoding="base64")
        return f"@@PLUGINFILE@@/{name}"

    def _html(self, name: str, html: str) -> str:
        """With the figures attached since the last call: each text needs its own copies."""
        files, self.files = self.files, {}
        text = clean(html).replace("]]>", "]]&gt;")
        return tag(name, tag("text", f"<![CDATA[{text}]]>"), *files.values(), format="html")


def _gap_points(item: Item, targets: Targets) -> _GapPoints:
    return {
        (step, box): item.presented.task.points[step] * share
        for step, form in item.forms.items()
        for box, share in cloze.shares_of(targets[step][0], form).items()
    }


def _listed_options(question: Question) -> str:
    """A drop-down shows neither formulas nor long lines, so such options are also printed above it."""
    texts = [option.text for option in question.options]
    has_maths = any(not isinstance(piece, str) for text in texts for piece in text)
    if not has_maths and all(len(PLAIN.line(text)) <= _LONGEST_OPTION for text in texts):
        return ""
    return f"<p>{'<br/>'.join(f'{option.number}) {_MEDIUM.line(option.text)}' for option in question.options)}</p>"


def _category(*names: str) -> str:
    levels = (" ".join(name.split())[:_LONGEST_NAME].strip("/ ").replace("/", "//") for name in names)
    return tag("question", tag("category", leaf("text", "/".join(["$course$/top", *levels]))), type="category")
