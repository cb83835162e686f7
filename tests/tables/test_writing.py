import openpyxl
import pytest

from grader.tables.grid import read_grids
from grader.tables.writing import Sheet, write_csv, write_workbook


def test_csv_for_a_bulgarian_excel(tmp_path):
    write_csv(tmp_path / "a.csv", [["012345", "а;б", 7.5, -2, None, 0.1 + 0.2], ["=1+1", " @x", "-j74", "-", "-1,5"]])
    expected = "\ufeff012345;\"а;б\";7,5;-2;;0,3\r\n'=1+1;' @x;'-j74;-;-1,5\r\n"
    assert (tmp_path / "a.csv").read_bytes() == expected.encode()


def test_csv_for_other_programs(tmp_path):
    write_csv(tmp_path / "a.csv", [["a", 7.5]], ",", ".")
    assert (tmp_path / "a.csv").read_text(encoding="utf-8-sig") == "a,7.5\n"


def test_workbook(tmp_path):
    sheet = Sheet("а/б", ["ФН", "1а", "Точки"], [["012345", None, 7.5], ["=1+1"]], {(0, 2): "bad"}, text_columns=[0, 1])
    write_workbook(tmp_path / "a.xlsx", [sheet, sheet])
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    page = book.active
    assert book.sheetnames == ["а б", "а б 2"]
    assert list(page.values) == [("ФН", "1а", "Точки"), ("012345", None, 7.5), ("=1+1", None, None)]
    assert (page["A3"].data_type, page["A1"].font.bold, page.freeze_panes) == ("s", True, "A2")
    assert [page[name].number_format for name in ("B2", "B3", "C2")] == ["@", "@", "General"]
    assert page.column_dimensions["A"].number_format == "@"
    assert page["C2"].fill.fgColor.rgb == "FFF8D7DA"


@pytest.mark.parametrize("text", ["a\x07b", "<r>a&b</r>", "{=A1}", "http://example.com", "a\nb"])
def test_text_survives(tmp_path, text):
    write_workbook(tmp_path / "a.xlsx", [Sheet("a", ["x", "y"], [[text, float("inf")]])])
    assert read_grids(tmp_path / "a.xlsx")[0].rows[1].texts == [text, "inf"]
