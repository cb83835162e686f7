"""QTI 1.2 for Canvas. It has one box in a question, so each number is an item that repeats its statement."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import zip_longest
from typing import NamedTuple

from grader.bank.problem import Step
from grader.files.wording import fill, wording
from grader.lms import canvas_responses as responses
from grader.lms.canvas_responses import FOR_INFINITY, Response, material
from grader.lms.canvas_units import Scaled, scaled_unit
from grader.lms.forms import CHOICE, FINITENESS, IMAGINARY, LISTED, TICKS, UPLOAD, VALUE, number_boxes
from grader.lms.images import image_of
from grader.lms.markup import Markup
from grader.lms.packaging import document, leaf, manifest, resource, tag, zipped
from grader.lms.quiz import Item, Pool, Quiz
from grader.lms.targets import Target, number_text, targets_of
from grader.presentation.pictures import Figure
from grader.presentation.questions import Question
from grader.presentation.rich import MATHJAX

_QUIZ_FILE = "quiz.xml"


class _Box(NamedTuple):
    """One number or choice of a problem, in all its variants."""

    items: Sequence[Item]
    step: Step
    name: str
    unit: Scaled
    points: Fraction


def canvas_package(quiz: Quiz) -> bytes:
    writer = _Writer(quiz)
    groups = [group for pool in quiz.pools for group in writer.groups(pool)]
    assessment = tag(
        "assessment", tag("section", *groups, ident="root_section"), ident=quiz.identifier, title=quiz.title
    )
    return zipped(
        {
            **_manifest(quiz, list(writer.images)),
            _QUIZ_FILE: document(
                tag("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
            ),
            _settings_file(quiz): document(_settings(quiz)),
            **writer.images,
        }.items()
    )


class _Writer:
    def __init__(self, quiz: Quiz) -> None:
        self.quiz, self.targets, self.images = quiz, targets_of(quiz), dict[str, bytes]()
        self.markup = markup = Markup(quiz, MATHJAX, self._keep)
        items = [item for pool in quiz.pools for item in pool.items]
        self.statements = {item.code: markup.statement(item) for item in items}
        self.solutions = {item.code: markup.solution(item) for item in items}

    def _keep(self, figure: Figure) -> str:
        """Canvas takes no SVG."""
        image = image_of(figure)
        name = f"images/{image.name}".replace(".svg", ".png")
        if name not in self.images:
            self.images[name] = figure.png() if image.name.endswith(".svg") else image.content
        return name

    def groups(self, pool: Pool) -> Iterator[str]:
        """The n-th group holds the n-th box of every problem in the pool; together they are worth the pool's points."""
        rows = [[box for box in row if box] for row in zip_longest(*map(self._boxes, pool.problems.values()))]
        for index, boxes in enumerate(rows, 1):
            points = number_text(sum((box.points for box in boxes), Fraction()) / len(pool.problems))
            choice = leaf("selection_number", "1"), tag("selection_extension", leaf("points_per_item", points))
            yield tag(
                "section",
                tag("selection_ordering", tag("selection", *choice)),
                *(self._item(item, box, f"{item.code}-{index}", points) + "\n" for box in boxes for item in box.items),
                ident=f"{self.quiz.identifier}-{pool.number}-{index}",
                title=f"{self.quiz.name_of(pool)} – {index}",
            )

    def _boxes(self, items: Sequence[Item]) -> Iterator[_Box]:
        task = items[0].presented.task
        for step in task.problem.asked:
            keys = [key for item in items if step.is_numeric for key in self.targets[item.code][step.name].keys]
            names, unit = _asked_boxes(step, items, keys), scaled_unit(step.unit, keys)
            yield from (_Box(items, step, name, unit, task.points[step.name] / len(names)) for name in names)

    def _response(self, item: Item, question: Question, box: _Box) -> Response:
        if box.name == UPLOAD:
            return responses.UPLOADED
        expected = self.targets[item.code][box.step.name]
        if box.name == CHOICE:
            return responses.choice(question, expected)
        if box.name == TICKS:
            return responses.ticks(question, expected.keys[0])
        if box.name == LISTED:
            return responses.listed(question, expected)
        return responses.number(expected, box.name, box.unit.scale)

    def _ask(self, item: Item, question: Question, box: _Box) -> str:
        if box.step.is_numeric:
            return self._ask_number(item, question, box)
        ask = f"<p>{self.markup.ask(question)}</p>"
        if box.name == UPLOAD:
            return ask + self.markup.small(self.quiz.words["hints"]["upload"])
        return ask + self.markup.options_to_list(question) if box.name == LISTED else ask

    def _item(self, item: Item, box: _Box, ident: str, points: str) -> str:
        question = next(one for one in item.presented.questions if one.step is box.step)
        response = self._response(item, question, box)
        text = self.statements[item.code] + self.markup.earlier_parts(item, question) + self._ask(item, question, box)
        fields = (
            tag("qtimetadatafield", leaf("fieldlabel", label), leaf("fieldentry", entry))
            for label, entry in (("question_type", response.kind), ("points_possible", points))
        )
        return tag(
            "item",
            tag("itemmetadata", tag("qtimetadata", *fields)),
            tag("presentation", material(text), response.field),
            response.processing,
            tag("itemfeedback", tag("flow_mat", material(self.solutions[item.code])), ident="general_fb"),
            ident=ident,
            title=f"{question.label}. {item.presented.title}",
        )

    def _ask_number(self, item: Item, question: Question, box: _Box) -> str:
        words, hints = self.quiz.words, self.quiz.words["hints"]
        find = MATHJAX.words(wording(self.quiz.course, "sheet")["find"])
        component = "" if box.name == VALUE else f" – <b>{MATHJAX.words(words['components'][box.name])}</b>"
        notes = [fill(words["answer_times" if box.unit.has_power else "answer_in"], unit=box.unit.text)] * bool(
            box.unit.text
        )
        if FINITENESS in item.forms[box.step.name]:
            notes.append(fill(hints["stand_in"], number=FOR_INFINITY.centre))
        ask = f"<p>{find} {self.markup.ask(question)}, {MATHJAX.math(question.symbol)}{component}.</p>"
        rules = self.markup.rules([hints["canvas"], hints["imaginary"] * (box.name == IMAGINARY)], item)
        return ask + (f"<p><b>{MATHJAX.words(' '.join(notes))}</b></p>" if notes else "") + rules


