"""Students' photos. They are in the record itself, so that a copy of that one file has all that was handed in."""

from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

from grader.record.database import Record


@dataclass(frozen=True)
class Photo:
    picture: bytes  # JPEG
    thumbnail: bytes

    @cached_property
    def name(self) -> str:
        """A photo that is sent twice is one."""
        return f"{sha256(self.picture).hexdigest()[:24]}.jpg"


def keep_photo(record: Record, student: str, photo: Photo) -> None:
    record.execute(
        "INSERT OR IGNORE INTO photos VALUES (?, ?, ?, ?)", student, photo.name, photo.thumbnail, photo.picture
    )


def photo_names(record: Record, student: str) -> set[str]:
    return {name for (name,) in record.execute("SELECT name FROM photos WHERE student = ?", student)}


def photo_content(record: Record, student: str, name: str, is_thumbnail: bool = False) -> bytes | None:
    column = "thumbnail" if is_thumbnail else "picture"
    rows = record.execute(f"SELECT {column} FROM photos WHERE student = ? AND name = ?", student, name)
    return bytes(rows[0][0]) if rows else None


def forget_unused_photos(record: Record, student: str) -> None:
    """Those that were never handed in, and have left the draft."""
    record.execute(
        "DELETE FROM photos WHERE student = ? "
        "AND NOT EXISTS (SELECT 1 FROM submissions WHERE student = photos.student AND instr(answers, name)) "
        "AND NOT EXISTS (SELECT 1 FROM drafts WHERE student = photos.student AND instr(answers || timely, name))",
        student,
    )
