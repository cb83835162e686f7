"""Answers as they were handed in. They are only ever added."""

import json
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

from grader.classroom import Submission, Typed
from grader.ledger.events import Entry, Route
from grader.record.database import Record
from grader.record.sqlite_file import stamp

# The sources that are not files. A file's source never begins with a colon and a space.
BROWSER, PAPER, DRAFT = ": browser", ": paper", ": draft"
_ROUTES = {BROWSER: Route.BROWSER, PAPER: Route.PAPER, DRAFT: Route.DRAFT}
COLUMNS = (
    "id, route, answers, received, source, import_id, sent, or_sent, signed, is_stranger, variants, is_finished, "
    "settled_place"
)


def new_entry(
    number: int, source: str, submission: Submission, received: datetime, variants: Sequence[str] = ()
) -> Entry:
    times = tuple(filter(None, (submission.when, submission.or_when)))
    return Entry(
        number,
        _ROUTES.get(source, Route.FORM if times else Route.TABLE),
        submission.answers,
        received.replace(microsecond=0),
        source,
        times=times,
        signed=submission.signed,
        is_stranger=submission.is_stranger,
        variants=tuple(variants),
    )


def add_submission(
    record: Record, source: str, submission: Submission, received: datetime | None = None, variants: Sequence[str] = ()
) -> int:
    """Returns the entry's id."""
    with record.transaction():
        entry = new_entry(last_entry_id(record) + 1, source, submission, received or datetime.now(UTC), variants)
        add_entries(record, [(submission.student, entry)])
    return entry.id


def last_entry_id(record: Record) -> int:
    return int(record.execute("SELECT coalesce(max(id), 0) FROM submissions")[0][0])


def add_entries(record: Record, entries: Sequence[tuple[str, Entry]]) -> None:
    """Each with its student."""
    rows = [
        (
            *(student, one.id, one.route, answers_json(one.answers), stamp(one.received), one.source, one.import_id),
            *[*(time.isoformat() for time in one.times), None, None][:2],
            *(one.signed, one.is_stranger, " ".join(one.variants), one.is_finished, one.settled_place),
        )
        for student, one in entries
    ]
    record.execute_many(f"INSERT INTO submissions (student, {COLUMNS}) VALUES (?{', ?' * 13})", rows)


def answers_json(answers: Mapping[str, Typed]) -> str:
    return json.dumps(dict(sorted(answers.items())), ensure_ascii=False)


def stored_entry(row: Sequence[Any], local: Callable[[datetime], datetime]) -> Entry:
    """From a row of COLUMNS. `local` gives a time its zone."""
    number, route, answers, received, source, import_id, *sent, signed, is_stranger, variants, is_finished, place = row
    return Entry(
        number,
        Route(route),
        {label: Typed(*fields) for label, fields in json.loads(answers).items()},
        datetime.fromisoformat(received),
        source,
        import_id,
        tuple(local(datetime.fromisoformat(time)) for time in sent if time),
        signed,
        bool(is_stranger),
        tuple(variants.split()),
        bool(is_finished),
        place,
    )
