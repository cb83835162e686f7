"""Work that is done at the start, so that the first students of a rush do not wait for it."""

import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

from flask import Flask, g
from jinja2 import TemplateError

from grader.documents.templating import environment
from grader.reading.answer import read_answer
from grader.web.place import words
from grader.web.problem_views import MOST_PROBLEMS_KEPT, problem_view
from grader.web.site import Site

_MOST_SECONDS = 5


def warm_up(app: Flask, sites: Sequence[Site]) -> None:
    """Drawing is most of what a page costs, and a class of usual size is drawn whole. The first `sites` go first."""
    end = time.process_time() + _MOST_SECONDS
    read_answer("(1 + j)/2")  # builds the grammar
    room = MOST_PROBLEMS_KEPT
    for site in sites:
        with app.app_context():
            g.place = site
            words()
            for name in ("page", "parts", "by-hand", "sheet", "receipt"):
                with suppress(TemplateError):  # the page itself will report a course's faulty template
                    environment(site.course).get_template(f"web/{name}.html")
            tasks = (task for sheet in site.run.sheets for task in sheet.tasks)
            for task in islice(tasks, room):
                room -= 1
                if time.process_time() < end:
                    problem_view(task)