def _asked_boxes(step: Step, items: Sequence[Item], keys: Sequence[Target]) -> list[str]:
    """Variants that were drawn later may have more boxes than the first."""
    forms = [item.forms[step.name] for item in items]
    if not step.is_numeric:
        return [next(box for box in (UPLOAD, LISTED, TICKS, CHOICE) if any(box in form for form in forms))]
    names = max(map(number_boxes, forms), key=len)
    # A part that is always zero would be a question with a free point.
    finite = [key for key in keys if not key.is_infinite]
    return [name for name in names if not all(key.windows(name, 1)[0].holds_zero for key in finite)] or names


def _settings_file(quiz: Quiz) -> str:
    """Canvas looks nowhere else."""
    return f"{quiz.identifier}/assessment_meta.xml"


def _settings(quiz: Quiz) -> str:
    return tag(
        "quiz",
        leaf("title", quiz.title),
        leaf("description", quiz.instructions),
        leaf("shuffle_answers", "false"),
        leaf("quiz_type", "assignment"),
        leaf("points_possible", number_text(quiz.points)),
        leaf("allowed_attempts", str(quiz.assignment.settings.attempts or 1)),
        leaf("hide_results", "always"),  # they come with the solution, and students share variants
        identifier=quiz.identifier,
        xmlns="http://canvas.instructure.com/xsd/cccv1p0",
    )


def _manifest(quiz: Quiz, images: Sequence[str]) -> dict[str, bytes]:
    settings = f"{quiz.identifier}-settings"
    resources = [
        resource(quiz.identifier, "imsqti_xmlv1p2", _QUIZ_FILE, tag("dependency", identifierref=settings)),
        resource(settings, "associatedcontent/imscc_xmlv1p1/learning-application-resource", _settings_file(quiz)),
        *(resource(name.replace("/", "-"), "webcontent", name) for name in images),
    ]
    return manifest(quiz.identifier, "imsccv1p1/imscp_v1p1", ("IMS Content", "1.1.3"), resources)
