"""What comes with a part marked by hand, besides its text.

Each kind is recorded like an answer, under a label of its own such as 1ж:photos. So every rule for answers holds for
it, and a photo from the phone does not displace the text from the laptop.
"""

from enum import StrEnum


class Attachment(StrEnum):
    PHOTOS = "photos"  # the names of the student's photos, parted by spaces
    ROOM = "room"  # the name of the crop of its room on a scanned page
    POINTS = "points"  # a number from a table, which earns nothing until the lecturer takes it as the points

    def of(self, label: str) -> str:
        return f"{label}:{self}"


def part_under(label: str) -> str:
    """1ж for 1ж:photos, and for 1ж itself."""
    return label.partition(":")[0]


def attachment_under(label: str) -> Attachment | None:
    kind = label.partition(":")[2]
    return Attachment(kind) if kind else None


def is_students_own(label: str) -> bool:
    """Whether a student can hand it in through the browser."""
    return attachment_under(label) in (None, Attachment.PHOTOS)
