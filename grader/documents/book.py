"""Problems outside any assignment: the bank as a problem book, and a preview for authors."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from grader.documents.pdf_files import write_document
from grader.documents.views import View, document_html, markup, problem_view, solution_view
from grader.files.course import Course
from grader.files.wording import wording
from grader.presentation.presented import present
from grader.variants.sheet import Task
from grader.variants.variant import Variant

BEYOND_NOTES = "beyond-notes"
_LAST_TOPIC = "other"


def write_book(path: Path, variants: Sequence[Variant], course: Course, solutions: bool) -> None:
    """By topic in the order of the wording, then by level, with answers and perhaps solutions at the back."""
    titles: dict[str, str] = wording(course, "sheet")["topics"]
    topics = [topic for topic in titles if topic != _LAST_TOPIC]
    topics += [*sorted({variant.problem.topic for variant in variants} - titles.keys()), _LAST_TOPIC]
    ordered = sorted(variants, key=lambda variant: (topics.index(variant.problem.topic), variant.problem.level))
    chapters = [
        {
            "number": chapter,
            "title": titles.get(topic, topic),
            "problems": [_entry(variant, f"{chapter}.{n}", course, solutions) for n, variant in enumerate(group, 1)],
        }
        for chapter, (topic, group) in enumerate(groupby(ordered, lambda variant: variant.problem.topic), 1)
    ]
    write_document(path, document_html("book", course, chapters=chapters, solutions=solutions), course)


def write_preview(path: Path, variants: Sequence[Variant], course: Course, solutions: bool) -> None:
    """Each variant as on a worksheet, and after it its solution."""
    presented = (present(Task.alone(variant, number), course) for number, variant in enumerate(variants, 1))
    problems = [problem_view(one) | (solution_view(one) if solutions else {}) for one in presented]
    write_document(path, document_html("preview", course, problems=problems, solutions=solutions), course)


def _entry(variant: Variant, number: str, course: Course, solutions: bool) -> View:
    presented = present(Task.alone(variant), course)
    return {
        **problem_view(presented),
        **(solution_view(presented) if solutions else {}),
        "number": number,
        "level": variant.problem.level,
        "beyond_notes": BEYOND_NOTES in variant.problem.tags,
        "answers": [{"letter": question.letter, "text": markup(question.answer)} for question in presented.questions],
    }
