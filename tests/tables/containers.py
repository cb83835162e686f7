"""One table in each kind of file. `<` is a cell merged with the one to its left, and `^` with the one above."""

import io
import struct
import zipfile
from html import escape

import openpyxl

OFFICE = "urn:schemas-microsoft-com:office:spreadsheet"


def rows_of(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.strip("\n").split("\n")]


def spans(rows):
    """(row, column, text, height, width) of each cell that is not covered."""
    for top, row in enumerate(rows):
        for left, text in enumerate(row):
            if text not in ("<", "^"):
                height = width = 1
                while row[left + width : left + width + 1] == ["<"]:
                    width += 1
                while top + height < len(rows) and rows[top + height][left : left + 1] == ["^"]:
                    height += 1
                yield top, left, text, height, width


def by_row(rows):
    return [[span for span in spans(rows) if span[0] == index] for index in range(len(rows))]


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def csv(rows):
    return "\r\n".join(";".join(cell.strip("<^") for cell in row) for row in rows).encode("cp1251", "replace")


def xlsx(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for top, left, text, height, width in spans(rows):
        book.active.cell(top + 1, left + 1, int(text) if text.isdecimal() and text[0] != "0" else text or None)
        if height * width > 1:
            book.active.merge_cells(None, top + 1, left + 1, top + height, left + width)
    book.save(content)
    return content.getvalue()


def strict(rows):
    with zipfile.ZipFile(io.BytesIO(xlsx(rows))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for kind in (b"spreadsheetml", b"officeDocument"):
        usual, own = b"http://schemas.openxmlformats.org/%s/2006/" % kind, b"http://purl.oclc.org/ooxml/%s/" % kind
        parts = {name: xml.replace(usual, own) for name, xml in parts.items()}
    return zipped(parts)


def html(rows):
    def cell(_top, _left, text, height, width):
        return f"<TD colspan={width} rowspan='{height}'><p>\n{escape(text) or '&nbsp;'}</p>"

    body = "".join("<TR>" + "".join(cell(*span) for span in row) for row in by_row(rows))
    page = f'<html><meta charset="windows-1251"><title>Списък 123456</title><table>{body}</table></html>'
    return page.encode("cp1251", "xmlcharrefreplace")


def xml_2003(rows):
    def cell(_top, left, text, height, width):
        place = f'ss:Index="{left + 1}" ss:MergeAcross="{width - 1}" ss:MergeDown="{height - 1}"'
        return f'<Cell {place}><Data ss:Type="String">{escape(text)}</Data></Cell>'

    body = "".join("<Row>" + "".join(cell(*span) for span in row) + "</Row>" for row in by_row(rows))
    return xml_workbook(body).encode("cp1251", "xmlcharrefreplace")


def xml_workbook(rows, styles=""):
    return (
        f'<?xml version="1.0" encoding="windows-1251"?><Workbook xmlns="{OFFICE}" xmlns:ss="{OFFICE}">'
        f'<Styles>{styles}</Styles><Worksheet ss:Name="Лист1"><Table>{rows}</Table></Worksheet></Workbook>'
    )


def word(rows):
    """A row of one cell becomes a paragraph."""

    def paragraph(text):
        return "<w:p>" + "".join(f"<w:r><w:t>{escape(part)}</w:t></w:r>" for part in (text[:3], text[3:])) + "</w:p>"

    def table_row(row):
        cells = []
        for left, text in enumerate(row):
            width = next(index for index, other in enumerate([*row[left + 1 :], ""], 1) if other != "<")
            merge = "<w:vMerge/>" if text == "^" else '<w:vMerge w:val="restart"/>'
            settings = f'<w:tcPr><w:gridSpan w:val="{width}"/>{merge}</w:tcPr>'
            cells += [f"<w:tc>{settings}{paragraph(text.strip('^'))}</w:tc>"] * (text != "<")
        return f"<w:tbl><w:tr>{''.join(cells)}</w:tr></w:tbl>"

    body = "".join(table_row(row) if len(row) > 1 else paragraph(row[0]) for row in rows)
    return word_document(body.replace("</w:tbl><w:tbl>", ""))


def word_document(body):
    space = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    return zipped({"word/document.xml": f'<w:document xmlns:w="{space}"><w:body>{body}</w:body></w:document>'})


def record(kind, body=b""):
    def seven_bit(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + seven_bit(number >> 7)

    return seven_bit(kind) + seven_bit(len(body)) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb_row(index, flags=0):
    return record(0, struct.pack("<IIHBBBI", index, 0, 300, 0, flags, 0, 0))


def xlsb(rows):
    cells = b"".join(
        xlsb_row(index) + b"".join(record(6, struct.pack("<II", span[1], 0) + wide(span[2])) for span in row if span[2])
        for index, row in enumerate(by_row(rows))
    )
    merges = b"".join(
        record(176, struct.pack("<IIII", top, top + height - 1, left, left + width - 1))
        for top, left, _, height, width in spans(rows)
    )
    return xlsb_workbook(cells, merges)


def xlsb_workbook(cells, merges=b""):
    sheet = record(129) + record(148, bytes(16)) + record(145) + cells + record(146) + merges + record(130)
    book = record(131) + record(143) + record(156, bytes(8) + wide("rId1") + wide("Лист1")) + record(144) + record(132)
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    link = '<Relationships><Relationship Id="rId1" Type="{}" Target="{}"/></Relationships>'
    return zipped(
        {
            "[Content_Types].xml": "",
            "_rels/.rels": link.format(f"{kind}/officeDocument", "xl/workbook.bin"),
            "xl/workbook.bin": book,
            "xl/_rels/workbook.bin.rels": link.format(f"{kind}/worksheet", "worksheets/sheet1.bin"),
            "xl/worksheets/sheet1.bin": sheet,
        }
    )


CONTAINERS = [csv, xlsx, strict, html, xml_2003, word, xlsb]
