import zipfile

import openpyxl
import pytest

from grader.classroom import Person


@pytest.fixture
def people():
    return [
        Person("012345", "Иван Георгиев Петров", email="ivan@example.com", code="K7A2"),
        Person("012346", "Мария Иванова", email="maria@example.com", code="P4XM"),
        Person("7MI0812345", "Георги Колев", code="T9C3"),
    ]


@pytest.fixture
def saved(tmp_path):
    """Saves text, bytes, or a dict of files as a zip."""

    def save(content, name="table.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, dict):
            with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
                for inner, text in content.items():
                    archive.writestr(inner, text)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save


@pytest.fixture
def workbook(tmp_path):
    """Saves sheets of rows. A cell is a value or (value, number format)."""

    def save(hidden=(), **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            sheet.sheet_state = "hidden" if title in hidden else "visible"
            for number, row in enumerate(rows, 1):
                for column, value in enumerate(row, 1):
                    cell = sheet.cell(number, column, value[0] if isinstance(value, tuple) else value)
                    if isinstance(value, tuple):
                        cell.number_format = value[1]
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return save
