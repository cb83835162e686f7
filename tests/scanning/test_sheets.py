import shutil
from dataclasses import replace
from itertools import pairwise
from random import Random

import numpy as np
import pytest
import zxingcpp

from grader.classroom import Person
from grader.documents.scan_marks import layout_in
from grader.documents.worksheets import worksheet_layouts, worksheet_pdf, write_worksheets
from grader.errors import InputError
from grader.files.course import BUNDLED, Course
from grader.scanning.batch import scan_files
from grader.scanning.layout import FACULTY_NUMBER, Box, Code, Layout, SheetId
from grader.scanning.simulated.pen import Hand
from grader.scanning.simulated.scans import PER_MM, filled, write_scan
from tests.documents.support import BANK, printing_of, sheets_of
from tests.scanning.support import PRINTING, PROBLEM, printed, written_on


def course_with(folder, name, change):
    (folder / "templates/documents").mkdir(parents=True)
    copy = shutil.copy(BUNDLED / "templates/documents" / name, folder / "templates/documents" / name)
    copy.write_text(change(copy.read_text(encoding="utf-8")), encoding="utf-8")
    return Course(folder)


def test_boxes_are_where_the_layout_says_on_stamped_and_kept_sheets_too(tmp_path):
    sheets = sheets_of(3, PROBLEM)
    assert write_worksheets(tmp_path, sheets, PRINTING) == 3
    assert write_worksheets(tmp_path, sheets, PRINTING) == 0
    layouts = worksheet_layouts(tmp_path, sheets)
    assert len({layout.id for layout in layouts.values()}) == 3
    assert layouts["012101"] == printed(0)[1]
    layout = layouts["012103"]
    assert [box.label for box in layout.boxes] == list(sheets[2].tasks[0].labels.values())
    assert all(below.y - above.y - above.height >= 3 for above, below in pairwise(layout.boxes))
    page = np.asarray(next(filled((tmp_path / "worksheets/012103.pdf").read_bytes(), layout, {}, Random())))
    for box in layout.boxes:
        edges = np.array([box.y, box.y + box.height, box.x, box.x + box.width])
        top, bottom, left, right = np.rint((edges + np.array([-2, 2, -2, 2])) * PER_MM).astype(int)
        rows, columns = np.nonzero(page[top:bottom, left:right, 0] < 200)
        inked = np.array([top + rows.min(), top + rows.max() + 1, left + columns.min(), left + columns.max() + 1])
        assert inked / PER_MM == pytest.approx(edges, abs=0.25)


def test_the_corner_codes_hold_no_private_link():
    link = {"012101": ("https://lines.example.org/s/SECRET", "SECRET")}
    pdf = worksheet_pdf(sheets_of(1, PROBLEM)[0], replace(PRINTING, links=link))
    layout = layout_in(pdf)
    texts = {symbol.text for symbol in zxingcpp.read_barcodes(next(filled(pdf, layout, {}, Random())))}
    assert texts == {link["012101"][0], *(f"S{layout.id}01{corner}" for corner in range(4))}
    assert layout.id.sheet == printed(0)[1].id.sheet


def test_a_nameless_sheet_asks_for_the_faculty_number_on_every_page(tmp_path):
    concept = next(problem for problem in map(BANK.problem, BANK.paths) if problem.asked[0].options)
    (sheet,) = sheets_of(1, concept, PROBLEM, "two-lines-in-cascade")
    pdf = worksheet_pdf(replace(sheet, person=Person("001", code="123456")), PRINTING)
    layout = layout_in(pdf)
    assert layout.boxes[0].kind == "option"
    answers = {FACULTY_NUMBER: "121324058", "1а": "3"}
    write_scan(tmp_path / "scan.pdf", filled(pdf, layout, answers, Random(1), Hand()))
    pages = scan_files([tmp_path / "scan.pdf"], layout.run, [layout])
    assert [written_on(page) for page in pages] == [answers, {FACULTY_NUMBER: "121324058"}]


def test_a_sheet_without_scan_has_no_layout():
    assert layout_in(worksheet_pdf(sheets_of(1, PROBLEM)[0], printing_of())) is None


@pytest.mark.parametrize(
    ("name", "change", "said"),
    [
        ("parts.html", lambda text: text.replace('id="box-', 'title="'), "parts.html: this copy"),
        ("page.html", lambda text: text.replace('id="scanned-sheet"', ""), "page.html: this copy"),
        ("course.css", lambda text: ".scanned .box { height: 10mm }", "less than 3 mm apart"),
    ],
)
def test_a_template_that_cannot_be_scanned_is_refused(name, change, said, tmp_path):
    with pytest.raises(InputError, match=said):
        worksheet_pdf(sheets_of(1, PROBLEM)[0], printing_of("scan: true", course_with(tmp_path, name, change)))


def test_a_layout_is_stored_whole_and_named_by_its_boxes():
    layout = Layout("AAAAAA", "123456", 1, 210.0, 297.0, (Box("1а", 1, 118.5, 60.0, 48.0, 11.0, "number", "Ω"),))
    assert Layout.from_json(layout.as_json()) == layout
    assert replace(layout, boxes=(replace(layout.boxes[0], y=64.0),)).id != layout.id
    assert Code.parse("SAAAAAA123456BBBB1F3") == Code(SheetId("AAAAAA", "123456", "BBBB"), 31, 3)
