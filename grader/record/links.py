"""Each student's way into the browser pages: a token for the address, and a short code that can be typed."""

import re
import secrets
from typing import NamedTuple

from grader.record.database import Record
from grader.tables.spelling import folded

# Letters that both alphabets have, so either keyboard will do; no O, 0 or 1. Twelve of these are 50 bits.
_CODE_SIGNS = "23456789ABCEHKMPTX"
_CODE_LENGTH, _GROUP = 12, 4
_TOKEN_BYTES = 16


class Link(NamedTuple):
    token: str
    code: str


def links_of(record: Record) -> dict[str, Link]:
    """By student. Whoever has none gets one now."""
    unlinked = "SELECT id FROM students WHERE id NOT IN (SELECT student FROM links)"
    if record.execute(unlinked):
        with record.transaction():
            for (student,) in record.execute(unlinked):
                issue_link(record, student)
    return {student: Link(*link) for student, *link in record.execute("SELECT student, token, code FROM links")}


def link_of(record: Record, student: str) -> Link:
    rows = record.execute("SELECT token, code FROM links WHERE student = ?", student)
    return Link(*rows[0]) if rows else links_of(record)[student]


def issue_link(record: Record, student: str) -> None:
    """The student's earlier link and code stop working."""
    record.execute(
        "INSERT INTO links VALUES (?, ?, ?) "
        "ON CONFLICT (student) DO UPDATE SET token = excluded.token, code = excluded.code",
        student,
        *new_link(),
    )


def new_link() -> Link:
    code = _grouped("".join(secrets.choice(_CODE_SIGNS) for _ in range(_CODE_LENGTH)))
    return Link(secrets.token_hex(_TOKEN_BYTES), code)


def student_with_token(record: Record, token: str) -> str | None:
    rows = record.execute("SELECT student FROM links WHERE token = ?", token)
    return str(rows[0][0]) if rows else None


def token_for_code(record: Record, typed: str) -> str | None:
    rows = record.execute("SELECT token FROM links WHERE code = ?", typed_code(typed))
    return str(rows[0][0]) if rows else None


def typed_code(typed: str) -> str:
    return _grouped(re.sub(r"[\W_]", "", folded(typed[:100])).replace("З", "3"))


def _grouped(signs: str) -> str:
    return "-".join(signs[start : start + _GROUP] for start in range(0, len(signs), _GROUP))
