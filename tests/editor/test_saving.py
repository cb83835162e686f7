"""Saving, copying and deleting, without the script. No text is lost, and the course goes on working."""

import os

import pytest

from tests.course.support import FIXED, Visitor
from tests.editor.support import FIXED_FILE, ROOTS, region, typed
from tests.support import sbornik


def files(course):
    return sorted(path.name for path in (course.path / "problems").iterdir())


def kept(course):
    return [path.read_bytes() for path in (course.path / "backups").rglob("*") if path.is_file()]


def offered(lecturer):
    return lecturer.open("/lecturer/bank").page.xpath("//input[@name='problem']/@value")


def test_a_new_problem_is_saved_as_typed_under_its_id_and_checked(lecturer, course):
    lecturer.open("/lecturer/editor").press("Запиши", text=ROOTS.replace("\n", "\r\n"))
    assert (course.path / "problems/roots.yaml").read_bytes() == ROOTS.encode()
    assert "Проверката е успешна" in region(lecturer, "report")
    lecturer.follow("Включи в работа").press("Добави отметнатите")
    assert "roots" in course.read("assignments/work.yaml")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("steps:", "steps: [", "YAML"),
        ("g / 4", "h / 4", "„h“"),
        ("id: fixed", "id: other", "участва като „fixed“ в тези работи: Работа hw"),
        ("id: fixed", "id: roots", "roots.yaml вече има"),
        ("id: fixed", "id: reflection-at-load", "има вградена задача"),
        ("id: fixed", "# a, id: b\nid: fixed", "не се разпознава"),
        ("topic: waves", "topic: power", "„Теглена“ не може да се състави"),
    ],
)
def test_text_that_would_break_the_course_is_a_draft_until_it_is_mended(lecturer, course, old, new, said):
    course.write("problems/roots.yaml", ROOTS)
    course.write("assignments/hw.yaml", "id: hw\ntitle: Работа hw\nproblems: [fixed]")
    course.write("assignments/x.yaml", "id: x\ntitle: Теглена\nproblems: [{from: [fixed, roots], topic: waves}]")
    text = FIXED.replace(old, new)
    assert said in lecturer.open(FIXED_FILE).press("Запиши", text=text).text
    assert (course.read("problems/fixed.yaml"), course.read("problems/fixed.yaml.draft")) == (FIXED, text)
    assert "Четвъртина" in lecturer.open("/lecturer/works/x").text
    assert typed(lecturer.open(FIXED_FILE)) == text
    assert "Четвъртина" in region(lecturer, "statement")
    lecturer.press("Запиши", text=FIXED + "level: 2\n")
    assert (course.read("problems/fixed.yaml"), files(course)) == (FIXED + "level: 2\n", ["fixed.yaml", "roots.yaml"])
    assert kept(course) == [FIXED.encode()]


@pytest.mark.parametrize("taken", ["fixed", "reflection-at-load"])
def test_a_new_problem_takes_no_others_id_however_often_it_is_saved(lecturer, course, taken):
    lecturer.open("/lecturer/editor")
    for _ in range(2):
        lecturer.press("Запиши", text=ROOTS.replace("roots", taken))
        assert files(course) == [f"{taken}-2.yaml.draft", "fixed.yaml"][:: 1 if taken == "fixed" else -1]
    lecturer.open(f"/lecturer/editor?file={taken}-2.yaml").press("Запиши", text=ROOTS)
    assert (files(course), course.read("problems/fixed.yaml")) == (["fixed.yaml", "roots.yaml"], FIXED)


def test_a_change_made_elsewhere_is_overwritten_only_on_request_and_kept(lecturer, course):
    mine, theirs, later = (f"{FIXED}# {who}\n" for who in ("аз", "Notepad", "пак"))
    lecturer.open(FIXED_FILE)
    course.write("problems/fixed.yaml", theirs)
    for _ in range(2):
        assert "# Notepad" in region(lecturer.press("Запиши", text=mine), "conflict")
    assert (typed(lecturer), course.read("problems/fixed.yaml")) == (mine, theirs)
    course.write("problems/fixed.yaml", later)
    assert "# пак" in region(lecturer.press("Запиши моя", text=mine), "conflict")
    lecturer.press("Запиши моя", text=mine)
    assert (course.read("problems/fixed.yaml"), kept(course)) == (mine, [later.encode()])


def test_a_file_edited_after_its_draft_goes_first_and_the_draft_is_kept(lecturer, course):
    os.utime(course.write("problems/fixed.yaml.draft", "id: [стара"), (1, 1))
    assert typed(lecturer.open(FIXED_FILE)) == FIXED
    assert "id: [стара" in region(lecturer, "file")
    lecturer.press("Запиши", text=FIXED)
    assert "id: [стара".encode() in kept(course)


