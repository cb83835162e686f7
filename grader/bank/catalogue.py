"""Finding problems by id, path, topic and level, in the bundled bank and a course's own."""

import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from grader.bank.loading import load_problem
from grader.bank.problem import Problem
from grader.bank.problem_schema import ProblemHeader
from grader.bank.validation import validated
from grader.errors import InputError, suggest
from grader.files.course import BUNDLED, Course, confined
from grader.files.text import read_text
from grader.files.yaml_tree import MOST_BYTES, read_yaml
from grader.messages import NOTHING, Message, joined

SYLLABUS = (
    "parameters",
    "waves",
    "kinds",
    "reflection",
    "standing-waves",
    "special-loads",
    "power",
    "circuits",
    "matching",
    "smith-chart",
    "transients",
)
YAML_SUFFIXES = (".yaml", ".yml")
# Read without parsing, so that one broken file neither stops the others nor lets a bundled namesake stand in for it.
_ID_LINE = re.compile(r"""(?:^|^\{|, )["']?id["']?\s*:\s*["']?([\w.-]+)""", re.MULTILINE)


def is_path(reference: str) -> bool:
    return reference.lower().endswith(YAML_SUFFIXES) or "/" in reference or "\\" in reference


def yaml_files(folder: Path) -> list[Path]:
    found = (path for path in folder.rglob("*") if path.suffix.lower() in YAML_SUFFIXES)
    return sorted(path for path in found if path.is_file() and not path.name.startswith((".", "~")))


class Catalogue:
    def __init__(self, course: Course) -> None:
        self.course = course
        self._loaded: dict[Path, Problem] = {}

    @cached_property
    def paths(self) -> dict[str, Path]:
        """The file of each id. A bundled file is named after its id; a course's may be named freely."""
        paths = {path.stem: path for path in yaml_files(BUNDLED / "problems")}
        own: dict[str, Path] = {}
        for folder in self.course.layers("problems")[1:]:
            for path in yaml_files(folder):
                stated = _ID_LINE.search(read_text(confined(path, folder.parent), MOST_BYTES))
                problem_id = stated[1] if stated else path.stem
                if problem_id in own:
                    remedy = Message("Change the 'id' in one of them.")
                    raise InputError(
                        Message("has the id '{problem}', as {other} does", problem=problem_id, other=own[problem_id]),
                        path,
                        remedy=remedy,
                    )
                own[problem_id] = path
        return paths | own

    def problem(self, reference: str) -> Problem:
        """The problem with this id, or in this file."""
        if is_path(reference):
            return self.problem_at(Path(reference))
        if reference not in self.paths:
            raise InputError(
                Message("unknown problem '{reference}'", reference=reference), remedy=self._how_to_find(reference)
            )
        return self.problem_at(self.paths[reference])

    def _how_to_find(self, name: str) -> Message:
        own = [path for folder in self.course.layers("problems")[1:] for path in folder.rglob("*")]
        for path in (path for path in own if path.name.lower().startswith(f"{name.lower()}.")):
            if path.suffix.lower() not in YAML_SUFFIXES:
                return Message("Rename {path} so that it ends in .yaml.", path=path)
            return Message("A problem goes by the 'id' in its file, and {path} has another.", path=path)
        where = (
            NOTHING if self.course.folder else Message("For your own problems, run the command in the course folder.")
        )
        return joined((suggest(name, self.paths) or Message("'sbornik list' shows the ids."), where))

    def problem_at(self, path: Path) -> Problem:
        if path not in self._loaded:
            self._loaded[path] = load_problem(read_yaml(path))
        return self._loaded[path]

    def header(self, problem_id: str) -> ProblemHeader:
        """What `list` shows, without the cost of loading the problem."""
        tree = read_yaml(self.paths[problem_id])
        if isinstance(tree.data, dict):
            tree.data = {key: value for key, value in tree.data.items() if key in ProblemHeader.model_fields}
        return validated(ProblemHeader, tree)

    @cached_property
    def headers(self) -> list[ProblemHeader]:
        return in_course_order(map(self.header, self.paths))


def in_course_order(headers: Iterable[ProblemHeader]) -> list[ProblemHeader]:
    rank = {topic: index for index, topic in enumerate(SYLLABUS)}
    return sorted(headers, key=lambda one: (rank.get(one.topic, len(rank)), one.topic, one.level, one.id))
