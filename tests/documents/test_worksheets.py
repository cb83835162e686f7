import re
import shutil
import subprocess
import sys
from dataclasses import replace

import pikepdf
import pytest
from PIL import Image, ImageChops

from grader.classroom import Person
from grader.documents import engine
from grader.documents.book import write_book, write_preview
from grader.documents.key import write_key
from grader.documents.worksheets import worksheet_html, worksheet_pdf, write_solutions, write_worksheets
from grader.files.course import Course
from grader.presentation.rich import PRINT
from grader.quantities.printing import real_text
from grader.typeset.latex import from_latex
from grader.variants.setting import seeded_variants
from tests.documents.support import BANK, pages_of, printing_of, raw_pages_of, sheets_of, text_of
from tests.presentation.support import MIXED, problem_of, variant_of

SETTINGS = """
heading: {university: Университет <b>, lecturer: Преподавател А}
deadline: 2027-01-05 09:00
instructions: Пишете четливо.
tolerance: 0.5%
url: https://lines.example.org
"""
THREE = ("loaded-lossless-line", "waves-from-load", "two-lines-in-cascade")


@pytest.fixture
def rendered(monkeypatch):
    """The HTML of every document that is rendered in this process."""
    seen, render = [], engine.Press.pdf
    monkeypatch.setattr(engine.Press, "pdf", lambda press, html: seen.append(html) or render(press, html))
    return seen


def test_a_worksheet_tells_all_but_the_key(tmp_path):
    sheets = sheets_of(1, *THREE, problem_of(MIXED))
    links = {"012101": ("https://lines.example.org/s/abc", "ABCD-1234")}
    write_worksheets(tmp_path, sheets, printing_of(SETTINGS, links=links))
    path = tmp_path / "worksheets" / "012101.pdf"
    pages, text = pages_of(path), text_of(path)
    told = "Университет <b>|Студент 1|Група 31|Вариант K001|Общо точки: 24|05.01.2027 г., 09:00 ч.|Пишете четливо."
    for phrase in f"{told}|0,5 %|поне 5 значещи|ABCD-1234|https://lines.example.org|Приемете|Отговор №".split("|"):
        assert phrase in text
    assert all(f"Фак. № 012101 · Вариант K001 · стр. {n} / {len(pages)}" in page for n, page in enumerate(pages, 1))
    assert all(page.count("Задача") == page.count("Определете") for page in pages)
    assert any("Задача 3" in page and "реактивната мощност" in page for page in pages)
    for task in sheets[0].tasks:
        for step in task.problem.asked:
            digits = real_text(abs(task.variant.values[step.name].real) / step.unit.scale)
            assert len(digits) < 5 or digits not in text
    with pikepdf.open(path) as pdf:
        assert [round(float(edge)) for edge in pdf.pages[0].mediabox] == [0, 0, 595, 842]
        assert set(pdf.docinfo) == {"/Title", "/Producer"}
        assert all("+Sbornik" in str(font.BaseFont) for font in pdf.pages[0].Resources.Font.values())


def test_an_anonymous_sheet_has_lines_for_the_name(tmp_path):
    sheet = replace(sheets_of(1)[0], person=Person("001", code="151627"))
    (tmp_path / "a.pdf").write_bytes(worksheet_pdf(sheet, printing_of()))
    assert "Име Фак. № Група Вариант 151627" in text_of(tmp_path / "a.pdf")


def test_names_stay_text(tmp_path):
    sheet = replace(sheets_of(1)[0], person=Person('../"x', "<b>{{ 1 + 1 }}</b>"))
    write_worksheets(tmp_path, [sheet], printing_of())
    (path,) = (tmp_path / "worksheets").iterdir()
    assert '<b>{{ 1 + 1 }}</b> · Фак. № ../"x' in text_of(path)


