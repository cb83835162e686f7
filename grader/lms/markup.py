"""A variant's texts as HTML that is also well-formed XML."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache
from html import escape

from grader.files.wording import fill, wording
from grader.lms.forms import FINITENESS, IMAGINARY, INFINITY, REAL, VALUE, number_boxes
from grader.lms.quiz import Item, Quiz
from grader.lms.worked import steps_html
from grader.presentation.pictures import Figure
from grader.presentation.questions import Question
from grader.presentation.rich import Medium
from grader.presentation.rules import needs_neper, rule_text
from grader.quantities.printing import decimal_text

_PIXELS_PER_PT = 96 / 72


class Markup:
    def __init__(self, quiz: Quiz, medium: Medium, source_of: Callable[[Figure], str], image_extras: str = "") -> None:
        """`source_of` keeps a figure wherever the format wants it, and returns its address."""
        self.quiz, self._source_of, self._image_extras = quiz, source_of, image_extras
        # Symbols, formulas and most sentences are the same in every variant.
        self.medium = replace(
            medium, words=cache(medium.words), math=cache(medium.math), punctuated=cache(medium.punctuated)
        )
        self._sheet = wording(quiz.course, "sheet")

    def statement(self, item: Item) -> str:
        """The code comes first, because Moodle's download cuts a text at the first < sign."""
        presented, code = item.presented, fill(self.quiz.words["variant"], code=item.code)
        text = self.medium.paragraphs(presented.statement_with_constants)
        return self.small(code if item.code in code else item.code) + text + self._figures(presented.figures)

    def ask(self, question: Question) -> str:
        note = (
            self._sheet["several"] if question.step.takes_several else question.tolerance and f"({question.tolerance})"
        )
        return self.medium.line((*question.ask, f" {note}") if note else question.ask)

    def options(self, question: Question) -> str:
        lines = (f"{option.number}) {self.medium.line(option.text)}" for option in question.options)
        return f"<p>{'<br/>'.join(lines)}</p>"

    def options_to_list(self, question: Question) -> str:
        """For a box in which their numbers are typed."""
        return f"{self.options(question)}<p>{self.medium.words(self.quiz.words['hints']['listed'])}</p>"

    def by_hand(self, question: Question) -> str:
        """For a system in which the part shares a question with others, and so shows no points of its own."""
        return self.small(fill(self.quiz.words["hints"]["by_hand"], points=decimal_text(float(question.points))))

    def parts(self, item: Item, boxes_of: Callable[[Question], Mapping[str, str]]) -> str:
        """Every question with its boxes, whose markup `boxes_of` gives by their names in the form."""
        html = ""
        for question in item.presented.questions:
            if lead_in := item.presented.lead_in(question):
                html += self.medium.paragraphs(((lead_in,),))
            boxes, ask = boxes_of(question), f"{question.letter}) {self.ask(question)}"
            if question.step.is_numeric:
                html += f"<p>{ask}<br/>{self._equation(question, boxes)}</p>"
            else:
                html += f"<p>{ask}</p>{''.join(boxes.values())}"
        return html

    def earlier_parts(self, item: Item, question: Question) -> str:
        """For a question that stands alone, and may speak of "this point" of the one before."""
        earlier = item.presented.questions[: item.presented.questions.index(question)]
        asks = "<br/>".join(f"{one.letter}) {self.medium.line(one.ask)}" for one in earlier)
        return asks and f"<p><small>{self.medium.words(self.quiz.words['earlier_parts'])}<br/>{asks}</small></p>"

    def _equation(self, question: Question, boxes: Mapping[str, str]) -> str:
        number = boxes.get(VALUE) or f"{boxes[REAL]} + j {boxes[IMAGINARY]}"
        if question.unit:
            number = f"{number if VALUE in boxes else f'( {number} )'} {self.medium.words(question.unit)}"
        return " ".join(filter(None, (self.medium.math(question.symbol), "=", boxes.get(FINITENESS), number)))

    def finiteness_options(self) -> tuple[str, str]:
        return self.quiz.words["finite"], f"{INFINITY} ({self.quiz.words['infinite']})"

    def hints(self, item: Item, lms: str) -> str:
        """How to answer a question of several parts."""
        boxes, hints = {box for form in item.forms.values() for box in form}, self.quiz.words["hints"]
        if not number_boxes(list(boxes)):
            return ""
        forked = (item.forms.get(name, ()) for name in item.presented.task.problem.forked)
        wants_zero = lms == "moodle" and any(FINITENESS in form for form in forked)  # see `cloze.number_gap`
        infinite = "infinite_with_zero" if wants_zero else "infinite"
        own = [hints[name] for box, name in ((IMAGINARY, "complex"), (FINITENESS, infinite)) if box in boxes]
        return self.rules([hints[lms], *own], item)

    def rules(self, sentences: Iterable[str], item: Item) -> str:
        neper = [self._sheet["rules"]["neper"]] * needs_neper([item.presented.task.problem])
        accuracy = rule_text("tolerance", self.quiz.course, self.quiz.assignment.settings.tolerance)
        return self.small(" ".join(filter(None, (*sentences, accuracy, self._sheet["rules"]["rms"], *neper))))

    def solution(self, item: Item) -> str:
        heading = f"<p><b>{self.medium.words(self._sheet['solution'])}</b></p>"
        steps = steps_html(item.presented.solutions, self.medium)
        return heading + steps + self._figures(item.presented.solution_plots)

    def _figures(self, drawings: Iterable[Figure]) -> str:
        return "".join(
            f'<p><img src="{self._source_of(drawing)}" alt="{escape(drawing.description)}" '
            f'width="{round(drawing.width * _PIXELS_PER_PT)}"{self._image_extras}/></p>'
            for drawing in drawings
        )

    def small(self, words: str) -> str:
        return f"<p><small>{self.medium.words(words)}</small></p>"
