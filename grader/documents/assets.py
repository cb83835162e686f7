"""The style sheets, fonts and pictures that a document may load: those under templates/, and nothing else."""

import hashlib
from importlib.metadata import version
from pathlib import PurePosixPath
from urllib.parse import unquote, urlsplit

from grader.documents.templating import template_file
from grader.errors import InputError
from grader.files.course import Course
from grader.files.text import read_bytes, read_text
from grader.messages import Message

# No such host can exist. A file: address would let WeasyPrint open pictures by itself.
ROOT_URL = "https://templates.invalid/"
STYLE_SHEETS = ("fonts.css", "maths.css", "documents/print.css", "documents/scan.css", "documents/course.css")
MOST_ASSET_BYTES = 10 * 1024 * 1024
_MEDIA_TYPES = {
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".gif": "image/gif",
    ".ttf": "font/ttf",
    ".otf": "font/otf",
    ".woff": "font/woff",
    ".woff2": "font/woff2",
}


def load_asset(course: Course, url: str) -> tuple[bytes | str, str]:
    """Its content and media type."""
    folder = (course.folder / "templates") if course.folder else ""
    if not url.startswith(ROOT_URL):
        fault = Message("a template refers to {url}, which is outside this folder", url=url[:200])
        remedy = Message("Copy the file into templates/documents/ and refer to it by its name alone.")
        raise InputError(fault, folder, remedy=remedy)
    name = unquote(urlsplit(url).path).lstrip("/")
    path, media_type = template_file(course, name), _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower())
    if path is None or media_type is None:
        fault = Message("a template refers to {name}, which is not a picture, font or style sheet here", name=name)
        remedy = Message("Put it there, as one of: {suffixes}.", suffixes=", ".join(_MEDIA_TYPES))
        raise InputError(fault, folder, remedy=remedy)
    return (read_text if media_type == "text/css" else read_bytes)(path, MOST_ASSET_BYTES), media_type


def has_bundled_layout(course: Course) -> bool:
    """Whether the course changes no more of a worksheet than its wording and heading."""
    names = (*STYLE_SHEETS, "documents/page.html", "documents/parts.html", "documents/worksheet.html")
    return all(len(course.layers(f"templates/{name}")) == 1 for name in names)


def assets_digest(course: Course) -> str:
    """It changes whenever the same HTML could come out differently."""
    digest = hashlib.sha256(version("weasyprint").encode())
    for folder in course.layers("templates"):
        for path in sorted(folder.rglob("*")):
            if path.suffix.lower() in _MEDIA_TYPES and path.is_file():
                digest.update(path.relative_to(folder).as_posix().encode("utf-8", "replace"))
                with path.open("rb") as file:
                    digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()
