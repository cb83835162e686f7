"""The files that were imported, and what there was to say about each."""

import json
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.classroom import Notice
from grader.ledger.editions import FileRow
from grader.ledger.events import Departure
from grader.messages import Message
from grader.record.database import Record
from grader.record.rulings import taken_back_imports
from grader.record.sqlite_file import stamp


@dataclass(frozen=True)
class Import:
    id: int
    source: str
    received: datetime
    digest: str  # of its rows; empty if it stands for all that a record of format 1 had from the source
    unplaced: Sequence[FileRow] = ()
    supersedes: Collection[int] = ()
    is_taken_back: bool = False

    @property
    def name(self) -> str:
        return self.source.rpartition("/")[2]


def all_imports(record: Record) -> list[Import]:
    taken_back, rows = taken_back_imports(record), record.execute("SELECT * FROM imports ORDER BY id")
    with record.decoding():
        return [
            Import(
                *(number, source, datetime.fromisoformat(received), digest),
                [
                    FileRow(author, texts, [datetime.fromisoformat(time) for time in times], is_placed=False)
                    for author, texts, times in json.loads(unplaced)
                ],
                json.loads(supersedes),
                number in taken_back,
            )
            for number, source, received, digest, unplaced, supersedes in rows
        ]


def students_by_import(record: Record) -> Counter[int]:
    return Counter(
        dict(record.execute("SELECT import_id, count(DISTINCT student) FROM submissions GROUP BY import_id"))
    )


def add_import(record: Record, new: Import, departures: Mapping[int, Departure]) -> None:
    unplaced = [(row.author, row.texts, [time.isoformat() for time in row.times]) for row in new.unplaced]
    record.execute(
        "INSERT INTO imports VALUES (?, ?, ?, ?, ?, ?)",
        *(new.id, new.source, stamp(new.received), new.digest),
        *(json.dumps(unplaced, ensure_ascii=False), json.dumps(sorted(new.supersedes))),
    )
    rows = [(new.id, entry, *departure) for entry, departure in departures.items()]
    record.execute_many("INSERT INTO departures VALUES (?, ?, ?, ?)", rows)


def add_notices(record: Record, source: str, import_id: int | None, notices: Sequence[Notice]) -> None:
    rows = [
        (source, one.student, str.__str__(one.text), one.needs_decision, import_id, _message_json(one.text))
        for one in notices
    ]
    record.execute_many("INSERT INTO notices VALUES (?, ?, ?, ?, ?, ?)", rows)


def replace_notices(record: Record, source: str, notices: Sequence[Notice]) -> None:
    """For what is said of several imports together."""
    stored = record.execute("SELECT text, student FROM notices WHERE source = ? ORDER BY rowid", source)
    if stored != [(one.text, one.student) for one in notices]:
        record.execute("DELETE FROM notices WHERE source = ?", source)
        add_notices(record, source, None, notices)


def standing_notices(record: Record) -> list[Notice]:
    """Those of the imports that were neither taken back nor followed by a later edition."""
    imports = all_imports(record)
    past = {one.id for one in imports if one.is_taken_back}
    past |= {earlier for one in imports if not one.is_taken_back for earlier in one.supersedes}
    rows = record.execute("SELECT import_id, text, message, student, needs_decision FROM notices ORDER BY rowid")
    with record.decoding():
        notices = [
            Notice(Message.from_data(json.loads(message)) if message else text, student, bool(needs_decision))
            for number, text, message, student, needs_decision in rows
            if number not in past
        ]
    return list(dict.fromkeys(notices))


def _message_json(text: str) -> str | None:
    return json.dumps(text.as_data(), ensure_ascii=False) if isinstance(text, Message) else None