def test_a_draft_can_be_given_up(lecturer, course):
    lecturer.open(FIXED_FILE).press("Запиши", text="id: [")
    csrf = lecturer.page.xpath("//form[@id='discard']/input/@value")[0]
    lecturer.client.post("/lecturer/editor/discard-draft", data={"csrf": csrf, "file": "fixed.yaml"})
    assert (typed(lecturer.open(FIXED_FILE)), kept(course)) == (FIXED, [b"id: ["])


def test_text_past_the_limit_is_handed_back(lecturer, course):
    text = FIXED + "#" * 128 * 1024
    assert "128 KB" in region(lecturer.open(FIXED_FILE).press("Запиши", text=text), "told")
    assert (typed(lecturer), files(course)) == (text, ["fixed.yaml"])


@pytest.mark.parametrize(
    "content",
    [b"id: [", FIXED.encode(), ROOTS.encode() + b"# \xff", b"#" * 200_000, ROOTS.replace("Ω", "!").encode("cp1251")],
    ids=["syntax", "same id", "damaged", "large", "cp1251"],
)
def test_the_bank_lists_a_broken_file_and_the_editor_mends_it(lecturer, course, content):
    (course.path / "problems/стари").mkdir()
    (course.path / "problems/стари/a.yml").write_bytes(content)
    assert "reflection-at-load" in offered(lecturer)
    [link] = lecturer.page.xpath("//li[.//span = 'стари/a.yml' and contains(., 'с грешки')]//a[1]/@href")
    assert course.path.parent.name not in lecturer.response.text
    lecturer.open(link).press("Запиши", text=ROOTS)
    assert course.read("problems/стари/a.yml") == ROOTS
    assert {"roots", "fixed"} <= set(offered(lecturer))
    assert kept(course) == [content] * (b"\xff" in content[-1:] or len(content) > 128 * 1024)


@pytest.mark.parametrize("name", ["../course.yaml", "none.yaml"])
def test_only_the_courses_problems_are_opened(lecturer, name):
    for page in ("editor", "editor/delete"):
        assert lecturer.open(f"/lecturer/{page}?file={name}").response.status_code == 404


def test_a_copy_joins_the_bank_or_replaces_its_original_once_it_is_saved(lecturer, course):
    example = "/lecturer/bank/reflection-at-load"
    assert "вече" in lecturer.open(example).press("Копирай задачата", id="fixed").text
    assert "„../x“ трябва" in lecturer.press("Копирай задачата", id="../x").text
    text = typed(lecturer.press("Копирай задачата"))
    assert "id: reflection-at-load-2\n" in text
    assert "reflection-at-load-2" not in offered(lecturer)
    lecturer.open("/lecturer/editor?file=reflection-at-load-2.yaml").press("Запиши", text=text)
    lecturer.open(example).press("Замени с моя").press("Запиши", text=ROOTS.replace("roots", "reflection-at-load"))
    assert "Два корена" in lecturer.open(example).text
    assert [name for name in offered(lecturer) if "reflection-at-load" in name].count("reflection-at-load") == 1
    assert files(course) == ["fixed.yaml", "reflection-at-load-2.yaml", "reflection-at-load.yaml"]


def test_an_issued_problem_keeps_its_key_and_leads_to_the_correction(lecturer, course):
    course.build("hw")
    before = sbornik("key", course.path / "output/hw", "--json")
    lecturer.open(FIXED_FILE).press("Запиши", text=FIXED.replace("g / 4", "g / 5"))
    assert "пазят раздадения" in region(lecturer, "file")
    assert sbornik("key", course.path / "output/hw", "--json") == before
    assert lecturer.follow("Поправки в „Работа hw“").page.xpath("//button[@value='file']")


def test_deleting_asks_names_the_assignments_and_can_be_undone(lecturer, course):
    course.write("assignments/a.yaml", "id: a\ntitle: По име\nproblems: [fixed]")
    course.write("assignments/b.yaml", "id: b\ntitle: По файл\nproblems: [../problems/fixed.yaml]")
    course.write("assignments/c.yaml", "id: c\ntitle: Друга\nproblems: [reflection-at-load]")
    lecturer.open("/lecturer/bank").follow("Изтрий")
    assert (lecturer.page.xpath("//form//li/text()"), files(course)) == (["По име", "По файл"], ["fixed.yaml"])
    lecturer.press("Изтрий задачата")
    assert files(course) == []
    other = course.write("problems/друга.yaml", FIXED)
    assert "заето" in lecturer.press("Върни").text
    other.unlink()
    assert "Изтрити задачи" not in lecturer.press("Върни").text
    assert course.read("problems/fixed.yaml") == FIXED


def test_text_of_a_file_that_was_deleted_meanwhile_can_be_saved_again(served, course):
    tab = Visitor(served.app).open(f"/lecturer/enter/{served.app.secret}").open(FIXED_FILE)
    served.lecturer.open(FIXED_FILE).follow("Изтрий").press("Изтрий задачата")
    assert "изтрит" in region(tab.press("Запиши", text=FIXED), "conflict")
    tab.press("Запиши моя", text=FIXED)
    assert course.read("problems/fixed.yaml") == FIXED
