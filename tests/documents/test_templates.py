from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pikepdf
import pytest
from PIL import Image

from grader.documents.worksheets import write_worksheets
from grader.errors import InputError
from grader.files.course import Course
from tests.documents.support import printing_of, sheets_of, text_of


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "моят курс" / "templates" / "documents"
    path.mkdir(parents=True)
    (tmp_path / "outside.css").write_text("body::before { content: 'outside' }", encoding="utf-8")
    return path


def build(folder, heading="", encoding="utf-8"):
    course = folder.parent.parent
    (folder / "heading.html").write_text(heading, encoding=encoding)
    count = write_worksheets(course / "out", sheets_of(1), printing_of(course=Course(course)))
    return course / "out" / "worksheets" / "012101.pdf", count


def test_a_course_adds_a_logo_and_a_new_logo_is_printed(folder):
    for colour in ("red", "blue"):
        Image.new("RGB", (8, 8), colour).save(folder / "герб 1.png")
        path, count = build(folder, '<p><img src="герб 1.png">Катедра на {{ student.name }}</p>', "cp1251")
        assert count == 1 and "Катедра на Студент 1" in text_of(path)
    with pikepdf.open(path.parent.parent / "worksheets.pdf") as pdf:
        (image,) = pdf.pages[0].get_images().values()
        assert pikepdf.PdfImage(image).as_pil_image().getpixel((0, 0)) == (0, 0, 255)


@pytest.mark.parametrize(
    "line",
    [
        "{% if %}",
        "{{ nothing }}",
        "{{ 1 / 0 }}",
        "{{ problems[0].variant.values }}",
        "{{ problems[0].questions[0].key }}",
        "{{ title.__class__.__name__ }}",
        "{{ words.clear() }}",
        "{% include '../../outside.css' %}",
        "{{ 'x' * 100000000 }}",
    ],
)
def test_a_fault_in_a_template_is_placed(folder, line):
    with pytest.raises(InputError) as caught:
        build(folder, f"<p>\n{line}")
    assert (caught.value.file, caught.value.place) == (str(folder / "heading.html"), "line 2")


@pytest.mark.parametrize(
    "markup",
    [
        '<link rel="stylesheet" href="{outside}">',
        '<link rel="stylesheet" href="../../../outside.css">',
        '<link rel="stylesheet" href="%2e%2e/%2e%2e/%2e%2e/outside.css">',
        '<style>@import "{outside}";</style>',
        '<img src="missing.png">',
    ],
)
def test_a_template_loads_nothing_from_outside(folder, tmp_path, markup):
    with pytest.raises(InputError, match="a template refers to"):
        build(folder, markup.replace("{outside}", (tmp_path / "outside.css").as_uri()))


def test_a_link_cannot_lead_outside(folder, tmp_path):
    try:
        (folder / "course.css").symlink_to(tmp_path / "outside.css")
    except OSError:
        pytest.skip("this system does not allow links")
    with pytest.raises(InputError, match="outside the course folder"):
        build(folder)


def test_a_template_cannot_reach_a_server(folder):
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/a.png"
        with pytest.raises(InputError, match="outside"):
            build(folder, f'<img src="{url}"><svg width="9" height="9"><image href="{url}"/></svg>')
        server.shutdown()
    assert not requests


def test_no_file_is_attached(folder):
    path, _ = build(folder, '<link rel="attachment" href="print.css"><a rel="attachment" href="print.css">a</a>')
    with pikepdf.open(path) as pdf:
        assert not pdf.attachments and "/Annots" not in pdf.pages[0]
