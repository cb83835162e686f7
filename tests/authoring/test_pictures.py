"""An author's own pictures."""

import io
import re
from base64 import b64decode

import pytest
from lxml import etree
from PIL import Image

from grader.bank.catalogue import Catalogue
from grader.errors import InputError
from grader.files.course import Course
from grader.presentation.presented import present
from grader.record.database import Record
from grader.record.sheets import printed_sheets
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from grader.workflows.starter import copy_problem
from tests.support import Classroom, sbornik

PROBLEM = """
given: {R_1: 50 Ω}
images: [%s]
steps: {a: {formula: 2 * R_1, unit: Ω, ask: x}}
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 200 80">%s</svg>'


def course_with(tmp_path, content, name="shema.svg", entry=None):
    room = Classroom(tmp_path, ["trial"], size=1)
    room.write_problem(PROBLEM % (entry or name))
    (tmp_path / "problems" / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return room


def figure_in(room):
    variant = seeded_variants(Catalogue(Course(room.folder)).problem("trial"), 1)[0]
    return present(Task.alone(variant), Course()).figures[0]


def inner(figure):
    return b64decode(re.search(r"base64,([^\"]+)", figure.svg())[1])


def words_of(figure):
    return "".join(etree.fromstring(inner(figure)).itertext()).replace("\u00a0", " ")


def test_names_are_filled_in_and_editors_data_is_left_out(tmp_path):
    body = """<metadata>автор</metadata><switch><foreignObject><div>{{ R_1 }}</div></foreignObject>
        <text><tspan>{{ R_1 }} &lt; ∞</tspan></text></switch><a href="https://example.org/"><rect/></a>"""
    figure = figure_in(course_with(tmp_path, SVG % body))
    assert words_of(figure).strip() == "R1 = 50 Ω < ∞"
    assert b"example" not in inner(figure) and figure.height == 60
    assert figure.width > 150, "the value needs more room than its name"


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ("<script>1</script>", "holds a script"),
        ('<rect onclick="1"/>', "holds a script"),
        ('<image href="other.png"/>', "loads another file"),
        ('<use xlink:href="other.svg#a"/>', "loads another file"),
        ('<rect style="fill: URL( other.svg#a)"/>', "loads another file"),
        ('<style>@import "other.css";</style>', "loads another file"),
        ("<foreignObject><p>текст</p></foreignObject>", "cannot be printed"),
        ('<g id="a"><use href="#a"/></g>', "limit of 20000 shapes"),
        ("<text>{{ R_2 }}</text>", "unknown name 'R_2'"),
        ("<text>{{ a.value }}</text>", "would be on the worksheet"),
        ("<text>{{ R<tspan>_1 }}</tspan></text>", "mistyped"),
        ("<g>", "is not an SVG"),
    ],
)
def test_an_svg_that_does_more_than_draw_is_refused(tmp_path, body, fault):
    with pytest.raises(InputError, match=rf"shema\.svg.*{fault}"):
        figure_in(course_with(tmp_path, SVG % body))


def test_a_photo_is_turned_upright_and_reduced_whatever_its_name(tmp_path):
    photo, notes = io.BytesIO(), Image.Exif()
    notes[0x0112] = 6
    Image.new("RGB", (1500, 3000), "gray").save(photo, "JPEG", exif=notes)
    figure = figure_in(course_with(tmp_path, photo.getvalue(), "Foto.PNG", "{file: foto.png, width: 5.08 cm}"))
    assert (figure.width, figure.height) == pytest.approx((144, 72))
    assert Image.open(io.BytesIO(inner(figure))).size == Image.open(io.BytesIO(figure.png())).size == (500, 250)


@pytest.mark.parametrize(
    ("entry", "fault"), [("shema.png", "Did you mean 'shema.svg'"), ("../../x.svg", "outside the course folder")]
)
def test_a_picture_that_is_not_there(tmp_path, entry, fault):
    with pytest.raises(InputError, match=fault):
        figure_in(course_with(tmp_path, SVG % "", entry=entry))


def test_the_record_keeps_the_picture_until_it_is_corrected(tmp_path):
    def issued():
        with Record(room.run) as record:
            return words_of(present(printed_sheets(record)[0].tasks[0], Course()).figures[0])

    room = course_with(tmp_path, SVG % "<text>стара</text>")
    room.build()
    (tmp_path / "problems/shema.svg").write_text(SVG % "<text>нова</text>", encoding="utf-8")
    assert issued() == "стара"
    sbornik("correct", room.run, "trial", "--reason", "Нова схема.")
    (tmp_path / "problems/shema.svg").unlink()
    assert issued() == "нова"


def test_a_copy_takes_its_picture_along(tmp_path):
    course_with(tmp_path / "theirs", SVG % "")
    (tmp_path / "mine/problems").mkdir(parents=True)
    copy_problem(str(tmp_path / "theirs/problems/own.yaml"), "copy", Course(tmp_path / "mine"))
    assert Catalogue(Course(tmp_path / "mine")).problem("copy").pictures[0].content == (SVG % "").encode()
