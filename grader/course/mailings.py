"""What was mailed to whom, and what is still to go."""

from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass
from typing import Literal

from grader.classroom import Person
from grader.course.store import Store

Content = Literal["link", "sheet", "report", "solutions"]
# A letter is `unknown` from just before it is handed to the server until the server has answered.
State = Literal["waiting", "unknown", "sent", "refused", "withheld"]


@dataclass(frozen=True)
class Mailing:
    key: str
    made: str
    content: Content
    run: str
    subject: str
    body: str
    repeats: bool = False
    trouble: str = ""
    reply: str = ""


@dataclass(frozen=True)
class Letter:
    mailing: str
    student: str
    name: str
    address: str
    edition: str
    state: State = "waiting"
    reason: str = ""
    reply: str = ""
    tries: int = 0
    changed: str = ""

    @property
    def person(self) -> Person:
        return Person(self.student, self.name, email=self.address)

    @property
    def may_be_repeated(self) -> bool:
        """On the lecturer's word."""
        return self.state in ("unknown", "refused", "withheld")


def all_mailings(store: Store) -> list[Mailing]:
    """The latest first."""
    return [Mailing(*row) for row in store.execute("SELECT * FROM mailings ORDER BY made DESC, rowid DESC")]


def mailing_with(store: Store, key: str) -> Mailing | None:
    return next((Mailing(*row) for row in store.execute("SELECT * FROM mailings WHERE key = ?", key)), None)


def letters_of(store: Store, key: str) -> list[Letter]:
    return [Letter(*row) for row in store.execute("SELECT * FROM letters WHERE mailing = ? ORDER BY rowid", key)]


def letters_like(store: Store, mailing: Mailing) -> list[Letter]:
    """Those of the other mailings of the same thing."""
    query = "SELECT letters.* FROM letters JOIN mailings ON mailing = key WHERE content = ? AND run = ? AND key != ?"
    return [Letter(*row) for row in store.execute(query, mailing.content, mailing.run, mailing.key)]


def add_mailing(store: Store, mailing: Mailing, letters: Sequence[Letter]) -> bool:
    """False, with nothing changed, if it is there already."""
    with store.transaction():
        if mailing_with(store, mailing.key):
            return False
        store.execute("INSERT INTO mailings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", *astuple(mailing))
        keep_letters(store, letters)
    return True


def keep_letters(store: Store, letters: Iterable[Letter]) -> None:
    with store.transaction():
        store.execute_many(
            "INSERT INTO letters VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (mailing, student) DO UPDATE SET "
            "(name, address, edition, state, reason, reply, tries, changed) = (excluded.name, excluded.address, "
            "excluded.edition, excluded.state, excluded.reason, excluded.reply, excluded.tries, excluded.changed)",
            map(astuple, letters),
        )


def change_letter(store: Store, old: Letter, new: Letter) -> bool:
    """False, with nothing changed, if somebody else has changed it since `old` was read."""
    with store.transaction():
        query = "SELECT state, tries FROM letters WHERE mailing = ? AND student = ?"
        if is_as_read := store.execute(query, old.mailing, old.student) == [(old.state, old.tries)]:
            keep_letters(store, [new])
    return is_as_read


def keep_trouble(store: Store, key: str, trouble: str, reply: str) -> None:
    store.execute("UPDATE mailings SET trouble = ?, reply = ? WHERE key = ?", trouble, reply, key)
