"""The files in which an LMS gets figures."""

import hashlib
from pathlib import PurePath
from typing import NamedTuple

from grader.presentation.pictures import Figure, OwnFigure, in_pixels

_MEDIA_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpeg": "image/jpeg"}


class Image(NamedTuple):
    name: str  # equal figures share it, and it tells nothing
    content: bytes


def image_of(figure: Figure) -> Image:
    """An author's PNG or JPEG stays one; all else is SVG."""
    if isinstance(figure, OwnFigure) and figure.picture.svg is None:
        kind, content = in_pixels(figure.picture)
    else:
        kind, content = "svg", figure.svg().encode()
    return Image(f"{hashlib.sha256(content).hexdigest()[:16]}.{kind}", content)


def media_type(name: str) -> str:
    return _MEDIA_TYPES[PurePath(name).suffix]
