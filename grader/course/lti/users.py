"""The platform's students, and which of the course's each one is."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass

from grader.course.store import Store


@dataclass(frozen=True)
class Profile:
    """What the platform says of a user. Only `id` is beyond the user's own reach."""

    id: str
    number: str = ""
    name: str = ""
    email: str = ""


@dataclass(frozen=True)
class User:
    profile: Profile
    member: int | None
    is_enrolled: bool
    has_launched: bool
    is_parted: bool  # by the lecturer, from the member that they had been joined to


def all_users(store: Store) -> list[User]:
    rows = store.execute("SELECT * FROM lti_users ORDER BY name, id")
    return [User(Profile(*row[:4]), row[4], *map(bool, row[5:])) for row in rows]


def note_launch(store: Store, profile: Profile) -> None:
    _note(store, [profile], has_launched=True)


def note_list(store: Store, profiles: Sequence[Profile]) -> None:
    """All who are now in the platform's course."""
    with store.transaction():
        store.execute("UPDATE lti_users SET is_enrolled = 0")
        _note(store, profiles, has_launched=False)


def _note(store: Store, profiles: Sequence[Profile], has_launched: bool) -> None:
    store.execute_many(
        "INSERT INTO lti_users VALUES (?, ?, ?, ?, NULL, 1, ?, 0) ON CONFLICT (id) DO UPDATE SET "
        "number = excluded.number, name = excluded.name, email = excluded.email, is_enrolled = 1, "
        "has_launched = max(has_launched, excluded.has_launched)",
        [(*astuple(profile), has_launched) for profile in profiles],
    )


def set_member(store: Store, user: str, member: int | None) -> None:
    store.execute("UPDATE lti_users SET member = ?, is_parted = ? WHERE id = ?", member, member is None, user)
