"""The manual in the site, and the part of it that a new course gets."""

import re
from urllib.parse import unquote, urldefrag, urljoin

import pytest

from grader.errors import InputError
from tests.support import ROOT, sbornik


def test_the_manual_is_read_in_the_site_and_each_link_and_picture_is_there(course, serve):
    lecturer = serve(course.path).lecturer.follow("Помощ")
    assert "ръководство за преподавателя" in lecturer.text
    waiting, anchors, wanted = ["/lecturer/help/README.bg.md"], {}, set()
    while waiting:
        if (address := waiting.pop()) in anchors:
            continue
        assert lecturer.open(address).response.status_code == 200, address
        anchors[address] = [] if address.endswith(".png") else lecturer.page.xpath("//article//@id")
        for link in [] if address.endswith(".png") else lecturer.page.xpath("//article//@href|//article//@src"):
            if not link.startswith("http"):
                target, anchor = urldefrag(urljoin(address, link))
                waiting.append(target)
                wanted |= {(target, unquote(anchor))} if anchor else set()
    assert "/lecturer/help/docs/authoring.bg.md" in anchors
    assert [(target, anchor) for target, anchor in wanted if anchor not in anchors[target]] == []


def test_the_site_gives_no_other_file_as_the_manual(course, serve):
    lecturer = serve(course.path).lecturer
    for name in ("pyproject.toml", "docs/../problems", "docs/%2e%2e/pyproject.toml"):
        assert lecturer.open(f"/lecturer/help/{name}").response.status_code == 404


def test_a_new_course_gets_the_bulgarian_pages_with_no_broken_link(tmp_path):
    sbornik("init", tmp_path)
    pages = sorted(tmp_path.rglob("*.md"))
    assert [page.name for page in pages] == ["README.bg.md", "authoring.bg.md"]
    for page in pages:
        targets = re.findall(r'(?:\]\(|src=")(?!https?:|#)([\w./-]+)', page.read_text(encoding="utf-8"))
        assert all((page.parent / target).exists() for target in targets)


def test_a_template_is_copied_out_once(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sbornik("init", ".")
    sbornik("template", "Worksheet.html")
    copy = tmp_path / "templates/documents/worksheet.html"
    assert copy.read_bytes() == (ROOT / "templates/documents/worksheet.html").read_bytes()
    copy.write_text("mine")
    with pytest.raises(InputError, match="already in the course"):
        sbornik("template", "worksheet.html")
    assert copy.read_text() == "mine"
    with pytest.raises(InputError, match=r"worksheet\.html"):
        sbornik("template", "workshet.html")
