"""The lecturer's password, and the browsers that are signed in."""

import hashlib
import secrets
from datetime import datetime, timedelta

from werkzeug.security import check_password_hash, generate_password_hash

from grader.course.store import Store
from grader.errors import InputError
from grader.messages import Message
from grader.record.sqlite_file import stamp

SIGN_IN_LASTS = timedelta(days=30)
SHORTEST_PASSWORD = 10


def password_hash(store: Store) -> str:
    return str(store.execute("SELECT password FROM keys")[0][0])


def keep_password_hash(store: Store, hashed: str) -> None:
    """Every browser is signed out."""
    with store.transaction():
        store.execute("UPDATE keys SET password = ?", hashed)
        store.execute("DELETE FROM sign_ins")


def set_password(store: Store, password: str) -> None:
    if len(password) < SHORTEST_PASSWORD:
        remedy = Message("Use at least {least} characters, such as a few words.", least=SHORTEST_PASSWORD)
        raise InputError(Message("the password is too short"), remedy=remedy)
    keep_password_hash(store, generate_password_hash(password, "scrypt"))


def is_password(store: Store, password: str) -> bool:
    return bool(hashed := password_hash(store)) and check_password_hash(hashed, password)


def sign_in(store: Store, now: datetime) -> str:
    """The token for the browser's cookie. Only its hash is kept, so a backup signs nobody in."""
    token = secrets.token_hex(32)
    with store.transaction():
        store.execute("DELETE FROM sign_ins WHERE expires < ?", stamp(now))
        store.execute("INSERT INTO sign_ins VALUES (?, ?)", _hashed(token), stamp(now + SIGN_IN_LASTS))
    return token


def is_signed_in(store: Store, token: str, now: datetime) -> bool:
    return bool(store.execute("SELECT 1 FROM sign_ins WHERE token = ? AND expires >= ?", _hashed(token), stamp(now)))


def sign_out(store: Store, token: str) -> None:
    store.execute("DELETE FROM sign_ins WHERE token = ?", _hashed(token))


def _hashed(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()
