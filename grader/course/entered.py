"""What the lecturer enters in the gradebook directly: points, and who is admitted."""

from fractions import Fraction

from grader.course.store import Store
from grader.record.sqlite_file import now


def entered_points(store: Store) -> dict[tuple[int, str], Fraction]:
    """By member and column."""
    rows = store.execute("SELECT member, column_key, points FROM points ORDER BY id")
    latest = {(member, column): points for member, column, points in rows}
    with store.decoding():
        return {place: Fraction(points) for place, points in latest.items() if points is not None}


def enter_points(store: Store, member: int, column: str, points: Fraction | None) -> None:
    stored = None if points is None else str(points)
    store.execute("INSERT INTO points VALUES (NULL, ?, ?, ?, ?)", now(), member, column, stored)


def columns_ever_used(store: Store) -> set[str]:
    return {key for (key,) in store.execute("SELECT DISTINCT column_key FROM points")}


def admissions(store: Store) -> dict[int, bool]:
    return {member: bool(is_admitted) for member, is_admitted in store.execute("SELECT * FROM admissions")}


def set_admission(store: Store, member: int, is_admitted: bool | None) -> None:
    """None leaves it to the rule."""
    if is_admitted is None:
        store.execute("DELETE FROM admissions WHERE member = ?", member)
    else:
        store.execute("INSERT OR REPLACE INTO admissions VALUES (?, ?)", member, is_admitted)
