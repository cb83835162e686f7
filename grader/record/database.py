"""Opening a run's record."""

from pathlib import Path

from grader.errors import InputError
from grader.messages import Message
from grader.record.schema import APPEND_ONLY, APPLICATION_ID, FORMATS
from grader.record.sqlite_file import SqliteFile
from grader.record.sqlite_file import now as now
from grader.record.upgrades import carry_over

RECORD_NAME = "record.sqlite"


class Record(SqliteFile):
    application_id, formats = APPLICATION_ID, FORMATS

    def __init__(self, folder: Path, may_create: bool = False) -> None:
        self.folder = folder
        fault = Message("is a file") if folder.is_file() else Message("holds no run ({name})", name=RECORD_NAME)
        remedy = Message("Name first the folder that 'sbornik build -o' wrote, such as output/homework-1.")
        if not may_create and not (folder / RECORD_NAME).is_file():
            raise InputError(fault, folder, remedy=remedy)
        super().__init__(folder / RECORD_NAME)
        if not may_create and self.is_empty:  # a first build that was stopped before it issued anything
            self.close()
            raise InputError(fault, folder, remedy=remedy)

    def fact(self, name: str) -> str | None:
        rows = self.execute("SELECT value FROM facts WHERE name = ?", name)
        return str(rows[0][0]) if rows else None

    def set_fact(self, name: str, value: str) -> None:
        if self.fact(name) != value:
            self.execute("INSERT OR REPLACE INTO facts VALUES (?, ?)", name, value)

    def _carry_over(self, version: int) -> None:
        carry_over(self, version)

    def _guard_tables(self) -> None:
        for table in APPEND_ONLY:
            columns = self.execute("SELECT name FROM pragma_table_info(?) WHERE name != 'student'", table)
            for name, change in (
                ("update", f"UPDATE OF {', '.join(name for (name,) in columns)}"),
                ("delete", "DELETE"),
            ):
                self.execute(
                    f"CREATE TRIGGER {table}_{name} BEFORE {change} ON {table} "
                    f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
                )
