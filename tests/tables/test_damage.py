from datetime import datetime, time
from pathlib import Path

import pytest

from grader.classroom import Typed
from grader.files.course import Course
from grader.files.wording import wording
from grader.tables.cells import Cell
from grader.tables.damage import typed_answer
from grader.tables.grid import read_grids


def assert_answer(cell, text, doubt):
    assert typed_answer(cell) == Typed(text, doubt)
    assert not doubt or doubt in wording(Course(), "doubts")


@pytest.mark.parametrize("name", ["damaged.xlsx", "damaged.ods"])
def test_workbooks_saved_by_libreoffice(name):
    [grid] = read_grids(Path(__file__).parent / "data" / name)
    assert {row.number: [typed_answer(cell) for cell in row.cells[1:] if cell.text] for row in grid.rows[2:]} == {
        4: [Typed("-j74"), Typed("50-j25"), Typed("-j0.5"), Typed("+j25")],
        5: [Typed("1.5", "date"), Typed("25%"), Typed("1:30", "time"), Typed("0.25")],
        6: [Typed("38.3"), Typed("38,3 − j166 Ω"), Typed("76.6")],
    }


@pytest.mark.parametrize(
    ("value", "text", "doubt"),
    [
        ("=-J74", "-j74", ""),
        ("=38.3-J166", "38.3-j166", ""),
        ("=-J0.5", "-j0.5", ""),
        ("=-K74", "-j74", "formula"),
        ("=-J74*2", "-j74*2", "formula"),
        ("=-#REF!", "-#REF!", "error"),
        ("=-inf", "-inf", ""),
        ("=SUM(A1:A3)", "=SUM(A1:A3)", "error"),
        ("#NAME?", "#NAME?", "error"),
        ((datetime(2026, 5, 1), "d-mmm"), "1.5", "date"),
        ((datetime(2026, 5, 1), "d.m"), "1.5", ""),
        ((datetime(2026, 11, 25), "dd\\.mmm"), "25.11", ""),
        ((datetime(1975, 5, 1), "mmm-yy"), "5.75", "date"),
        ((datetime(7183, 2, 1), "mmm-yy"), "2.7183", ""),
        ((time(1, 30), "h:mm"), "1:30", "time"),
        ((0.853, "0%"), "85.3%", ""),
        ((1234, "#,##0"), "1,234", "thousands"),
        ((1.23456, "0.0"), "1.23456", ""),
        (0, "0", ""),
    ],
)
def test_workbook_cells(workbook, value, text, doubt):
    assert_answer(read_grids(workbook(one=[[value]]))[0].rows[0].cells[0], text, doubt)


@pytest.mark.parametrize(
    "saved_as", ["01.май", "1.5.2026", "01.05.2026 г.", "01.05.26", "May-01", "1-May", "2026-05-01", "1/5/2026"]
)
def test_dates_saved_as_text(saved_as):
    assert_answer(Cell(saved_as), "1.5", "date")


@pytest.mark.parametrize("text", ["1.5", "1,5", "2.5.10", "2.5.10^3", "1/5", "-j74", "5 mA", "12 deg", "-", "= 50"])
def test_ordinary_answers_are_untouched(text):
    assert_answer(Cell(text), text, "")


@pytest.mark.parametrize("text", ["=-J74", "'-j74", '="-j74"'])
def test_formulas_saved_as_text(text):
    assert_answer(Cell(text), "-j74", "")
