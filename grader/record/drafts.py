"""What a student has typed in the browser and not handed in."""

import json
from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from grader.record.database import Record, now

LONGEST_DRAFT_ANSWER = 2000


class Draft(NamedTuple):
    answers: dict[str, str]  # by label
    saved: datetime | None

    def unlike(self, handed_in: Mapping[str, str]) -> dict[str, str]:
        return {label: text for label, text in self.answers.items() if text != handed_in.get(label, "")}


def draft_of(record: Record, student: str) -> Draft:
    rows = record.execute("SELECT answers, saved FROM drafts WHERE student = ?", student)
    return Draft(json.loads(rows[0][0]), datetime.fromisoformat(rows[0][1])) if rows else Draft({}, None)


def add_to_draft(record: Record, student: str, answers: Mapping[str, str]) -> None:
    """Labels that are left out keep their text, so a phone and a laptop do not undo each other's work."""
    with record.transaction():
        before = draft_of(record, student).answers
        after = before | {label: text[:LONGEST_DRAFT_ANSWER] for label, text in answers.items()}
        if after != before:
            stored = json.dumps(after, ensure_ascii=False)
            record.execute("INSERT OR REPLACE INTO drafts VALUES (?, ?, ?)", student, now(), stored)


def drop_draft(record: Record, student: str) -> None:
    record.execute("DELETE FROM drafts WHERE student = ?", student)
