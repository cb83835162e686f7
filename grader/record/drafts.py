"""What a student has typed in the browser and not handed in."""

import json
from collections.abc import Collection, Mapping
from datetime import datetime
from typing import NamedTuple

from grader.record.database import Record
from grader.record.sqlite_file import now, stamp

LONGEST_DRAFT_ANSWER = 2000


class Draft(NamedTuple):
    answers: dict[str, str]  # by label
    saved: datetime | None
    timely: dict[str, str]  # the answers as they were when the student could last hand in

    @property
    def filled(self) -> dict[str, str]:
        """Its answers, with those that were cleared only when it was too late."""
        return {label: text for label, text in (*self.timely.items(), *self.answers.items()) if text}

    def unlike(self, handed_in: Mapping[str, str]) -> dict[str, str]:
        return {label: text for label, text in self.answers.items() if text != handed_in.get(label, "")}


def draft_of(record: Record, student: str) -> Draft:
    rows = record.execute("SELECT answers, saved, timely FROM drafts WHERE student = ?", student)
    return _draft(*rows[0]) if rows else Draft({}, None, {})


def all_drafts(record: Record) -> dict[str, Draft]:
    return {
        student: _draft(*row) for student, *row in record.execute("SELECT student, answers, saved, timely FROM drafts")
    }


def _draft(answers: str, saved: str, timely: str) -> Draft:
    return Draft(json.loads(answers), datetime.fromisoformat(saved), json.loads(timely))


def add_to_draft(
    record: Record,
    student: str,
    answers: Mapping[str, str],
    without: Collection[str] = (),
    is_timely: bool = True,
    when: datetime | None = None,
) -> None:
    """Labels that are left out keep their text, so a phone and a laptop do not undo each other's work."""
    with record.transaction():
        before = draft_of(record, student)
        merged = before.answers | {label: text[:LONGEST_DRAFT_ANSWER] for label, text in answers.items()}
        after = {label: text for label, text in merged.items() if label not in without}
        if after != before.answers:
            stored, timely = (
                json.dumps(one, ensure_ascii=False) for one in (after, after if is_timely else before.timely)
            )
            saved = stamp(when) if when else now()
            record.execute("INSERT OR REPLACE INTO drafts VALUES (?, ?, ?, ?)", student, saved, stored, timely)


def spend_draft(record: Record, student: str, counting: Mapping[str, str]) -> None:
    """What has been handed in is a draft no more."""
    draft = draft_of(record, student)
    answers, timely = (
        {label: text for label, text in own.items() if counting.get(label) != text}
        for own in (draft.answers, draft.timely)
    )
    timely = {label: text for label, text in timely.items() if label in answers or label not in counting}
    record.execute(
        "UPDATE drafts SET answers = ?, timely = ? WHERE student = ?",
        *(json.dumps(one, ensure_ascii=False) for one in (answers, timely)),
        student,
    )


def drop_draft(record: Record, student: str) -> None:
    record.execute("DELETE FROM drafts WHERE student = ?", student)
