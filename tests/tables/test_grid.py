import csv
import io
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import InputError
from grader.tables.cells import MOST_BYTES, MOST_COLUMNS, MOST_ROWS, MOST_UNPACKED_BYTES
from grader.tables.grid import parse_grids, read_grids

DATA = Path(__file__).parent / "data"
TABLE = [["Фак. №", "Задача 1, а", "1б"], ["012345", "1,5", "2,5"], ["012346", "3,5", "част 1: 2; част 2: 3"]]
ODS = "application/vnd.oasis.opendocument.spreadsheet"
OLD_OFFICE = b"\xd0\xcf\x11\xe0" + bytes(60)


def texts(grid):
    return [row.texts for row in grid.rows]


def as_csv(rows, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_any_separator_and_encoding(saved, separator, encoding):
    [grid] = read_grids(saved(as_csv(TABLE, separator), "misnamed.xlsx", encoding))
    assert (texts(grid), grid.separator) == (TABLE, separator)


@pytest.mark.parametrize(
    ("text", "separator"),
    [
        ("Група 41, ЕЕ\nФН;1а\n1;1,5\n2;2,5\n", ";"),
        ("ФН;Задача 1, а\n1;1,5\n", ";"),
        ("ФН,1а\n1,a;b\n2,c;d\n3,e;f\n", ","),
        ("ФН,1а) |Г|\n1,2\n", ","),
        ("sep=;\nФН,a,b;1а\n", ";"),
    ],
)
def test_separator_is_not_fooled(saved, text, separator):
    assert read_grids(saved(text))[0].separator == separator


def test_rows_are_numbered_as_a_spreadsheet_shows_them(saved):
    [grid] = read_grids(saved('a,b\n\n,\n1,"x, y\n\nz ""q"""\n2,w\n'))
    assert [(row.number, row.texts[1]) for row in grid.rows] == [(1, "b"), (4, 'x, y\n\nz "q"'), (5, "w")]


@pytest.mark.parametrize("last", ["7", '7"', '"7"', '"7'])
def test_unclosed_quote_stays_in_its_cell(saved, last):
    [grid] = read_grids(saved(f'ФН;1а;1б\n101;"50;3\n102;4;5\n103;6;{last}\n'))
    assert [row[:2] for row in texts(grid)[1:]] == [["101", "50"], ["102", "4"], ["103", "6"]]
    assert [cell.doubt for cell in grid.rows[1].cells] == ["", "quote", ""]


@given(st.lists(st.lists(st.text('аb1 ,;|"', max_size=6), min_size=3, max_size=3), max_size=5), st.sampled_from(",;\t"))
def test_reads_what_the_csv_module_writes(rows, separator):
    rows = [["ФН", "1а", "1б", "1в"], *(["012345", *row] for row in rows)]
    [grid] = parse_grids(as_csv(rows, separator).encode(), Path("t"))
    assert texts(grid) == [[text.strip() for text in row] for row in rows]


@given(st.sampled_from(["damaged.xlsx", "damaged.ods"]), st.integers(0, 12_000), st.binary(min_size=1, max_size=8))
def test_a_spoilt_workbook_is_read_or_refused(name, offset, noise):
    content = (DATA / name).read_bytes()
    with suppress(InputError):
        assert parse_grids(content[:offset] + noise + content[offset + len(noise) :], Path(name))


def test_zipped_csv_of_google_forms(saved):
    assert texts(read_grids(saved({"Форма.csv": as_csv(TABLE, ",")}, "Форма.csv.zip"))[0]) == TABLE


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (OLD_OFFICE, r"old Excel.*\.xlsx"),
        (OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"), "remove the password"),
        ({"mimetype": ODS, "META-INF/manifest.xml": "<encryption-data/>"}, "remove the password"),
        ({"mimetype": ODS, "content.xml": "<a>"}, "damaged"),
        ({"xl/workbook.xml": "<a>"}, "damaged"),
        ({"[Content_Types].xml": "", "word/document.xml": ""}, "not a table"),
        ({"a.csv": "", "b.csv": ""}, "Unpack it"),
        (b"PK\x03\x04cut short", "damaged"),
        (b"%PDF-1.7", "PDF"),
        ("<html><table>", "web page"),
    ],
)
def test_other_files_get_a_remedy(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_grids(saved(content))


def repeating_ods(rows, columns):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    content = (
        f'<t:table xmlns:t="{space}:table:1.0" xmlns:x="{space}:text:1.0"><t:table-row t:number-rows-repeated="{rows}">'
        f'<t:table-cell t:number-columns-repeated="{columns}"><x:p>1</x:p></t:table-cell></t:table-row></t:table>'
    )
    return {"mimetype": ODS, "content.xml": content}


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: b"1" * (MOST_BYTES + 1), "30 MB"),
        (lambda: "1\n" * (MOST_ROWS + 1), "100,000 rows"),
        (lambda: "1;" * MOST_COLUMNS, "1,000 columns"),
        (lambda: "1;" * 3_000_000, "1,000,000 cells"),
        (lambda: {"xl/workbook.xml": bytes(MOST_UNPACKED_BYTES + 1)}, "60 MB"),
        (lambda: {"xl/workbook.xml": "", "xl/worksheets/1.xml": "<row><c>1</c></row>" * 100_001}, "100,000 rows"),
        (lambda: repeating_ods(10**9, 1), "100,000 rows"),
        (lambda: repeating_ods(1, 10**9), "1,000 columns"),
        (lambda: repeating_ods(2_000, 900), "1,000,000 cells"),
    ],
)
def test_limits(saved, make, limit):
    with pytest.raises(InputError, match=f"limit of {limit}"):
        read_grids(saved(make()))


def test_a_stray_quote_in_every_row(saved):
    [grid] = read_grids(saved("ФН;1а\n" + '5";"6\n' * 2_000))
    assert texts(grid)[1:] == [['5"', "6"]] * 2_000
