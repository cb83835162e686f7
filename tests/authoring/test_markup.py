"""Lists, tables and emphasis, and what `check` says of a file with many faults."""

import pytest

from grader.checking.markup import markup_findings
from grader.files.course import Course
from grader.presentation.presented import present
from grader.presentation.rich import BROWSER, PLAIN
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from grader.workflows.check import check
from tests.support import problem_from, problem_text


def stating(text, style="|"):
    lines = "".join(f"\n  {line}" for line in text.split("\n"))
    return problem_from(
        f"given: {{f: 5 Hz}}\nsteps: {{a: {{formula: f, unit: Hz, ask: x}}}}\nstatement: {style}{lines}"
    )


def printed(text, medium=BROWSER):
    return medium.paragraphs(present(Task.alone(seeded_variants(stating(text), 1)[0]), Course()).statement)


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("Линия **без загуби**, *дълга*.", "<p>Линия <b>без загуби</b>, <i>дълга</i>.</p>"),
        ("***Всичко*** <тук>", "<p><i><b>Всичко</b></i> &lt;тук&gt;</p>"),
        ("Данни:\n- едно\n- *две*", "<p>Данни:</p><ul><li>едно</li><li><i>две</i></li></ul>"),
        ("1. едно\n2. две\nКрай", "<ol><li>едно</li><li>две</li></ol><p>Край</p>"),
        (
            "| a | b |\n|---|:-:|\n| 1 |",
            '<table class="data"><tbody><tr><th>a</th><th>b</th></tr><tr><td>1</td><td></td></tr></tbody></table>',
        ),
    ],
)
def test_markup(text, html):
    assert printed(text) == html


@pytest.mark.parametrize("text", ["P = U*I*2", "a * b * c", "|Г| = 1 и |U| = 2", "- 5 V", "2. глава", "(I*), (U*)"])
def test_signs_that_are_no_markup_stay(text):
    assert printed(text) == f"<p>{text}</p>"
    assert list(markup_findings(stating(text))) == []


def test_maths_and_names_stand_in_cells_and_emphasis():
    text = "| $|a|$ | **{{ f.symbol }}** |\n|---|---|\n{% if f > 1 %}\n| $b*c*d$ | {{ f.value }} |\n{% endif %}"
    assert printed(text, PLAIN).split("\n") == ["|a|   | f", "b·c·d | 5 Hz"]
    assert list(markup_findings(stating(text))) == []


@pytest.mark.parametrize(
    "text",
    [
        *(
            "<b>важно</b>",
            "Z<sub>C</sub>",
            "ред<br>ред",
            "**незатворено",
            "_курсив_",
            "`код`",
            "# Заглавие",
            "5&nbsp;m",
        ),
        *(
            "![схема](a.png)",
            r"дължина \lambda",
            r"\(x\)",
            r"\textbf{а}",
            "Z_{C}",
            "честота { f }",
            "| a | b |\n| 1 | 2 |",
        ),
    ],
)
def test_check_refuses_markup_that_would_print_raw(text):
    assert [(one.code, one.is_fault) for one in markup_findings(stating(text))] == [("markup", True)]


@pytest.mark.parametrize("text", ["Данни:\n- едно\n- две", "| a | b |\n|---|---|\n| 1 | 2 |"])
def test_check_refuses_a_list_or_table_that_yaml_folds(text):
    [finding] = markup_findings(stating(text, ">"))
    assert finding.is_fault and "statement: |" in finding.error.remedy


def test_check_reports_all_faults_in_the_order_of_their_lines(tmp_path):
    (tmp_path / "p.yaml").write_text(
        problem_text(r"""
            level: 7
            given:
              f: {from: 1, to: 9, unit: MHzz}
              R: {from: 1, to: 9, unti: Ω}
            statement: <b>Дадени</b> са {{ ff }} и {{ R }}.
            steps:
              a: {formula: bessel(zz), ask: x}
              b: {formula: R + qq, ask: '$\frac{1$', pionts: 2}
              d: {formula: R, unit: m, ask: x, points: many}
              g: {ask: x}"""),
        encoding="utf-8",
    )
    [report] = check([str(tmp_path / "p.yaml")], Course())
    assert [finding.line for finding in report.findings] == [3, 5, 6, 7, 7, 9, 10, 10, 10, 11, 11, 12]
    assert "unknown function 'bessel'" in report.findings[5].error.fault
