"""Moodle XML: a category for each problem, and a cloze question for each variant."""

from base64 import b64encode
from collections.abc import Iterator

from grader.lms.cloze_questions import LONGEST_NAME, ClozeQuestion, ClozeWriter, Html
from grader.lms.packaging import clean, document, leaf, tag
from grader.lms.quiz import Quiz

_LONGEST_TAG = 50


def moodle_xml(quiz: Quiz) -> bytes:
    return document(tag("quiz", "\n", *(f"{question}\n" for question in _questions(quiz))))


def _questions(quiz: Quiz) -> Iterator[str]:
    writer = ClozeWriter(quiz, for_import=True)
    for pool in quiz.pools:
        for problem in pool.problems:
            yield _category(quiz.title, quiz.name_of(pool), *[problem.title] * (len(pool.problems) > 1))
            yield from (_question(question, problem.id) for question in writer.questions(pool, problem))


def _question(question: ClozeQuestion, problem: str) -> str:
    return tag(
        "question",
        tag("name", leaf("text", question.name)),
        _html("questiontext", question.text),
        _html("generalfeedback", question.solution),
        leaf("idnumber", question.code),
        tag("tags", tag("tag", leaf("text", problem[:_LONGEST_TAG]))),
        type="cloze",
    )


def _html(name: str, html: Html) -> str:
    text = clean(html.text).replace("]]>", "]]&gt;")
    files = (
        tag("file", b64encode(content).decode(), name=file, path="/", encoding="base64")
        for file, content in html.figures.items()
    )
    return tag(name, tag("text", f"<![CDATA[{text}]]>"), *files, format="html")


def _category(*names: str) -> str:
    levels = (" ".join(name.split())[:LONGEST_NAME].strip("/ ").replace("/", "//") for name in names)
    return tag("question", tag("category", leaf("text", "/".join(["$course$/top", *levels]))), type="category")