def test_each_student_starts_on_a_front_page(tmp_path):
    short, long = sheets_of(3), sheets_of(3, *THREE)
    write_worksheets(tmp_path, [short[0], long[1], short[2]], printing_of())
    owners = ["".join(set(re.findall(r"0121\d\d", page))) for page in pages_of(tmp_path / "worksheets.pdf")]
    assert owners == ["012101", "", "012102", "012102", "012103", ""]


def test_only_what_changed_is_rendered_again(tmp_path):
    sheets, reports = sheets_of(4), []
    printing = printing_of(progress=lambda *report: reports.append(report))
    assert write_worksheets(tmp_path, sheets[:3], printing) == 3
    merged = (tmp_path / "worksheets.pdf").stat().st_mtime_ns
    assert write_worksheets(tmp_path, sheets[:3], printing) == 0
    assert (tmp_path / "worksheets.pdf").stat().st_mtime_ns == merged
    assert write_worksheets(tmp_path, sheets, printing) == 1
    assert reports[-1] == ("worksheets", 4, 4)
    assert "012104" in text_of(tmp_path / "worksheets.pdf")
    damaged = tmp_path / "worksheets" / "012102.pdf"
    damaged.write_bytes(damaged.read_bytes()[:2000])
    assert write_worksheets(tmp_path, sheets, printing) == 1
    assert write_worksheets(tmp_path, sheets, printing_of("instructions: Ново.")) == 4


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="comparing pages needs Poppler's pdftoppm")
def test_stamped_and_merged_pages_look_like_plain_ones(tmp_path):
    (tmp_path / "templates" / "documents").mkdir(parents=True)
    (tmp_path / "templates" / "documents" / "course.css").touch()  # a course's own layout is never stamped
    sheets = sheets_of(3, *THREE)
    engine._renderer.cache_clear()
    write_worksheets(tmp_path, sheets, printing_of())
    (tmp_path / "plain.pdf").write_bytes(worksheet_pdf(sheets[2], printing_of(course=Course(tmp_path))))
    with pikepdf.open(tmp_path / "worksheets.pdf") as pdf:
        assert len(pdf.pages[-1].Resources.XObject) == 4

    def picture(name, page):
        command = ["pdftoppm", "-gray", "-r", "96", "-f", str(page), "-singlefile", f"{name}.pdf", name]
        subprocess.run(command, cwd=tmp_path, check=True)
        return Image.open(tmp_path / f"{name}.pgm").reduce(4)

    for page in (1, 2):
        assert ImageChops.difference(picture("plain", page), picture("worksheets", 4 + page)).getextrema()[1] < 40


@pytest.mark.parametrize(("paragraphs", "questions"), [(1, 26), (26, 9), (32, 9), (70, 9)])
def test_a_problem_taller_than_a_page_keeps_every_question_on_every_sheet(tmp_path, paragraphs, questions):
    statement = "  Дадено е {{ a }}.\n\n" * paragraphs
    steps = "".join(f"  y_{n}: {{formula: a + {n}, ask: величината {n}x}}\n" for n in range(questions))
    problem = problem_of(f"given: {{a: {{from: 1, to: 99}}}}\nstatement: |\n{statement}steps:\n{steps}")
    engine._renderer.cache_clear()
    for sheet in sheets_of(2, problem):  # the second has stamps
        (tmp_path / "a.pdf").write_bytes(worksheet_pdf(sheet, printing_of()))
        pages = pages_of(tmp_path / "a.pdf")
        assert len(pages) > 1 and "Дадено е" in pages[0]
        assert re.findall(r"величината (\d+)x", " ".join(pages)) == [str(n) for n in range(questions)]


def test_the_solution_of_a_concept_problem_repeats_its_question(tmp_path):
    write_solutions(tmp_path, sheets_of(1, "concept-wave-direction"), printing_of())
    assert text_of(tmp_path / "solutions" / "012101.pdf").count("Каква вълна описва изразът?") == 1


