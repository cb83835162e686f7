"""Figures and equations written straight into the PDF, against WeasyPrint's drawing of the same SVG."""

import io
import shutil
import subprocess

import pikepdf
import pytest
from fontTools.ttLib import TTFont
from PIL import Image, ImageChops

from grader.documents.engine import Press
from grader.documents.inlays.drawing import inlay_of
from grader.documents.worksheets import solutions_html
from grader.files.course import Course
from grader.typeset.display import display_lines
from grader.typeset.fonts import font_file
from grader.typeset.latex import from_latex
from tests.documents.support import printing_of, sheets_of, text_of


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="comparing pages needs Poppler's pdftoppm")
def test_a_solution_looks_and_reads_the_same_either_way(tmp_path):
    (tmp_path / "templates" / "documents").mkdir(parents=True)
    (tmp_path / "templates" / "documents" / "course.css").touch()  # a course's own layout has no inlays
    html = solutions_html(sheets_of(1, "loaded-lossless-line")[0], printing_of())
    for name, course in (("inlaid", Course()), ("plain", Course(tmp_path))):
        (tmp_path / f"{name}.pdf").write_bytes(Press.of(course).pdf(html))
        subprocess.run(["pdftoppm", "-r", "96", f"{name}.pdf", name], cwd=tmp_path, check=True)
    inlaid, plain = (
        [Image.open(page).reduce(2) for page in sorted(tmp_path.glob(f"{name}-*"))] for name in ("inlaid", "plain")
    )
    for one, other in zip(inlaid, plain, strict=True):
        assert ImageChops.difference(one, other).convert("L").getextrema()[1] < 60
    assert text_of(tmp_path / "inlaid.pdf").replace(" ", "") == text_of(tmp_path / "plain.pdf").replace(" ", "")
    with pikepdf.open(tmp_path / "inlaid.pdf") as pdf:
        assert "/Inlay-italic" in pdf.pages[0].Resources.Font and not pdf.pages[0].Resources.XObject.keys()


def test_an_embedded_font_has_the_outlines_of_its_letters_and_no_others():
    [svg] = display_lines(from_latex(r"\text{й}1"), 100)
    with pikepdf.open(io.BytesIO(Press.of(Course()).pdf(f"<p>{svg}</p>"))) as pdf:
        font = pdf.pages[0].Resources.Font["/Inlay-upright"]
        cut = TTFont(io.BytesIO(font.DescendantFonts[0].FontDescriptor.FontFile2.read_bytes()))
    whole = TTFont(font_file("upright"))
    cut.setGlyphOrder(whole.getGlyphOrder())

    def points(font, letter):
        return list(font["glyf"][whole.getBestCmap()[ord(letter)]].getCoordinates(font["glyf"])[0])

    assert [points(cut, letter) for letter in "й12"] == [points(whole, "й"), points(whole, "1"), []]


@pytest.mark.parametrize("content", ['<circle r="1"/>', '<text x="0" y="0" font-size="9">水</text>'])
def test_what_is_not_ours_is_left_to_weasyprint(content):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" width="9pt" height="9pt">%s</svg>'
    assert inlay_of(svg % content) is None
    assert inlay_of(svg % '<path d="M0 0L1 1Z"/>').operators == b"0.000 0.000 0.000 rg 0 0 m 1 1 l  h f"
