"""The platform's gradebook: its columns, what each cell is known to hold, and what has failed to get there."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from grader.course.store import Store
from grader.messages import Message
from grader.record.sqlite_file import stamp

EMPTY, UNKNOWN = "", "?"  # in place of a score's hash


class Cell(NamedTuple):
    column: str
    user: str


@dataclass(frozen=True)
class Failure:
    score: str  # its hash
    tries: int
    next_try: datetime
    trouble: Message


@dataclass(frozen=True)
class Delivery:
    held: str = EMPTY
    failure: Failure | None = None


def all_columns(store: Store) -> dict[str, str]:
    """By address, the run whose marks it takes."""
    return dict(store.execute("SELECT url, run FROM lti_columns ORDER BY url"))


def note_column(store: Store, url: str, run: str) -> None:
    """As a launch has told."""
    store.execute(
        "INSERT INTO lti_columns VALUES (?, ?, '') ON CONFLICT (url) DO UPDATE SET run = excluded.run "
        "WHERE run != excluded.run",
        url,
        run,
    )


def note_columns(store: Store, listed: Mapping[str, str]) -> None:
    """All that the platform lists, with the run that each names, if any. A launch's word holds until that changes."""
    with store.transaction():
        store.execute_many(
            "INSERT INTO lti_columns VALUES (?, ?, ?) ON CONFLICT (url) DO UPDATE SET listed_run = excluded.run, "
            "run = CASE WHEN listed_run IN ('', excluded.run) THEN run ELSE excluded.run END",
            [(url, run, run) for url, run in listed.items() if run],
        )
        failing = store.execute("SELECT DISTINCT column_url FROM lti_scores WHERE failed IS NOT NULL")
        store.execute_many("DELETE FROM lti_columns WHERE url = ?", [row for row in failing if row[0] not in listed])


def all_deliveries(store: Store) -> dict[Cell, Delivery]:
    rows = store.execute("SELECT * FROM lti_scores")
    with store.decoding():
        return {
            Cell(column, user): Delivery(
                held,
                tries and Failure(failed, tries, datetime.fromisoformat(when), Message.from_data(json.loads(trouble))),
            )
            for column, user, held, failed, tries, when, trouble in rows
        }


def keep_delivery(store: Store, cell: Cell, delivery: Delivery) -> None:
    """Nothing is kept for a column that has been forgotten meanwhile."""
    failure: tuple[object, ...] = (None,) * 4
    if last := delivery.failure:
        failure = last.score, last.tries, stamp(last.next_try), json.dumps(last.trouble.as_data())
    store.execute(
        "INSERT OR REPLACE INTO lti_scores SELECT url, ?, ?, ?, ?, ?, ? FROM lti_columns WHERE url = ?",
        *(cell.user, delivery.held, *failure, cell.column),
    )


def hurry(store: Store, now: datetime) -> None:
    store.execute("UPDATE lti_scores SET next_try = ? WHERE failed IS NOT NULL", stamp(now))


def doubt_all(store: Store) -> None:
    """So that every score is sent again."""
    store.execute("UPDATE lti_scores SET held = ? WHERE held != ?", UNKNOWN, EMPTY)
