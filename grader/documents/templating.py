"""Jinja for documents and web pages. A course's own templates replace bundled ones, so all run in a sandbox."""

import traceback
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.exceptions import SecurityError
from jinja2.loaders import split_template_path
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from grader.errors import InputError
from grader.files.course import Course
from grader.files.text import read_text
from grader.files.wording import fill
from grader.messages import Message

MOST_TEMPLATE_BYTES = 256 * 1024
_MOST_REPEATS = 10_000
_REMEDY = Message("Mend the template, or delete it to use the bundled one.")


def template_file(course: Course, name: str) -> Path | None:
    """The course's copy of a file under templates/, or else the bundled one."""
    try:
        copies = course.layers("/".join(["templates", *split_template_path(name)]))
    except (TemplateNotFound, OSError, ValueError):
        return None
    return copies[-1] if copies and copies[-1].is_file() else None


def render_template(course: Course, name: str, /, **view: object) -> str:
    """Fill in templates/<name>. Give it plain data only: a template may read whatever it can reach from `view`."""
    templates = environment(course)
    try:
        return templates.get_template(name).render(view)
    except TemplateSyntaxError as error:
        fault = Message("cannot read the template ({reason})", reason=error.message)
        place: str = Message("line {number}", number=error.lineno)
        raise InputError(fault, error.filename or name, place, _REMEDY) from None
    except InputError:
        raise
    except Exception as error:  # a template's expressions can raise anything
        frames = traceback.extract_tb(error.__traceback__)
        frame = next((frame for frame in reversed(frames) if not frame.filename.endswith(".py")), None)
        file, place = (frame.filename, Message("line {number}", number=frame.lineno)) if frame else (name, "")
        fault = Message("cannot fill in the template ({reason})", reason=_reason(error))
        raise InputError(fault, file, place, _REMEDY) from None


def _reason(error: Exception) -> str:
    if isinstance(error, TemplateNotFound):
        return Message("there is no template '{name}'", name=error)
    if error.args and isinstance(error.args[0], Message):
        return error.args[0]
    return str(error) or Message("out of memory")


@cache
def environment(course: Course) -> Environment:
    """Text is escaped unless it is Markup. The filter `fill` completes a phrase: words.problem|fill(number=1)."""
    templates = _Sandbox(
        loader=_LayeredLoader(course),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.filters["fill"] = fill
    del templates.globals["lipsum"]
    return templates


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**"})

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """A few characters could otherwise fill the memory."""
        if operator == "**":
            return float(left) ** float(right)
        for repeated, times in ((left, right), (right, left)):
            if isinstance(repeated, str | list | tuple) and len(repeated) * times > _MOST_REPEATS:
                raise SecurityError(Message("a repetition passes the limit of {most} items", most=_MOST_REPEATS))
        return left * right


class _LayeredLoader(BaseLoader):
    def __init__(self, course: Course) -> None:
        self.course = course

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool] | None]:
        path = template_file(self.course, template)
        if path is None:
            raise TemplateNotFound(template)
        return read_text(path, MOST_TEMPLATE_BYTES), str(path), None
