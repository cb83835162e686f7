import io
import unicodedata
from collections import Counter
from xml.etree import ElementTree

import pytest
from PIL import Image

from grader.figures.raster import PIXELS_PER_PT
from tests.figures.geometry import label_areas
from tests.figures.samples import CIRCUITS, LARGE_CHARTS, PLOTS, circuit, draw
from tests.typeset.pdf import pdf_fonts, pdf_text


def letters(text):
    return Counter("".join(unicodedata.normalize("NFKC", text).split()))


@pytest.mark.parametrize("example", CIRCUITS + PLOTS + LARGE_CHARTS[:1])
def test_every_letter_of_every_label_reaches_the_pdf(example):
    drawing = draw(example)
    written = "".join(run.text for _, box in drawing.sketch.labels for run in box.runs)
    assert letters(pdf_text(drawing.svg())) == letters(written)


def test_values_read_as_such_in_the_pdf():
    text = "".join(pdf_text(draw(CIRCUITS[0]).svg()).split())
    for value in ("=5V", "=50Ω", "=7+j5Ω", "=2,2", "=10m", "=41cm"):
        assert value in unicodedata.normalize("NFKC", text)


def test_only_bundled_fonts_are_used():
    fonts = pdf_fonts("".join(draw(example).svg() for example in CIRCUITS + PLOTS))
    assert fonts and all(font.startswith("Sbornik") for font in fonts)


@pytest.mark.parametrize("example", CIRCUITS + PLOTS + LARGE_CHARTS)
def test_svg_is_a_few_plain_elements(example):
    elements = list(ElementTree.fromstring(draw(example).svg()).iter())
    assert len(elements) <= 16
    assert {element.tag.partition("}")[2] for element in elements} == {"svg", "path", "text"}
    assert not any("style" in element.attrib for element in elements)


def test_markup_in_a_label_stays_text():
    root = ElementTree.fromstring(draw(circuit("""[series: '$\\text{<b a="&">}$']""")).svg())
    assert '<b a="&">' in root.get("aria-label")
    assert "".join(root.itertext()) == '<ba="&">'


@pytest.mark.parametrize("example", [CIRCUITS[0], PLOTS[0], *PLOTS[-3:], LARGE_CHARTS[0]])
def test_png_has_ink_at_every_label(example):
    drawing = draw(example)
    image = Image.open(io.BytesIO(drawing.png())).convert("L")
    assert image.size == pytest.approx((drawing.width * PIXELS_PER_PT, drawing.height * PIXELS_PER_PT), abs=1)
    corner = [float(number) for number in ElementTree.fromstring(drawing.svg()).get("viewBox").split()[:2]]
    for area in label_areas(drawing):
        crop = image.crop([(edge - start) * PIXELS_PER_PT for edge, start in zip(area, corner * 2, strict=True)])
        assert crop.getextrema()[0] < 90
