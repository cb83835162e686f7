"""A quiz as Moodle's cloze questions, one for each variant. The XML file and the backup are both written from these."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.bank.problem import Problem
from grader.files.wording import fill
from grader.lms import cloze
from grader.lms.forms import CHOICE, FINITENESS, LISTED, TICKS
from grader.lms.images import image_of
from grader.lms.markup import Markup
from grader.lms.quiz import Item, Pool, Quiz
from grader.lms.targets import Targets, targets_of
from grader.presentation.pictures import Figure
from grader.presentation.questions import Question
from grader.presentation.rich import MATHJAX, PLAIN
from grader.quantities.printing import decimal_text

LONGEST_NAME = 255
_LONGEST_OPTION = 50  # that a drop-down shows whole on a phone
_MEDIUM = replace(
    MATHJAX,
    words=lambda words: cloze.defused(MATHJAX.words(words)),
    math=lambda math: cloze.defused(MATHJAX.math(math)),
    punctuated=lambda before, math, after: cloze.defused(MATHJAX.punctuated(before, math, after)),
    table=MATHJAX.table.replace('style="', 'style="background:#fff;'),  # its lines are lost on a question's blue
)
_GapPoints = dict[tuple[str, str], Fraction]  # by step and box


class Html(NamedTuple):
    text: str
    figures: Mapping[str, bytes]  # by file name; each text needs its own copies


class WeighedGap(NamedTuple):
    gap: cloze.Gap
    points: Fraction
    source: str  # in cloze syntax, whose weights are whole numbers


class ClozeQuestion(NamedTuple):
    code: str
    name: str
    text: Html
    solution: Html
    gaps: Sequence[WeighedGap]


class ClozeWriter:
    def __init__(self, quiz: Quiz, for_import: bool) -> None:
        """An import wants the gaps written in the text. Moodle itself keeps them apart, with {#1} in their place."""
        self._quiz, self._for_import, self._targets = quiz, for_import, targets_of(quiz)
        self._markup = Markup(quiz, _MEDIUM, self._attach, ' style="max-width:100%;height:auto"')
        self._figures: dict[str, bytes] = {}
        self._points = {
            item.code: _gap_points(item, self._targets[item.code]) for pool in quiz.pools for item in pool.items
        }
        # One scale for all keeps the questions' default marks in proportion too.
        self._common_scale = cloze.weight_per_point(list(points.values()) for points in self._points.values())

    def questions(self, pool: Pool, problem: Problem) -> Iterator[ClozeQuestion]:
        items = pool.problems[problem]
        scale = (
            self._common_scale
            or cloze.weight_per_point(list(self._points[item.code].values()) for item in items)
            or cloze.rough_weight_per_point(pool.points)
        )
        return (self._question(item, scale) for item in items)

    def _question(self, item: Item, scale: Fraction) -> ClozeQuestion:
        markup, words, gaps = self._markup, self._quiz.words, list[WeighedGap]()

        def placed(question: Question, box: str) -> str:
            gap, points = self._gap(item, question, box), self._points[item.code][question.step.name, box]
            gaps.append(WeighedGap(gap, points, gap.source(max(round(points * scale), int(points > 0)))))
            place = gaps[-1].source if self._for_import else f"{{#{len(gaps)}}}"
            return self._under_options(question, box, place) if question.options else place

        parts = markup.parts(item, lambda one: {box: placed(one, box) for box in item.forms[one.step.name]})
        text = markup.statement(item) + parts + markup.hints(item, "moodle")
        if self._for_import and scale != 1:
            text += markup.small(fill(words["weights"], weight=decimal_text(float(scale))))
        name = f"{fill(words['variant'], code=item.code)}. {item.presented.task.problem.title}"
        return ClozeQuestion(item.code, name[:LONGEST_NAME], self._html(text), self._html(markup.solution(item)), gaps)

    def _under_options(self, question: Question, box: str, place: str) -> str:
        """A gap's own options show no formulas, and a drop-down no long lines, so those are also printed above."""
        if box == LISTED:
            return f"{self._markup.options_to_list(question)}<p>{place}</p>"
        texts = [option.text for option in question.options]
        is_cut = box == CHOICE and any(len(PLAIN.line(text)) > _LONGEST_OPTION for text in texts)
        is_plain = all(isinstance(piece, str) for text in texts for piece in text)
        listed = self._markup.options(question) if is_cut or not is_plain else ""
        return f'{listed}<div class="mb-3">{place}</div>' if box == TICKS else f"{listed}<p>{place}</p>"

    def _gap(self, item: Item, question: Question, box: str) -> cloze.Gap:
        expected = self._targets[item.code][question.step.name]
        if box == CHOICE:
            return cloze.choice_gap(question, expected)
        if box == TICKS:
            return cloze.ticks_gap(question, expected.keys[0])
        if box == LISTED:
            return cloze.listed_gap(question, expected)
        if box == FINITENESS:
            return cloze.finiteness_gap(expected, self._markup.finiteness_options())
        return cloze.number_gap(box, expected, self._quiz.words["not_marked"])

    def _attach(self, figure: Figure) -> str:
        name, content = image_of(figure)
        self._figures[name] = content
        return f"@@PLUGINFILE@@/{name}"

    def _html(self, text: str) -> Html:
        """With the figures attached since the last call."""
        figures, self._figures = self._figures, {}
        return Html(text, figures)


def _gap_points(item: Item, targets: Targets) -> _GapPoints:
    return {
        (step, box): item.presented.task.points[step] * share
        for step, form in item.forms.items()
        for box, share in cloze.shares_of(targets[step], form).items()
    }
