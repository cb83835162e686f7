import hashlib
import html
import json
import re
import zipfile
from fractions import Fraction

import pytest
from lxml import etree

from grader.workflows.lms_advice import after_export
from tests.lms.moodle import GAP, read_questions
from tests.lms.support import FOR_MOODLE, OWN, exported

PICK = {"pick": 1, "from": ["sample-angle", "sample-concept"], "points": 2.5}
ONCE_CLOSED = "16"  # Moodle's bit for "After the quiz is closed"


class Backup:
    def __init__(self, folder, problems, **settings):
        file, self.result = exported(folder, problems, "moodle-quiz", **settings)
        with zipfile.ZipFile(file) as archive:
            self.files = {name: archive.read(name) for name in archive.namelist()}
        place = self.xml("moodle_backup.xml").findtext(".//activity/directory")
        self.quiz, self.module = self.xml(f"{place}/quiz.xml").find("quiz"), self.xml(f"{place}/module.xml")
        self.bank = self.xml("questions.xml")
        self.questions = {node.get("id"): node for node in self.bank.iterfind(".//questions/question")}

    def xml(self, name):
        return etree.fromstring(self.files[name])

    def cloze(self, code):
        [whole] = self.bank.xpath(f"//question_bank_entry[idnumber='{code}']//questions/question")
        return whole, [self.questions[gap] for gap in whole.findtext(".//sequence").split(",")]

    def codes_under(self, category):
        own = self.bank.xpath(f"question_category[@id={category}]//question_bank_entry[.//parent=0]/idnumber/text()")
        children = self.bank.xpath(f"question_category[parent={category}]/@id")
        return own + [code for child in children for code in self.codes_under(child)]

    def settings(self, *names):
        return [self.quiz.findtext(name) for name in names]

    @property
    def notes(self):
        return " ".join(after_export("moodle-quiz", self.result).notes)


def alternatives_of(gap):
    margins = {one.findtext("answer"): f":{one.findtext('tolerance')}" for one in gap.iterfind(".//numerical_record")}
    return [
        (
            Fraction(one.findtext("fraction")).limit_denominator(10**7),
            one.findtext("answertext") + margins.get(one.get("id"), ""),
            one.findtext("feedback"),
        )
        for one in gap.iterfind(".//answers/answer")
    ]


def test_it_holds_the_questions_of_the_xml_export(tmp_path):
    problems = [*(name for name in OWN if name in FOR_MOODLE), "reading-standing-wave"]
    backup, questions = Backup(tmp_path, problems), read_questions(exported(tmp_path, problems)[0])
    assert len(questions) == 3 * len(problems) and any(question.files for question in questions)
    for question in questions:
        whole, gaps = backup.cloze(question.code)
        filled = re.sub(
            r"\{#(\d+)\}",
            lambda found, gaps=gaps: gaps[int(found[1]) - 1].findtext("questiontext"),
            whole.findtext("questiontext"),
        )
        assert question.text.startswith(filled) and len(GAP.findall(filled)) == len(gaps)
        assert whole.findtext("generalfeedback") == question.solution
        assert [alternatives_of(gap) for gap in gaps] == [gap.alternatives for gap in question.gaps]
        assert [gap.findtext(".//single") == "0" for gap in gaps] == [gap.takes_several for gap in question.gaps]
        assert {gap.findtext("parent") for gap in gaps} == {whole.get("id")}
        listed = backup.xml("files.xml").xpath(f"file[itemid={whole.get('id')}]")
        digests = {one.findtext("filename"): one.findtext("contenthash") for one in listed}
        assert digests == {name: hashlib.sha1(svg).hexdigest() for name, svg in question.files.items()}
        assert [backup.files[f"files/{one[:2]}/{one}"] for one in digests.values()] == [
            question.files[name] for name in digests
        ]


def test_a_gap_is_worth_its_points_and_an_import_explains_its_weights(tmp_path):
    backup, [question] = (
        Backup(tmp_path, ["sample-zero"], variants=1),
        read_questions(exported(tmp_path, ["sample-zero"], variants=1)[0]),
    )
    whole, gaps = backup.cloze(question.code)
    assert [gap.findtext("defaultmark") for gap in (whole, *gaps)] == ["5.5", "0.15", "2.85", "1", "0.5", "1"]
    assert [gap.weight for gap in question.gaps] == [15, 285, 100, 50, 100]
    assert "Тежест 100 отговаря на 1 т." in question.text and "Тежест" not in whole.findtext("questiontext")


def test_each_slot_draws_from_its_pool_and_has_its_points(tmp_path):
    backup = Backup(tmp_path, ["sample-syntax", PICK], variants=2)
    slots = backup.quiz.findall(".//question_instance")
    assert [slot.findtext("maxmark") for slot in slots] == ["3", "2.5"]
    assert backup.settings("sumgrades", "grade") == ["5.5", "5.5"]
    for slot, pool in zip(slots, backup.result.quiz.pools, strict=True):
        draw = json.loads(slot.findtext(".//filtercondition"))
        assert draw["includingsubcategories"]
        assert backup.codes_under(draw["questioncategoryid"]) == [item.code for item in pool.items]
    stamps = backup.bank.xpath("//stamp/text()")
    assert len(set(stamps)) == len(stamps)


def test_the_assignment_gives_the_dates_attempts_and_words(tmp_path):
    times = {"opens": "2097-01-01 02:00", "deadline": "2097-07-01 03:00"}  # midnight in UTC, in winter and in summer
    backup = Backup(tmp_path, ["sample-angle"], attempts=2, title="R<Z & X", instructions="Без <помощ>.", **times)
    assert backup.settings("timeopen", "timeclose", "attempts_number") == ["4007836800", "4023475200", "2"]
    assert backup.settings("name", "intro") == [html.escape("R<Z & X"), "<p>Без &lt;помощ&gt;.</p>"]
    assert backup.settings("attemptonlast", "grademethod") == ["1", "4"]  # builds on the last, and the last counts
    assert (backup.module.findtext("lang"), backup.module.findtext("visible")) == ("bg", "1")
    assert "deadline" not in backup.notes and "attempts" not in backup.notes


@pytest.mark.parametrize(("attempts", "marks"), [(1, str(0x1110)), (2, ONCE_CLOSED)])
def test_solutions_wait_until_it_closes_and_marks_while_another_attempt_is_possible(tmp_path, attempts, marks):
    at_once = {"show_marks": "after-submission", "show_solutions": "after-submission"}
    backup = Backup(tmp_path, ["sample-angle"], attempts=attempts, **at_once)
    assert backup.settings("reviewgeneralfeedback", "reviewrightanswer") == [ONCE_CLOSED] * 2
    assert backup.settings("reviewmarks", "reviewcorrectness", "reviewspecificfeedback") == [marks] * 3


def test_settings_that_may_surprise_are_told(tmp_path):
    backup = Backup(tmp_path, ["sample-angle"], hand_in="paper")
    assert backup.settings("timeclose", "attempts_number") == ["0", "0"] and backup.module.findtext("visible") == "0"
    assert all(words in backup.notes for words in ("is hidden", "no deadline", "does not limit attempts"))
    assert "has passed" in Backup(tmp_path, ["sample-angle"], deadline="2020-01-01").notes
