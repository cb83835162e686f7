"""The quiz's own question bank. It belongs to the quiz, so a second restore never mixes with the first."""

import hashlib
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import count

from grader.lms.cloze import Gap
from grader.lms.cloze_questions import ClozeQuestion, ClozeWriter, Html
from grader.lms.images import media_type
from grader.lms.moodle_backup.rows import HTML, QUIZ_CONTEXT, QUIZ_ID, Value, name_text, row
from grader.lms.packaging import tag
from grader.lms.quiz import Pool, Quiz

_MODULE_LEVEL = 70
_PLAIN_FORMAT, _NO_UNITS, _DROP_DOWN, _VERTICAL = 0, 3, 0, 1


class Bank:
    def __init__(self, quiz: Quiz) -> None:
        self._quiz, self._writer, self._ids = quiz, ClozeWriter(quiz, for_import=False), count(1)
        self.categories: dict[int, str] = {}  # rows by id, each after its parent
        self.files: list[str] = []  # rows
        self.figures: dict[str, bytes] = {}  # by content hash
        root = self._add_category(quiz.title, self._add_category("top", 0))
        self.category_of = {pool.number: self._add_pool(pool, root) for pool in quiz.pools}

    def _add_pool(self, pool: Pool, parent: int) -> int:
        name = self._quiz.name_of(pool)
        if len(pool.problems) == 1:
            return self._add_category(name, parent, self._writer.questions(pool, *pool.problems))
        category = self._add_category(name, parent)
        for problem in pool.problems:
            self._add_category(problem.title, category, self._writer.questions(pool, problem))
        return category

    def _add_category(self, name: str, parent: int, questions: Iterable[ClozeQuestion] = ()) -> int:
        category = next(self._ids)
        entries = (entry + "\n" for question in questions for entry in self._entries(question, category))
        self.categories[category] = row(
            "question_category",
            category,
            tag("question_bank_entries", *entries),
            name=name_text(name),
            contextid=QUIZ_CONTEXT,
            contextlevel=_MODULE_LEVEL,
            contextinstanceid=QUIZ_ID,
            info="",
            infoformat=HTML,
            stamp=self._stamp(category),
            parent=parent,
            sortorder=999,
            idnumber=None,
        )
        return category

    def _entries(self, question: ClozeQuestion, category: int) -> Iterator[str]:
        """Moodle keeps each gap as a question of its own. Its mark, which the student sees, need not be whole."""
        whole, gaps = next(self._ids), {next(self._ids): gap for gap in question.gaps}
        sequence = row("multianswer", whole, question=whole, sequence=",".join(map(str, gaps)))
        yield self._entry(
            whole,
            category,
            "multianswer",
            tag("answers") + sequence,
            question.code,
            parent=0,
            name=name_text(question.name),
            questiontext=self._with_files(question.text, "questiontext", whole),
            generalfeedback=self._with_files(question.solution, "generalfeedback", whole),
            defaultmark=sum((gap.points for gap in question.gaps), Fraction()),
        )
        for number, (gap, points, source) in gaps.items():
            yield self._entry(
                number,
                category,
                gap.kind,
                self._options(number, gap),
                None,
                parent=whole,
                name=question.code,
                questiontext=source,
                generalfeedback="",
                defaultmark=points,
            )

    def _entry(self, number: int, category: int, kind: str, options: str, code: str | None, **values: Value) -> str:
        question = row(
            "question",
            number,
            tag(f"plugin_qtype_{kind}_question", options),
            tag("question_hints"),
            **values,
            questiontextformat=HTML,
            generalfeedbackformat=HTML,
            penalty=0,
            qtype=kind,
            length=1,
            stamp=self._stamp(number),
            timecreated=0,
            timemodified=0,
            createdby=None,
            modifiedby=None,
        )
        version = row("question_versions", number, tag("questions", question), version=1, status="ready")
        versions = tag("question_version", version)
        return row("question_bank_entry", number, versions, questioncategoryid=category, idnumber=code, ownerid=None)

    def _options(self, number: int, gap: Gap) -> str:
        by_id = {next(self._ids): alternative for alternative in gap.alternatives}
        answers = (
            row(
                "answer",
                answer,
                answertext=one.answer,
                answerformat=_PLAIN_FORMAT if gap.kind == "numerical" else HTML,
                fraction=one.credit,
                feedback=one.feedback,
                feedbackformat=HTML,
            )
            for answer, one in by_id.items()
        )
        if gap.kind == "multichoice":
            return tag("answers", *answers) + _choosing(number, gap.takes_several)
        units = row("numerical_option", number, showunits=_NO_UNITS, unitsleft=0, unitgradingtype=0, unitpenalty=1)
        margins = (
            row("numerical_record", answer, answer=answer, tolerance=one.margin) for answer, one in by_id.items()
        )
        return (
            tag("answers", *answers)
            + tag("numerical_units")
            + tag("numerical_options", units)
            + tag("numerical_records", *margins)
        )

    def _with_files(self, html: Html, area: str, question: int) -> str:
        for name, content in html.figures.items():
            digest = hashlib.sha1(content, usedforsecurity=False).hexdigest()
            self.figures[digest] = content
            self.files.append(_file(next(self._ids), digest, name, len(content), filearea=area, itemid=question))
        return html.text

    def _stamp(self, number: int) -> str:
        return f"sbornik+{self._quiz.identifier}+{number}"


def _choosing(number: int, takes_several: bool) -> str:
    outcomes = ("correct", "partiallycorrect", "incorrect")
    return row(
        "multichoice",
        number,
        **{f"{outcome}feedback": "" for outcome in outcomes},
        **{f"{outcome}feedbackformat": HTML for outcome in outcomes},
        layout=_VERTICAL if takes_several else _DROP_DOWN,
        single=not takes_several,
        shuffleanswers=0,
        answernumbering=0,
        shownumcorrect=0,
        showstandardinstruction=0,
    )


def _file(number: int, digest: str, name: str, size: int, **place: Value) -> str:
    return row(
        "file",
        number,
        **place,
        **dict.fromkeys(("userid", "source", "author", "license", "repositorytype", "repositoryid", "reference")),
        **dict.fromkeys(("status", "timecreated", "timemodified", "sortorder"), 0),
        contextid=QUIZ_CONTEXT,
        component="question",
        contenthash=digest,
        filepath="/",
        filename=name,
        filesize=size,
        mimetype=media_type(name),
    )
