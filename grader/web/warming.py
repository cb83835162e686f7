"""Work that is done at the start, so that the first students of a rush do not wait for it."""

import time
from contextlib import suppress
from itertools import islice

from flask import Flask
from jinja2 import TemplateError

from grader.documents.templating import environment
from grader.reading.answer import read_answer
from grader.web.problem_views import MOST_PROBLEMS_KEPT, problem_view
from grader.web.site import served, words

_MOST_SECONDS = 5


def warm_up(app: Flask) -> None:
    """Drawing is most of what a page costs, and a class of usual size is drawn whole."""
    end = time.process_time() + _MOST_SECONDS
    with app.app_context():
        words()
        read_answer("(1 + j)/2")  # builds the grammar
        for name in ("page", "parts", "sheet", "receipt"):
            with suppress(TemplateError):  # the page itself will report a course's faulty template
                environment(served().course).get_template(f"web/{name}.html")
        for task in islice((task for sheet in served().sheets for task in sheet.tasks), MOST_PROBLEMS_KEPT):
            if time.process_time() < end:
                problem_view(task)
