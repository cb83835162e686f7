import struct
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.classroom import Typed
from grader.errors import InputError
from grader.tables.damage import typed_answer
from grader.tables.grid import parse_grids
from tests.tables import containers
from tests.tables.containers import record, word_document, xlsb_row, xlsb_workbook, xml_workbook

XLS = (Path(__file__).parent / "data" / "damaged.xls").read_bytes()
TABLE = containers.rows_of("Група|Имена|<|Бележка\n41|Иван|Петров|a < b\n^|Ана|Тестова|да")


def grids(content):
    return parse_grids(content if isinstance(content, bytes) else content.encode(), Path("list.xls"))


def answers(row):
    return [typed_answer(cell) for cell in row.cells]


def texts(content):
    return [row.texts for row in grids(content)[0].rows]


@pytest.mark.parametrize("container", containers.CONTAINERS[1:])
def test_a_cell_merged_downwards_belongs_to_each_row(container):
    expected = [["Група", "Имена", "", "Бележка"], ["41", "Иван", "Петров", "a < b"], ["41", "Ана", "Тестова", "да"]]
    assert texts(container(TABLE)) == expected
    assert texts(containers.zipped({"Списък/a.xls": container(TABLE), "__MACOSX/Списък/._a.xls": ""})) == expected


def test_an_old_workbook_keeps_what_was_typed():
    grid, hidden = grids(XLS)
    assert answers(grid.rows[1])[:4] == list(map(Typed, ["41", "012345", "-j74", "38.3-j166"]))
    assert answers(grid.rows[2])[2:] == [Typed("25%"), Typed("25%"), Typed("1.5", "date"), Typed("#NAME?", "error")]
    assert (grid.rows[2].texts[0], grid.hidden_rows, grid.hidden, hidden.hidden) == ("41", {3}, False, True)


def test_a_binary_workbook_keeps_what_was_typed():
    minus_j74 = b"\x44" + struct.pack("<IH", 73, 0xC009) + b"\x13"
    formula = record(9, struct.pack("<IIdHI", 0, 0, 0, 0, len(minus_j74)) + minus_j74 + bytes(4))
    [grid] = grids(xlsb_workbook(xlsb_row(1, 0x10) + formula + record(3, struct.pack("<IIB", 1, 0, 29))))
    assert (answers(grid.rows[0]), grid.hidden_rows) == ([Typed("-j74"), Typed("#NAME?", "error")], {2})


def test_an_xml_spreadsheet_keeps_what_was_typed():
    cells = (
        '<Cell ss:Formula="=-R[72]C[9]"><Data ss:Type="Number">0</Data></Cell>'
        '<Cell ss:StyleID="p"><Data ss:Type="Number">0.25</Data></Cell>'
        '<Cell><Data ss:Type="DateTime">2026-05-01T00:00:00.000</Data></Cell>'
    )
    style = '<Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>'
    [grid] = grids(xml_workbook(f'<Row ss:Index="2" ss:Hidden="1">{cells}</Row>', style))
    assert (answers(grid.rows[0]), grid.hidden_rows) == ([Typed("-j74"), Typed("25%"), Typed("1.5", "date")], {2})


def test_a_web_page_keeps_what_was_typed():
    row = '<td x:num x:fmla="=-J74">0<td x:num="121299001">1,21E+08<td>2·10<sup>-3</sup><td>а<br>б'
    assert texts(f"<table><tr>{row}</table>") == [["-j74", "121299001", "2·10^(-3)", "а\nб"]]


def test_a_web_page_with_a_frame_and_text_between_its_tables():
    table = "<table><caption>Група {}</caption><tr><td rowspan=5>a<td>b</table>"
    page = f"<html><table><tr><td><b>Списък</b> 1{table.format(41)}<td>{table.format(42)}</table></html><ol><li>c<li>d"
    assert texts(page) == [["Списък 1"], ["Група 41"], ["a", "b"], ["Група 42"], ["a", "b"], ["c"], ["d"]]


