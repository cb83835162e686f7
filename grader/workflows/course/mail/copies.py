"""A course.sqlite that came from a backup knows nothing of the letters sent since. Here it learns, or doubts."""

import secrets
import shutil
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.course.mailings import Letter, add_mailing, all_mailings, keep_letters, letters_of
from grader.course.store import STORE_NAME, Store
from grader.errors import InputError
from grader.files.writing import write_bytes
from grader.workflows.course.backup import BACKUPS

OWN_FOLDER = ".mail"  # hidden, so no backup holds it
_PROGRESS = ("waiting", "withheld", "unknown", "refused", "sent")


def catch_up(store: Store) -> None:
    """Call it before believing that a letter has not gone."""
    if _is_the_original(store):
        return
    with store.transaction():
        if _is_the_original(store):
            return
        for path in sorted((store.path.parent / BACKUPS).glob(f"*/{STORE_NAME}")):
            with suppress(InputError, OSError):
                _learn_from(path, store)
        for mailing in all_mailings(store):
            waiting = [letter for letter in letters_of(store, mailing.key) if letter.state == "waiting"]
            keep_letters(store, [replace(letter, state="unknown", reason="restored", reply="") for letter in waiting])
        write_bytes(_mark_of(store), secrets.token_hex(8).encode())
        store.execute("DELETE FROM mailed_from")
        store.execute("INSERT INTO mailed_from VALUES (?)", _identity(store))


def _mark_of(store: Store) -> Path:
    return store.path.parent / OWN_FOLDER / "mark"


def _identity(store: Store) -> str:
    """Restoring over the course changes the file's number. In a new folder that may recur, but the mark is missing."""
    mark = _mark_of(store)
    return f"{store.path.stat().st_ino} {mark.read_bytes().hex() if mark.exists() else ''}"


def _is_the_original(store: Store) -> bool:
    return store.execute("SELECT file FROM mailed_from") == [(_identity(store),)]


def _learn_from(replaced: Path, store: Store) -> None:
    with TemporaryDirectory() as scratch:
        shutil.copyfile(replaced, Path(scratch, STORE_NAME))  # opening it would upgrade it
        with Store(Path(scratch)) as other:
            for mailing in reversed(all_mailings(other)) if other.secret == store.secret else ():
                add_mailing(store, mailing, [])
                keep_letters(store, _further(letters_of(other, mailing.key), letters_of(store, mailing.key)))


def _further(theirs: Sequence[Letter], ours: Sequence[Letter]) -> list[Letter]:
    def progress(letter: Letter) -> tuple[int, int]:
        return letter.tries, _PROGRESS.index(letter.state)

    known = {letter.student: progress(letter) for letter in ours}
    return [letter for letter in theirs if letter.student not in known or progress(letter) > known[letter.student]]
