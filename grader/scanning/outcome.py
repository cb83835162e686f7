"""What scanning finds. It needs none of the scanning libraries."""

from dataclasses import dataclass
from typing import Literal

from grader.messages import NOTHING, Message
from grader.scanning.layout import Box, SheetId

Status = Literal[
    "read",
    "blank",  # the back of a leaf
    "seen",  # the very same picture was scanned before
    "foreign",  # of another run
    "unknown",  # of this run, but of no printing that it knows
    "mixed",  # sheets lie over each other
    "unreadable",  # too few codes
    "refused",  # no picture: damaged, or past a limit
]
# Why a box waits for the lecturer, whatever its reading. Each has its words in templates/wording/scan.yaml.
Doubt = Literal["", "unsure", "illegible", "faint", "crossed-out", "overflowing", "not-found", "placed-by-hand"]


@dataclass(frozen=True)
class Handwriting:
    """Texts are as a student would type them."""

    text: str = ""
    runners_up: tuple[str, ...] = ()
    doubt: Doubt = ""

    @property
    def blank(self) -> bool:
        return not (self.text or self.doubt)

    @property
    def confident(self) -> bool:
        return bool(self.text) and not self.doubt

    @property
    def lacks_answer(self) -> bool:
        """Then the answer may stand elsewhere."""
        return not self.text or self.doubt in ("crossed-out", "illegible")


@dataclass(frozen=True)
class ScannedBox:
    box: Box
    handwriting: Handwriting
    crop: bytes  # JPEG


@dataclass(frozen=True)
class Source:
    file: str
    page: int  # from 1; 0 is the whole file


@dataclass(frozen=True)
class ScannedPage:
    """A picture that holds two pages gives two of these."""

    source: Source
    status: Status
    digest: str = ""  # of the picture
    fault: Message = NOTHING  # whole sentences, for a page that the lecturer should look at
    picture: bytes = b""  # JPEG; straightened if the page was read
    thumbnail: bytes = b""
    sheet: SheetId | None = None  # unless the page was read, only a hint
    page: int = 0
    boxes: tuple[ScannedBox, ...] = ()
    loose_writing: bytes = b""  # JPEG of what is written outside the boxes and is no one box's
    is_bilevel: bool = False  # scanned in black and white, which can erase pencil