def test_a_single_file_web_page():
    part = "Content-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n<table><tr><td>=C0=ED=E0</table>"
    assert texts(f"MIME-Version: 1.0\nContent-Type: multipart/related; boundary=x\n\n--x\n{part}\n--x--") == [["Ана"]]


def test_word_shows_tabs_as_cells_and_no_deleted_text():
    runs = "<w:r><w:t>012345</w:t><w:tab/></w:r><w:del><w:r><w:t>Ана</w:t></w:r></w:del><w:r><w:t>Иван</w:t></w:r>"
    assert texts(word_document(f"<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>{runs}</w:p>")) == [["012345", "Иван"]]


@pytest.mark.parametrize(("number_format", "text"), [('0"%"', "25%"), ("0\\%", "25%"), ('0" "%', "2500%")])
def test_a_percent_sign_that_is_only_text_does_not_scale(workbook, number_format, text):
    assert texts(workbook(one=[[(25, number_format)]]).read_bytes()) == [[text]]


def test_merged_cells_and_hidden_rows_of_libreoffice():
    space = "urn:oasis:names:tc:opendocument:xmlns"
    cell = "<t:table-cell{}><x:p>{}</x:p></t:table-cell>"
    first = cell.format(' t:number-rows-spanned="2"', 41) + cell.format("", "a")
    second = "<t:covered-table-cell/>" + cell.format("", "b")
    rows = f'<t:table-row>{first}</t:table-row><t:table-row t:visibility="filter">{second}</t:table-row>'
    table = f'<t:table xmlns:t="{space}:table:1.0" xmlns:x="{space}:text:1.0">{rows}</t:table>'
    [grid] = grids(containers.zipped({"mimetype": "opendocument.spreadsheet", "content.xml": table}))
    assert (grid.rows[1].texts, grid.hidden_rows) == (["41", "b"], {2})


def test_hidden_rows_of_a_workbook(workbook):
    book = openpyxl.load_workbook(path := workbook(one=[["a"], ["b"], ["c"]]))
    book.active.row_dimensions[2].hidden = True
    book.save(path)
    assert grids(path.read_bytes())[0].hidden_rows == {2}


def far_apart():
    corners = (xlsb_row(at * 1000) + record(5, struct.pack("<IId", at, 0, 1)) for at in (0, 999))
    return xlsb_workbook(b"".join(corners))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: "<table>" + "<tr><td>1" * 100_001, "100,000 rows"),
        (lambda: "<table><tr><td colspan=9999999 rowspan=9999999>1<td>2", "1,000 columns"),
        (lambda: "<table>" + "<tr><td colspan=999><td>1" * 1_001, "1,000,000 cells"),
        (lambda: xml_workbook("<Row><Cell/></Row>" * 100_001), "100,000 rows"),
        (lambda: xml_workbook('<Row><Cell ss:Index="999999999"><Data>1</Data></Cell></Row>'), "1,000 columns"),
        (lambda: word_document("<w:p></w:p>" * 100_001), "100,000 rows"),
        (far_apart, "1,000,000 cells"),
        (lambda: XLS[:1500], "damaged"),
        (lambda: "{\\rtf1 012345}", r"Word Document \(.docx\)"),
        (lambda: XLS[:8] + "WordDocument".encode("utf-16-le"), r"Word Document \(.docx\)"),
        (lambda: "<?xml version='1.0'?><students><number>012345</number></students>", "not a table"),
    ],
)
def test_refused(make, message):
    with pytest.raises(InputError, match=message):
        grids(make())


SAMPLES = [XLS, containers.html(TABLE), containers.xml_2003(TABLE)]


@given(st.sampled_from(SAMPLES), st.floats(0, 1), st.binary(min_size=1, max_size=4))
def test_a_spoilt_file_is_read_or_refused(content, share, noise):
    offset = int(share * len(content))
    with suppress(InputError):
        assert isinstance(grids(content[:offset] + noise + content[offset + len(noise) :]), list)
