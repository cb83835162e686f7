"""Files that are made for one download, outside the lecturer's folder, where the same file may be open."""

from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryDirectory, TemporaryFile

from flask import Response, send_file

from grader.web.pdf import rendering


def made(name: str, write: Callable[[Path], object], is_shown: bool = False) -> Response:
    content = TemporaryFile()  # noqa: SIM115 - the response closes it, and it may be too large for memory
    with TemporaryDirectory() as scratch, rendering() if name.endswith(".pdf") else nullcontext():
        write(Path(scratch, name))
        with Path(scratch, name).open("rb") as file:
            copyfileobj(file, content)
    size = content.tell()
    content.seek(0)
    response = send_file(content, as_attachment=not is_shown, download_name=name)
    response.content_length = size
    return response
