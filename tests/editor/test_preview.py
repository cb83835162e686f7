"""The editor without its script: variants, faults, tried answers and pictures."""

import pytest

from grader.bank.catalogue import Catalogue
from grader.workflows.course.editing.examining import examine
from grader.workflows.course.editing.own_files import new_file
from tests.course.support import upload
from tests.editor.support import ROOTS, SVG, faulty_lines, png, region, typed
from tests.support import sbornik


@pytest.fixture
def editor(lecturer):
    return lecturer.open("/lecturer/editor").press("Покажи", text=ROOTS)


def test_a_new_problem_starts_from_one_that_passes_the_check(lecturer, course):
    lecturer.follow("Задачи").follow("Нова задача").press("Провери")
    assert "Проверката е успешна" in region(lecturer, "report")
    assert lecturer.page.xpath("//ul[@class='findings']") == []
    assert [path.name for path in (course.path / "problems").iterdir()] == ["fixed.yaml"]


def test_a_variant_is_that_of_show_with_its_seed(editor, course):
    file = course.write("elsewhere/roots.yaml", ROOTS)
    for seed in (1, 2):
        [shown] = sbornik("show", file, "--seed", seed, "--json")
        assert f"Z={shown['given']['Z']:g}Ω" in "".join(region(editor, "statement").split())
        editor.press("Друг вариант")


@pytest.mark.parametrize(
    ("answer", "said"),
    [("120", "Верен"), ("−0,12 kΩ", "Верен"), ("80", "Модулите не се изваждат"), ("12 0 (", "Неразчетен")],
)
def test_an_answer_is_tried_on_givens_set_by_hand(editor, answer, said):
    editor.press("Оцени", {"given-R": "50", "given-Z": "0,13 kΩ", "1а": answer})
    assert said in editor.page.find_class("mark")[0].text_content()


def test_options_are_tried_by_their_printed_numbers(editor):
    def number(text):
        return editor.page.xpath("//label[contains(., $text)]/input/@value", text=text)[0]

    def verdicts(fields):
        return editor.press("Оцени", fields).page.xpath("//div[contains(@class, 'mark ')]/@class")

    right = {"1б": number("модулът"), "1в": [number("първото"), number("второто")]}
    assert verdicts(right) == ["mark correct"] * 2
    assert verdicts({"1б": number("активното"), "1в": number("първото")}) == ["mark wrong"] * 2


def test_a_given_that_cannot_be_read_is_named_and_can_be_cleared(editor):
    editor.press("Пресметни", {"given-R": "5 V"})
    assert "Стойност на R" in region(editor, "refusal")
    assert editor.page.get_element_by_id("preview").get("class") == "outdated"
    assert region(editor.press("Изчисти"), "refusal") == ""


def test_all_faults_stand_at_their_lines_in_bulgarian_without_the_servers_path(editor, course):
    course.write("problems/a.svg", SVG.format("{{ Q }}"))
    text = (
        ROOTS.replace("{{ R }}", "{{ RR }}").replace("sqrt(", "koren(") + "levl: 2\nimages: [a.svg, no.png, ../../x]\n"
    )
    editor.press("Покажи", text=text)
    assert sorted(faulty_lines(editor)) == [7, 10, 18, 19, 19, 19]
    assert editor.page.xpath("//div[@class='fault']/@id") == ["line-7", "line-10", "line-18", "line-19"]
    assert "Ред 10 (steps.X.formula)" in region(editor, "faults")
    assert "a.svg, ред 2" in region(editor, "faults")
    assert course.path.parent.name not in editor.response.text


def test_the_check_names_a_variant_that_a_button_shows(editor):
    editor.press("Провери", text=ROOTS + "expect: [R < 88]\n")
    assert faulty_lines(editor) == [18]
    statement = "".join(region(editor.press("Виж вариант", text=typed(editor)), "statement").split())
    assert any(f"R={value}Ω" in statement for value in (88, 89, 90))
    assert faulty_lines(editor) == [18]


def test_the_variant_is_a_pdf_unless_it_has_faults(editor):
    form = dict(editor.page.get_element_by_id("editor").form_values()) | {"text": ROOTS}
    [address] = editor.page.xpath("//button[.='PDF']/@formaction")
    assert editor.client.post(address, data=form).data.startswith(b"%PDF")
    assert "има грешки" in editor.client.post(address, data=form | {"text": "id: ["}).text


@pytest.mark.parametrize(
    "text",
    ["", "- a", "</textarea><script>x</script>", "id: [a]\nsteps: 1", ROOTS + f"images: [{'я' * 300}.png]"],
    ids=range(5),
)
def test_any_text_is_a_fault_and_stays_text(editor, text):
    editor.press("Покажи", text=text)
    assert (editor.response.status_code, typed(editor)) == (200, text)
    assert faulty_lines(editor)


@pytest.mark.parametrize(
    ("old", "new", "line"), [("given:", "ven:", 4), ("  many:", "  m[any:", 17), ("Z**2 - R**2", "X", 10)]
)
def test_a_half_typed_key_or_name_is_a_fault_like_any_other(editor, old, new, line):
    assert line in faulty_lines(editor.press("Покажи", text=ROOTS.replace(old, new)))


def test_a_picture_joins_the_text_and_replaces_no_file(editor, course):
    other = course.path / "problems/Моята-схема.png"
    other.write_bytes(png("red"))
    editor.press("Качи", text=ROOTS, picture=upload("C:\\..\\Моята схема.JPG", png("blue")))
    assert "images:\n  - Моята-схема+2.png\n" in typed(editor)
    assert "data:image/png" in editor.response.text
    editor.press("Качи", text=typed(editor), picture=upload("моята схема.png", png("red")))
    assert typed(editor) == ROOTS.replace("steps:", "images:\n  - Моята-схема.png\nsteps:")
    assert other.read_bytes() == png("red")
    assert len(list(other.parent.glob("*.png"))) == 2


@pytest.mark.parametrize(
    "content",
    [b"", b"id: x", png("red")[:60], SVG.format("<script>x</script>"), b"\x89PNG" + bytes(10 * 1024**2)],
    ids=["empty", "text", "cut short", "script", "large"],
)
def test_a_bad_picture_is_refused_by_name(editor, course, content):
    editor.press("Качи", text=ROOTS, picture=upload("лоша.svg", content))
    assert (editor.response.status_code, typed(editor)) == (422, ROOTS)
    assert region(editor, "told").startswith("лоша.svg")
    assert [path.name for path in (course.path / "problems").iterdir()] == ["fixed.yaml"]


def test_typing_keeps_one_copy_of_a_picture(served, course):
    (course.path / "problems/a.png").write_bytes(png("red"))
    opened = served.app.site.opened
    texts = [f"{ROOTS}images: [{{file: a.png, description: {word}}}]" for word in ("с", "сх", "сх")]
    first, second, again = (examine(opened, new_file(opened), text).problem for text in texts)
    assert second is again
    assert first.pictures[0].content is second.pictures[0].content
    assert second.pictures[0].description == "сх"
    assert "roots" not in Catalogue(opened.course).paths
