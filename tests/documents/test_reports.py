from dataclasses import replace
from fractions import Fraction

import pytest

from grader.bank.assignment import DEFAULT_SCALE
from grader.documents import reports
from grader.documents.reports import percent_text, write_class_report, write_grade_list, write_reports
from grader.marking.results import Match, Override
from tests.documents.support import printing_of, results_of, right_answers, sheets_of, text_of


@pytest.fixture(scope="module")
def results():
    sheets = sheets_of(3, "loaded-lossless-line")
    right = [right_answers(sheet) for sheet in sheets]
    answers = {"012101": right[0], "012102": right[1] | {"1г": "<i>(1", "1д": f"-{right[1]['1д']}", "1б": "7"}}
    marked = results_of(sheets, answers, {"012102": {"1б": Override("Вярно в листа.", Fraction(1), typed="7")}})
    return [replace(marked[0], matches=(Match("012102", ("1а",), 1e-9),)), *marked[1:]]


def test_student_reports(tmp_path, results):
    assert write_reports(tmp_path, results, printing_of()) == 2
    first, second = (text_of(path) for path in sorted((tmp_path / "reports").iterdir()))
    assert "6 от 6 (100 %)" in first and "Отличен 6" in first
    assert "очакват решение" in first and "012102" not in first
    for phrase in ("3 от 6 (50 %)", "Среден 3", "<i>(1", "неразчетен", "Знакът на резултата", "Вярно в листа."):
        assert phrase in second


def test_the_class_report(tmp_path, results):
    write_class_report(tmp_path / "c.pdf", results, printing_of())
    text = text_of(tmp_path / "c.pdf")
    for phrase in ("Предали: 2", "Непредали: 1", "Среден успех: 4,50", "Знакът на резултата", "Разграничаване"):
        assert phrase in text
    assert "0121" not in text


def test_a_class_report_before_anyone_hands_in(tmp_path, results):
    write_class_report(tmp_path / "c.pdf", results[2:], printing_of())
    assert "Още няма" in text_of(tmp_path / "c.pdf")


def test_the_grade_list_goes_on_across_its_parts(tmp_path, results, monkeypatch):
    monkeypatch.setattr(reports, "_MOST_IN_LIST", 2)
    write_grade_list(tmp_path / "g.pdf", results, printing_of())
    text = text_of(tmp_path / "g.pdf")
    assert "2 012102 Студент 2 31 3 от 6 50 Среден 3*" in text
    assert "3 012103 Студент 3 31 не е предадена работа" in text
    assert text.count("подпис") == 2


@pytest.mark.parametrize(
    ("percent", "printed"),
    [("49.96", "49,96"), ("58.9996", "58,9996"), ("50", "50"), ("200/3", "66,7"), ("99.97", "99,97"), ("60.96", "61")],
)
def test_a_percent_is_never_rounded_into_a_higher_grade(percent, printed):
    assert percent_text(Fraction(percent), DEFAULT_SCALE) == printed


def test_one_slip_is_added_up_across_parts(tmp_path):
    sheets = sheets_of(3, "loaded-lossless-line")
    right = [right_answers(sheet) for sheet in sheets]
    slips = [{"1а", "1д"}, {"1д"}, set()]
    answers = {
        sheet.person.id: {label: "-" * (label in own) + text for label, text in key.items()}
        for sheet, key, own in zip(sheets, right, slips, strict=True)
    }
    write_class_report(tmp_path / "c.pdf", results_of(sheets, answers), printing_of())
    text = text_of(tmp_path / "c.pdf")
    assert text.count("Знакът на резултата") == 1 and "1а, 1д" in text and "2 от 3" in text


def test_a_dropped_part_is_not_called_wrong(tmp_path):
    [sheet] = sheets_of(1, "loaded-lossless-line")
    [task] = sheet.tasks
    sheet = replace(sheet, tasks=(replace(task, points={**task.points, "SWR": Fraction()}),))
    write_reports(tmp_path, results_of([sheet], {"012101": right_answers(sheet) | {"1д": "-3"}}), printing_of())
    text = text_of(tmp_path / "reports/012101.pdf")
    assert "без оценка" in text and "грешен" not in text and "невъзможна" not in text
