"""One student's submissions, with where each came from."""

from collections import Counter
from datetime import datetime
from typing import NamedTuple

from grader.classroom import Submission
from grader.record.database import Record
from grader.record.submissions import stored_answers

# The sources that are not files. A file's source never begins with a colon and a space.
BROWSER, PAPER = ": browser", ": paper"


class Entry(NamedTuple):
    source: str
    moment: datetime  # when it was sent, or else when it was recorded
    submission: Submission

    @property
    def texts(self) -> dict[str, str]:
        return {label: typed.text for label, typed in self.submission.answers.items()}


def history_of(record: Record, student: str) -> list[Entry]:
    rows = record.execute(
        "SELECT source, sent, received, answers FROM submissions WHERE student = ? ORDER BY id", student
    )
    return [
        Entry(
            source,
            datetime.fromisoformat(sent or received),
            Submission(student, stored_answers(answers), sent and datetime.fromisoformat(sent)),
        )
        for source, sent, received, answers in rows
    ]


def marking_changes(record: Record) -> Counter[str]:
    """By student, how many submissions and decisions on marks there are. Both are only ever added."""
    rows = record.execute(
        "SELECT student, count(*) FROM (SELECT student FROM submissions UNION ALL "
        "SELECT student FROM decisions WHERE kind IN ('override', 'copied', 'withdrawn')) GROUP BY student"
    )
    return Counter(dict(rows))