def test_no_line_ends_early_whatever_its_width(tmp_path):
    line = PRINT.line(("на екстремумите и местата на минимумите при ", from_latex("f = 1"), " и още"))
    paragraphs = "".join(f'<p style="width: {width}px">{line}</p>' for width in range(320, 420))
    (tmp_path / "a.pdf").write_bytes(engine.Press.of(Course()).pdf(f'<html lang="bg">{paragraphs}'))
    assert "".join(raw_pages_of(tmp_path / "a.pdf")).count("на екстремумите и местата") == 100


def test_solutions_hold_the_results(tmp_path):
    sheets = sheets_of(1, "loaded-lossless-line")
    assert write_solutions(tmp_path, sheets, printing_of()) == 1
    text = text_of(tmp_path / "solutions" / "012101.pdf").replace(" ", "")
    assert real_text(sheets[0].tasks[0].variant.values["SWR"].real) in text


def test_the_key_gives_both_forms_and_option_numbers(tmp_path):
    problem = problem_of(
        """
        statement: x
        steps:
          Z: {formula: 3000 + 4000j, unit: kΩ, ask: Z}
          kind: {formula: b, ask: 'Кое?', options: {a: А, b: Б, c: В}}
        """
    )
    sheets = sheets_of(4, problem)
    write_key(tmp_path / "key.pdf", sheets, printing_of())
    for sheet in sheets:
        number = list(sheet.tasks[0].variant.orders["kind"]).index("b") + 1
        assert f"{sheet.person.code} Пример: 1а) Z = 3 + j4 = 5∠53,13° kΩ 1б) № {number}" in text_of(
            tmp_path / "key.pdf"
        )


def test_a_late_student_costs_one_part_of_the_key(tmp_path, rendered):
    sheets = sheets_of(150)
    write_key(tmp_path / "key.pdf", sheets[:3] + sheets[4:], printing_of())
    assert len(rendered) > 2
    rendered.clear()
    write_key(tmp_path / "key.pdf", sheets, printing_of())
    assert len(rendered) == 1
    assert re.findall(r"Фак\. № (\d+)", text_of(tmp_path / "key.pdf")) == [sheet.person.id for sheet in sheets]


def test_the_book(tmp_path):
    own = variant_of("topic: Антени\ntags: [beyond-notes]\nstatement: x\nsteps: {y: {formula: '42', ask: y}}")
    variants = [own, *(seeded_variants(BANK.problem(name), 1)[0] for name in THREE)]
    write_book(tmp_path / "book.pdf", variants, Course(), solutions=True)
    contents, *pages = pages_of(tmp_path / "book.pdf")
    titles = ["1. Права и отразена вълна", "2. Отражение и входно съпротивление", "4. Антени", "Отговори", "Решения"]
    for title in titles:
        number = int(re.search(re.escape(title) + r"[ .]*(\d+)", contents)[1])
        assert title in pages[number - 2]
    assert "4.1.* Пример (ниво 1)" in " ".join(pages) and "y = 42" in " ".join(pages)


@pytest.mark.parametrize("solutions", [False, True])
def test_the_preview(tmp_path, solutions):
    write_preview(tmp_path / "p.pdf", [variant_of(MIXED)], Course(), solutions)
    text = text_of(tmp_path / "p.pdf")
    assert "Определете" in text and ("Верен отговор" in text) == solutions


def test_importing_does_not_load_weasyprint():
    modules = ", ".join(f"grader.documents.{name}" for name in ("book", "key", "reports", "worksheets"))
    subprocess.run([sys.executable, "-c", f"import sys, {modules}; assert 'weasyprint' not in sys.modules"], check=True)


@pytest.mark.parametrize(
    ("settings", "rooms", "asks"), [("", 0, 0), ("hand_in: paper", 0, 1), ("working: 4 cm\nhand_in: paper", 2, 0)]
)
def test_the_neper_once_and_where_the_working_goes(settings, rooms, asks):
    [sheet] = sheets_of(1, "matched-line", "current-waves", "concept-wave-direction")
    html = worksheet_html(sheet, printing_of(settings))
    assert [html.count(words) for words in ("Един непер", "Място за решението", "Приложете")] == [1, rooms, asks]
