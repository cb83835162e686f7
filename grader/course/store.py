"""course.sqlite: what the course itself must remember. A released format's statements never change."""

import secrets
from pathlib import Path

from grader.course.lti.schema import LTI_TABLES
from grader.record.sqlite_file import SqliteFile

STORE_NAME = "course.sqlite"

_FORMAT_1 = (
    # One row. secret: for drawing practice variants. password: the lecturer's, hashed; empty if there is none.
    "CREATE TABLE keys (secret TEXT NOT NULL, password TEXT NOT NULL)",
    # token: a hash of what the browser's cookie holds.
    "CREATE TABLE sign_ins (token TEXT PRIMARY KEY, expires TEXT NOT NULL)",
    # Everyone who has been in the class list. `key` outlives a corrected `id`. former_ids: a JSON list.
    # pending: what the runs have yet to hear of them: 'new', 'changed' or nothing.
    """CREATE TABLE members (
        key INTEGER PRIMARY KEY, id TEXT NOT NULL, name TEXT NOT NULL, study_group TEXT NOT NULL, email TEXT NOT NULL,
        former_ids TEXT NOT NULL, has_left INTEGER NOT NULL, pending TEXT NOT NULL,
        token TEXT NOT NULL UNIQUE, code TEXT NOT NULL UNIQUE)""",
    # The latest row of a member and column counts. points: an exact fraction, or null once cleared.
    """CREATE TABLE points (
        id INTEGER PRIMARY KEY, made TEXT NOT NULL, member INTEGER NOT NULL REFERENCES members,
        column_key TEXT NOT NULL, points TEXT)""",
    # The lecturer's word on who is admitted to the exam, in place of the rule.
    "CREATE TABLE admissions (member INTEGER PRIMARY KEY REFERENCES members, is_admitted INTEGER NOT NULL)",
)

_FORMAT_2 = (
    # key: drawn for the preview, so that a second click finds the first. run: a folder in output/, or nothing.
    # repeats: whether it also goes to those who have the same already. trouble, reply: why it last stopped, as a
    # code of ours and in the mail server's words.
    """CREATE TABLE mailings (
        key TEXT PRIMARY KEY, made TEXT NOT NULL, content TEXT NOT NULL, run TEXT NOT NULL, subject TEXT NOT NULL,
        body TEXT NOT NULL, repeats INTEGER NOT NULL, trouble TEXT NOT NULL, reply TEXT NOT NULL)""",
    # The student is named as at the time, not by key, so that a row means the same in any backup of the course.
    # edition: a hash of what the letter carried. tries: how often it was about to be handed to the server.
    """CREATE TABLE letters (
        mailing TEXT NOT NULL REFERENCES mailings, student TEXT NOT NULL, name TEXT NOT NULL, address TEXT NOT NULL,
        edition TEXT NOT NULL, state TEXT NOT NULL, reason TEXT NOT NULL, reply TEXT NOT NULL,
        tries INTEGER NOT NULL, changed TEXT NOT NULL, PRIMARY KEY (mailing, student))""",
    # At most one row: what tells this very file from its copies, which may lack later letters.
    "CREATE TABLE mailed_from (file TEXT NOT NULL)",
)


class Store(SqliteFile):
    application_id = 0x53424F43  # "SBOC"
    formats = (_FORMAT_1, _FORMAT_2, LTI_TABLES)

    def __init__(self, folder: Path) -> None:
        super().__init__(folder / STORE_NAME)
        if self.is_empty:
            with self.transaction():
                if self.is_empty:  # another command may have been quicker
                    self.create_tables()
                    self.execute("INSERT INTO keys VALUES (?, '')", secrets.token_hex(32))

    @property
    def secret(self) -> str:
        return str(self.execute("SELECT secret FROM keys")[0][0])
