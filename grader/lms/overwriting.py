"""The filled cells of an LMS's download that new grades take the place of. Every one is named."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.lms.downloads import Download, Identity
from grader.messages import Message
from grader.tables.spelling import shortened


class _Change(NamedTuple):
    who: Identity
    old: str
    new: str


def replaced_grades(download: Download, filled: Sequence[Sequence[str]], column: int) -> list[str]:
    changes = "; ".join(f"{who}: {old} → {new}" for who, old, new in _changes(download, filled, column))
    text = Message(
        "Importing this will replace grades that {file} already has: {changes}.",
        file=download.path.name,
        changes=changes,
    )
    return [text] if changes else []


def replaced_comments(download: Download, filled: Sequence[Sequence[str]], column: int) -> list[str]:
    changes = "; ".join(f"{one.who}: {shortened(one.old)}" for one in _changes(download, filled, column))
    text = Message(
        "Importing this will replace comments that {file} already has: {changes}.",
        file=download.path.name,
        changes=changes,
    )
    return [text] if changes else []


def _changes(download: Download, filled: Sequence[Sequence[str]], column: int) -> Iterator[_Change]:
    for row, who in download.identities.items():
        old, new = download.cells[row][column].strip(), filled[row][column].strip()
        if old not in ("", "-") and _value(old) != _value(new):
            yield _Change(who, old, new)


def _value(text: str) -> float | str:
    """9,00 is 9."""
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return text
