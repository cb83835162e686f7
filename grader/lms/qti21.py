"""QTI 2.1: an item of several parts for each variant, and a test that selects one from each pool."""

from fractions import Fraction
from html import escape

from grader.lms import qti21_scoring as scoring
from grader.lms.forms import ESSAY, FINITENESS, UPLOAD
from grader.lms.images import image_of
from grader.lms.markup import Markup
from grader.lms.packaging import clean, document, leaf, manifest, resource, tag, zipped
from grader.lms.quiz import Item, Pool, Quiz
from grader.lms.targets import number_text, targets_of
from grader.presentation.pictures import Figure
from grader.presentation.questions import Question
from grader.presentation.rich import Grid, Medium
from grader.typeset.mathml import to_mathml

_NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"
_TEST_FILE, _SOLUTION = "test.xml", "solution"
# QTI has no attribute for a table's lines.
_STYLE_FILE = "tables.css"
_STYLE = b"table.data { border-collapse: collapse } .data th, .data td { border: 1px solid; padding: 0.3em 0.6em }\n"
_MATHML = Medium(escape, to_mathml, lambda before, math, after: before + to_mathml(math) + after)


def qti21_package(quiz: Quiz) -> bytes:
    writer = _Writer(quiz)
    items = [item for pool in quiz.pools for item in pool.items]
    needs = (tag("dependency", identifierref=item.code) for item in items)
    resources = [resource(quiz.identifier, "imsqti_test_xmlv2p1", _TEST_FILE, *needs)]
    files = {_TEST_FILE: document(_test(quiz))}
    for item in items:
        content, needed = writer.item(item)
        files |= {_file_of(item): document(content), **needed}
        listed = (tag("file", href=name) for name in needed)
        resources.append(resource(item.code, "imsqti_item_xmlv2p1", _file_of(item), *listed))
    listing = manifest(quiz.identifier, "imscp_v1p1", ("QTIv2.1 Package", "1.0.0"), resources)
    return zipped((listing | files).items())


class _Writer:
    def __init__(self, quiz: Quiz) -> None:
        self.targets, self.files = targets_of(quiz), dict[str, bytes]()
        self.markup = Markup(quiz, _MATHML, self._keep)

    def _keep(self, figure: Figure) -> str:
        name, content = image_of(figure)
        self.files[f"images/{name}"] = content
        return f"images/{name}"

    def _part(self, item: Item, question: Question, index: int) -> scoring.Part:
        keys, mistakes = self.targets[item.code][question.step.name]
        named = {f"mistake{index}_{number}": mistake for number, mistake in enumerate(mistakes, 1)}
        return scoring.Part(question, item.forms[question.step.name], keys, named)

    def item(self, item: Item) -> tuple[str, dict[str, bytes]]:
        """The item, and the files that it needs."""
        has_table = any(isinstance(block, Grid) for block in item.presented.statement)
        markup, self.files = self.markup, {_STYLE_FILE: _STYLE} if has_table else {}
        questions, solutions = item.presented.questions, len(item.presented.task.problem.solutions)
        keyed = [self._part(item, one, index) for index, one in enumerate(questions, 1) if not one.step.is_manual]
        by_hand = [(one, box) for one in questions if one.step.is_manual for box in item.forms[one.step.name]]
        feedback = {
            name: _MATHML.paragraphs(((f"{part.question.letter}) ", *mistake.explanation),))
            for part in keyed
            for name, mistake in part.mistakes.items()
        }
        parts = markup.parts(item, lambda one: {box: self._interaction(one, box) for box in item.forms[one.step.name]})
        body = markup.statement(item) + parts + markup.hints(item, "qti21")
        feedback[_SOLUTION] = markup.solution(item)
        content = tag(
            "assessmentItem",
            *(scoring.declaration(part.question, box, part.keys[0]) for part in keyed for box in part.form),
            *(scoring.unmarked_declaration(question, box) for question, box in by_hand),
            _score("SCORE", Fraction()),
            _score("MAXSCORE", item.presented.points),
            tag("outcomeDeclaration", identifier="FEEDBACK", cardinality="multiple", baseType="identifier"),
            *(_score(name, Fraction()) for name in scoring.fit_names(solutions)),
            *[tag("stylesheet", href=_STYLE_FILE, type="text/css")] * has_table,
            tag("itemBody", body),
            tag(
                "responseProcessing",
                scoring.set_outcome("SCORE", scoring.constant("float", "0")),
                scoring.set_outcome("FEEDBACK", tag("multiple", scoring.constant("identifier", _SOLUTION))),
                *scoring.item_rules(keyed, solutions),
            ),
            *(
                tag("modalFeedback", html, outcomeIdentifier="FEEDBACK", identifier=name, showHide="show")
                for name, html in feedback.items()
            ),
            identifier=item.code,
            title=item.presented.title,
            adaptive="false",
            timeDependent="false",
            xmlns=_NAMESPACE,
        )
        return clean(content), self.files

    def _interaction(self, question: Question, box: str) -> str:
        name = scoring.response_name(question, box)
        if box == ESSAY:
            return self.markup.by_hand(question) + tag("extendedTextInteraction", responseIdentifier=name)
        if box == UPLOAD:
            return tag("uploadInteraction", responseIdentifier=name)
        if question.options:
            choices = (
                tag("simpleChoice", _MATHML.line((f"{number}) ", *text)), identifier=scoring.option_name(number))
                for number, _, text in question.options
            )
            most = 0 if question.step.takes_several else 1  # 0 is any number
            return tag("choiceInteraction", *choices, responseIdentifier=name, shuffle="false", maxChoices=most)
        if box == FINITENESS:
            options = zip((scoring.FINITE, scoring.INFINITE), self.markup.finiteness_options(), strict=True)
            choices = (leaf("inlineChoice", text, identifier=identifier) for identifier, text in options)
            return tag("inlineChoiceInteraction", *choices, responseIdentifier=name, shuffle="false")
        return tag("textEntryInteraction", responseIdentifier=name, expectedLength=12)


def _test(quiz: Quiz) -> str:
    sections = (_section(pool, quiz.name_of(pool)) for pool in quiz.pools)
    total = scoring.set_outcome("SCORE", tag("sum", tag("testVariables", variableIdentifier="SCORE")))
    return tag(
        "assessmentTest",
        _score("SCORE", Fraction()),
        _score("MAXSCORE", quiz.points),
        tag("testPart", *sections, identifier="problems", navigationMode="nonlinear", submissionMode="individual"),
        tag("outcomeProcessing", total),
        identifier=quiz.identifier,
        title=quiz.title,
        xmlns=_NAMESPACE,
    )


def _section(pool: Pool, title: str) -> str:
    items = (tag("assessmentItemRef", identifier=item.code, href=_file_of(item)) for item in pool.items)
    identifier = f"problem{pool.number}"
    return tag(
        "assessmentSection", tag("selection", select=1), *items, identifier=identifier, title=title, visible="true"
    )


def _score(name: str, points: Fraction) -> str:
    default = tag("defaultValue", leaf("value", number_text(points)))
    return tag("outcomeDeclaration", default, identifier=name, cardinality="single", baseType="float")


def _file_of(item: Item) -> str:
    return f"{item.code}.xml"
