"""The assignment as it was last built."""

from functools import lru_cache

from grader.bank.assignment import Assignment, load_assignment
from grader.files.yaml_tree import parse_yaml
from grader.record.sqlite_file import SqliteFile


def issued_assignment(record: SqliteFile) -> Assignment:
    rows = record.execute("SELECT value FROM facts WHERE name = 'assignment'")
    return _loaded(rows[0][0] if rows else "")


@lru_cache(maxsize=128)
def _loaded(source: str) -> Assignment:
    return load_assignment(parse_yaml(source, "record.sqlite (assignment)"))
