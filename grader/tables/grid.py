"""Any table file as grids of cells. The format is told by the content, since files get renamed.

Readers are imported when they are needed, as their libraries are slow to load.
"""

import re
from collections.abc import Mapping
from pathlib import Path

from grader.errors import InputError
from grader.files.text import decode, read_bytes
from grader.messages import Message
from grader.tables.archive import damaged, is_zip, protected, unpack
from grader.tables.cells import MOST_BYTES, Grid
from grader.tables.containers.compound_file import SIGNATURE
from grader.tables.containers.word import read_word
from grader.tables.containers.xml_spreadsheet import NAMESPACE, read_xml_spreadsheet
from grader.tables.delimited import read_delimited
from grader.tables.ods import read_ods

_SAVE_AS_XLSX = Message("Open it in Excel or LibreOffice and save it as an Excel Workbook (.xlsx).")
_MARKUP = re.compile(r"\s*<(?:[?!]|(?:html|head|body|meta|table|style|div|p|h\d|center|(?:ss:)?workbook)\b)", re.I)
_OPENING_CHARACTERS = 5_000


def read_grids(path: Path) -> list[Grid]:
    """A grid for each sheet of a workbook, or the one grid of a text table or a document, zipped or not."""
    return parse_grids(read_bytes(path, MOST_BYTES), path)


def parse_grids(content: bytes, path: Path) -> list[Grid]:
    if is_zip(content) and not is_document(parts := unpack(content, path)):
        if len(parts) != 1:
            raise _not_one_table(path)
        [content] = parts.values()
        if is_zip(content) and not is_document(parts := unpack(content, path)):
            raise _not_one_table(path)
    if is_zip(content):
        return _office_grids(content, parts, path)
    if content.startswith(SIGNATURE):
        return _old_office_grids(content, path)
    if content.startswith(b"%PDF"):
        raise InputError(Message("is a PDF, not a table"), path, remedy=Message("Get the table as .xlsx or .csv."))
    if content.startswith(b"{\\rtf"):
        raise _old_word(path)
    if content.startswith(b"MIME-Version:"):
        from grader.tables.containers.web_page import pages_of_archive

        return _markup_grids(pages_of_archive(content, path), path)
    text = decode(content, path)
    is_markup = _MARKUP.match(text) or "<table" in text[:_OPENING_CHARACTERS].lower().partition("\n")[0]
    return _markup_grids(text, path) if is_markup else [read_delimited(text, path)]


def is_document(parts: Mapping[str, bytes]) -> bool:
    """Whether the files of a zip make up an office document."""
    marks = ("[Content_Types].xml", "xl/workbook.xml", "word/document.xml", "mimetype", "Index/Document.iwa")
    return any(name in parts for name in marks)


def _office_grids(content: bytes, parts: Mapping[str, bytes], path: Path) -> list[Grid]:
    if "xl/workbook.xml" in parts:
        from grader.tables.xlsx import read_xlsx

        return read_xlsx(content, parts, path)
    if "xl/workbook.bin" in parts:
        from grader.tables.containers.binary_excel import read_binary_excel
        from grader.tables.containers.xlsb_records import xlsb_notes

        if (grids := read_binary_excel(content, lambda: xlsb_notes(parts, path), path)) is None:
            raise damaged(path)
        return grids
    if b"spreadsheet" in parts.get("mimetype", b""):
        if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
            raise protected(path)
        return read_ods(parts.get("content.xml", b""), path)
    if document := parts.get("word/document.xml") or parts.get("word/document2.xml"):
        return [read_word(document, path)]
    remedy = Message("Save the table as .xlsx or .csv.")
    raise InputError(Message("is a document of another kind, not a table"), path, remedy=remedy)


def _old_office_grids(content: bytes, path: Path) -> list[Grid]:
    from grader.tables.containers.binary_excel import read_binary_excel
    from grader.tables.containers.xls_records import xls_notes

    if "EncryptedPackage".encode("utf-16-le") in content:
        raise protected(path)
    if "WordDocument".encode("utf-16-le") in content:
        raise _old_word(path)
    if (grids := read_binary_excel(content, lambda: xls_notes(content, path), path)) is None:
        fault = Message("is in the old Excel 97-2003 format (.xls), and is damaged")
        raise InputError(fault, path, remedy=_SAVE_AS_XLSX)
    return grids


def _markup_grids(text: str, path: Path) -> list[Grid]:
    from grader.tables.containers.web_page import read_web_page

    opening = text[:_OPENING_CHARACTERS].lower()
    if NAMESPACE in opening and re.search(r"<(?:\w+:)?workbook\b", opening):
        return read_xml_spreadsheet(text, path)
    if "opendocument.spreadsheet" in opening:
        return read_ods(text.encode(), path)
    is_other_xml = opening.lstrip().startswith("<?xml") and not re.search("<html|<table", opening)
    if is_other_xml or not (grid := read_web_page(text, path)).rows:
        raise InputError(Message("is a web page or XML, not a table"), path, remedy=_SAVE_AS_XLSX)
    return [grid]


def _not_one_table(path: Path) -> InputError:
    remedy = Message("Unpack it and name the table inside.")
    return InputError(Message("is a zip file that is not one CSV table"), path, remedy=remedy)


def _old_word(path: Path) -> InputError:
    remedy = Message("Open it in Word and save it as a Word Document (.docx).")
    return InputError(Message("is in an old Word format (.doc or .rtf)"), path, remedy=remedy)
