"""Finding problems by id, path, topic and level, in the bundled bank and a course's own."""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

from grader.bank.loading import load_problem
from grader.bank.problem import Problem
from grader.bank.problem_schema import ProblemHeader
from grader.bank.validation import validated
from grader.errors import InputError, suggest
from grader.files.course import BUNDLED, Course, confined
from grader.files.text import read_text
from grader.files.yaml_tree import MOST_BYTES, YamlTree, parse_yaml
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


def stated_id(text: str, path: Path) -> str:
    """What the file at `path` goes by, whether or not its text can be read as a problem."""
    stated = _ID_LINE.search(text)
    return stated[1] if stated else path.stem


def with_id(text: str, problem_id: str) -> str:
    return _ID_LINE.sub(lambda stated: stated[0].removesuffix(stated[1]) + problem_id, text, count=1)


def bundled_paths() -> dict[str, Path]:
    return {path.stem: path for path in yaml_files(BUNDLED / "problems")}


class Catalogue:
    def __init__(self, course: Course, edits: Mapping[Path, str | None] = {}) -> None:
        """With `edits`, the bank as it would be if these own files had these texts, or with None were deleted."""
        self.course, self._edits = course, edits
        self._loaded: dict[Path, Problem] = {}

    @cached_property
    def paths(self) -> dict[str, Path]:
        """The file of each id. A bundled file is named after its id; a course's may be named freely."""
        own: dict[str, Path] = {}
        for path in self._own_files():
            problem_id = stated_id(self._text(path), path)
            if problem_id in own:
                raise shared_id(problem_id, path, own[problem_id])
            own[problem_id] = path
        return bundled_paths() | own

    def _own_files(self) -> list[Path]:
        folders = self.course.layers("problems")[1:]
        found = {confined(path, folder.parent) for folder in folders for path in yaml_files(folder)}
        return sorted(path for path in found | self._edits.keys() if self._edits.get(path, "") is not None)

    def _text(self, path: Path) -> str:
        edited = self._edits.get(path.resolve()) if self._edits else None
        return read_text(path, MOST_BYTES) if edited is None else edited

    def _tree(self, path: Path) -> YamlTree:
        return parse_yaml(self._text(path), str(path))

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
            self._loaded[path] = load_problem(self._tree(path))
        return self._loaded[path]

    def header(self, problem_id: str) -> ProblemHeader:
        """What `list` shows, without the cost of loading the problem."""
        tree = self._tree(self.paths[problem_id])
        if isinstance(tree.data, dict):
            tree.data = {key: value for key, value in tree.data.items() if key in ProblemHeader.model_fields}
        return validated(ProblemHeader, tree)

    @cached_property
    def headers(self) -> list[ProblemHeader]:
        return in_course_order(map(self.header, self.paths))


def shared_id(problem_id: str, path: Path, other: Path) -> InputError:
    fault = Message("has the id '{problem}', as {other} does", problem=problem_id, other=other)
    return InputError(fault, path, remedy=Message("Change the 'id' in one of them."))


def in_course_order(headers: Iterable[ProblemHeader]) -> list[ProblemHeader]:
    rank = {topic: index for index, topic in enumerate(SYLLABUS)}
    return sorted(headers, key=lambda one: (rank.get(one.topic, len(rank)), one.topic, one.level, one.id))
