"""Where problems and templates live: in the product, and in a lecturer's course folder above it."""

import os
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError
from grader.messages import Message

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout keeps it beside.
BUNDLED = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent
SETTINGS_NAME = "course.yaml"
# Not `templates` alone: every Windows home folder has one.
_SIGNS_OF_A_COURSE = (
    SETTINGS_NAME,
    "problems",
    *(f"templates/{entry.name}" for entry in (BUNDLED / "templates").iterdir()),
)


@dataclass(frozen=True)
class Course:
    """A folder whose `problems/` and `templates/` add to and override the bundled ones."""

    folder: Path | None = None

    @classmethod
    def around(cls, start: Path) -> "Course":
        """The course that the folder `start` is, or lies at most two levels inside."""
        start = start.resolve()
        for folder in (start, *start.parents[:2]):
            if _has_a_sign(folder):
                return cls(None if folder == BUNDLED else folder)
        return cls()

    def layers(self, name: str) -> list[Path]:
        """Each existing copy of a file or folder such as `templates/page.css`: the bundled one, then the course's."""
        roots = [BUNDLED] if self.folder is None else [BUNDLED, self.folder]
        return [confined(root / name, root) for root in roots if (root / name).exists()]


def is_course(folder: Path) -> bool:
    return _has_a_sign(folder) and folder.resolve() != BUNDLED


def _has_a_sign(folder: Path) -> bool:
    return any(os.access(folder / sign, os.R_OK) for sign in _SIGNS_OF_A_COURSE)


def confined(path: Path, root: Path) -> Path:
    """`path`, unless it leads out of `root` through `..` or a link."""
    if not path.resolve().is_relative_to(root.resolve()):
        raise InputError(
            Message("leads outside the course folder"), path, remedy=Message("Copy the file into {root}.", root=root)
        )
    return path
