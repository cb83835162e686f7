"""The lecturer's guide and the other pages say what the product does."""

import re
import shlex

import openpyxl
import pytest

from tests.support import BANK, ROOT, sbornik

PAGES = [ROOT / "README.md", ROOT / "README.bg.md", *sorted((ROOT / "docs").glob("*.md"))]
GUIDE = (ROOT / "README.bg.md").read_text(encoding="utf-8")


def yaml_blocks(page):
    return re.findall(r"```yaml\n(id: (.*?)\n.*?)```", page, re.DOTALL)


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sbornik("init", ".")
    for text, name in yaml_blocks(GUIDE + (ROOT / "docs/assignments.md").read_text(encoding="utf-8")):
        (tmp_path / ("problems" if "steps:" in text else "assignments") / f"{name}.yaml").write_text(text, "utf-8")
    return tmp_path


@pytest.mark.exhaustive
def test_the_ready_assignments_and_the_examples_pass_the_check(course):
    reports = {report["subject"]: report["findings"] for report in sbornik("check", "--json")}
    assert {"zakasnenie", "my-first-problem", str(course / "assignments/moe-zadanie.yaml")} <= reports.keys()
    assert not any(reports.values())


def test_the_guides_commands_lead_from_a_class_list_to_moodle(course):
    for line in re.findall(r"^    sbornik (?!init|serve)(.*)", GUIDE, re.MULTILINE):
        sbornik(*shlex.split(line))
        if line.startswith("build"):
            table = openpyxl.load_workbook(course / "output/homework-1/answers.xlsx")
            table.active["F2"] = "1"
            table.save(course / "output/homework-1/answers.xlsx")
    assert "012001" in (course / "grades.csv").read_text(encoding="utf-8-sig")
    assert all((course / name).stat().st_size for name in ("quiz.xml", "preview.pdf", "output/homework-1/key.pdf"))


def test_the_counts_of_problems():
    concepts = sum(name.startswith("concept-") for name in BANK.paths)
    stated = f"{len(BANK.paths) - concepts} numeric problems and {concepts} concept questions"
    assert stated in (ROOT / "README.md").read_text(encoding="utf-8")
    assert f"Вградените {len(BANK.paths)} " in GUIDE


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")(?!https?:|#)([\w./-]+)', page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
