"""Any table file as grids of cells. The format is told by the content, since files get renamed."""

from collections.abc import Mapping
from pathlib import Path

from grader.errors import InputError
from grader.files.text import decode, read_bytes
from grader.tables.archive import REMOVE_PASSWORD, is_zip, unpack
from grader.tables.cells import MOST_BYTES, Grid
from grader.tables.delimited import read_delimited

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_SAVE_AS_XLSX = "Open it in Excel or LibreOffice and save it as an Excel Workbook (.xlsx)."


def read_grids(path: Path) -> list[Grid]:
    """A grid for each sheet of an XLSX or ODS workbook, or the one grid of a text table, zipped or not."""
    return parse_grids(read_bytes(path, MOST_BYTES), path)


def parse_grids(content: bytes, path: Path) -> list[Grid]:
    if not is_zip(content):
        return [_text_grid(content, path)]
    parts = unpack(content, path)
    if "xl/workbook.xml" in parts:
        from grader.tables.xlsx import read_xlsx  # openpyxl is slow to import

        return read_xlsx(content, parts, path)
    if b"spreadsheet" in parts.get("mimetype", b""):
        if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
            raise InputError("is protected by a password", path, remedy=REMOVE_PASSWORD)
        from grader.tables.ods import read_ods

        return read_ods(parts.get("content.xml", b""), path)
    if is_document(parts):
        raise InputError("is a document of another kind, not a table", path, remedy="Save the table as .xlsx or .csv.")
    if len(parts) != 1 or is_zip(inner := next(iter(parts.values()))):
        raise InputError("is a zip file that is not one CSV table", path, remedy="Unpack it and name the table inside.")
    return [_text_grid(inner, path)]


def is_document(parts: Mapping[str, bytes]) -> bool:
    """Whether the files of a zip make up an office document."""
    return any(name in parts for name in ("[Content_Types].xml", "mimetype", "Index/Document.iwa"))


def _text_grid(content: bytes, path: Path) -> Grid:
    if content.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise InputError("is protected by a password", path, remedy=REMOVE_PASSWORD)
        raise InputError("is in the old Excel 97-2003 format (.xls)", path, remedy=_SAVE_AS_XLSX)
    if content.startswith(b"%PDF"):
        raise InputError("is a PDF, not a table", path, remedy="Get the table as .xlsx or .csv.")
    text = decode(content, path)
    if text.lstrip()[:20].lower().startswith(("<?xml", "<html", "<!doctype", "<table", "<meta")):
        raise InputError("is a web page or XML, not a table", path, remedy=_SAVE_AS_XLSX)
    return read_delimited(text, path)
