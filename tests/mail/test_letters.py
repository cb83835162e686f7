"""Who gets which letter."""

import re
import subprocess

import pytest

from grader.errors import InputError
from tests.course.support import CLASS, A, B, C, D, Visitor
from tests.mail.support import EVERYONE, IVAYLO, MARIA, NIA, SENDER, YORDAN, mail
from tests.support import sbornik


def left_out(output):
    """By student, the first words of the reason."""
    parts = re.findall(r"Left out: \d+\. (\w+:? \w+).*\n((?:  .*\n)+)", output)
    return {line.split()[0]: reason for reason, lines in parts for line in lines.splitlines()}


def pdf_text(letter):
    [attached] = letter.iter_attachments()
    return subprocess.run(["pdftotext", "-", "-"], input=attached.get_content(), capture_output=True).stdout.decode()


def test_each_student_gets_their_own_link_once(course, post, serve):
    assert "Nothing was sent" in mail(course) and not post.passwords
    mail(course, "--send")
    assert post.addresses == EVERYONE
    visitor = Visitor(serve(course.path).app)
    for student, (name, _, address) in CLASS.items():
        text = post.text_to(address)
        assert name in text and student in visitor.open(re.search(r"https://lines.example.org(\S+)", text)[1]).text
    assert left_out(mail(course, "--send")) == dict.fromkeys(CLASS, "Has been")
    mail(course, "--send", "--again", "--group", "42")
    assert post.addresses == [*EVERYONE, IVAYLO, NIA]


def test_a_new_address_of_the_site_or_the_student_is_worth_a_new_letter(course, post):
    mail(course, "--send", "--student", A)
    course.enrol(CLASS | {A: (*CLASS[A][:2], "maria2@example.com")})
    mail(course, "--send", "--student", A)
    course.write("course.yaml", course.read("course.yaml").replace("lines.", "new."))
    mail(course, "--send", "--student", A)
    assert post.addresses == [MARIA, "maria2@example.com", "maria2@example.com"]


def test_a_trial_goes_to_the_lecturer_and_uses_up_nothing(course, post):
    mail(course, "--trial")
    assert post.addresses == [SENDER] and post.letters[0]["Subject"].startswith("[Проба] ")
    assert CLASS[A][0] in post.text_to(SENDER) and "Recipients: 4" in mail(course)


def test_those_without_an_address_of_their_own_are_left_out(course, post):
    others = {"121299005": ("Без Поща", "41", ""), "121299006": ("Чужда Буква", "41", "x@аbv.bg")}
    course.enrol(CLASS | {D: (*CLASS[D][:2], YORDAN.upper())} | others)
    output = mail(course, "--send", "--group", "41")
    assert left_out(output) == {B: "Two students", "121299005": "No e", "121299006": "The e"}
    assert post.addresses == [MARIA]


def test_what_users_wrote_stays_text_in_the_headers(course, post):
    name, subject = "Ана <x@example.com>, {код}", "=?utf-8?q?a=0ABcc:_x@example.com?=\r\nCc: y@example.com {Име}"
    course.enrol({A: (name, "41", MARIA)})
    mail(course, "--send", "--subject", subject, "--text", course.write("text.txt", "{ връзка }\n.\n{name}"))
    [letter] = post.letters
    assert post.addresses == [MARIA] and not {"Cc", "Bcc"} & set(letter)
    assert [(one.display_name, one.addr_spec) for one in letter["To"].addresses] == [(name, MARIA)]
    assert letter["Subject"] == f"=?utf-8?q?a=0ABcc:_x@example.com?= Cc: y@example.com {name}"
    assert post.text_to(MARIA).splitlines()[1:] == [".", name]


@pytest.mark.parametrize(
    ("text", "fault"),
    [("{връзка} {имена}", "in place of {имена}"), ("Здравейте", "lacks the student's link"), (" ", "needs a subject")],
)
def test_a_text_that_cannot_be_meant_is_refused(course, post, text, fault):
    with pytest.raises(InputError, match=fault):
        mail(course, "--send", "--text", course.write("text.txt", text))
    assert not post.passwords


def test_the_key_goes_only_to_those_who_cannot_hand_in_and_they_have_then_finished(course, post, serve):
    course.build("hw", {A: 100, B: 50})
    course.grade("hw", course.write("more.csv", f"Фак. №;1а;1б\n{C};не знам колко;30"))
    report, run = ("--what", "report", "--run", "hw", "--send"), course.path / "output/hw"
    assert left_out(mail(course, *report)) == {A: "Can still", B: "Can still", C: "Can still", D: "Absent: nothing"}
    assert left_out(mail(course, "--what", "solutions", "--run", "hw")) == dict.fromkeys(CLASS, "Can still")
    sbornik("hand-in", run, "closed")
    output = mail(course, *report)
    assert left_out(output) == {C: "The result", D: "Absent: nothing"} and "has finished" in output
    assert post.addresses == [MARIA, YORDAN]
    assert CLASS[A][0] in pdf_text(post.letters[0]) and "Отличен" in pdf_text(post.letters[0])
    assert CLASS[B][0] in pdf_text(post.letters[1]) and "Среден" in pdf_text(post.letters[1])
    sbornik("hand-in", run, "open")
    standings = serve(course.path).app.site.opened.live("hw").current().standings()
    assert [standings[student].closure for student in CLASS] == ["finished", "finished", None, None]
    course.grade("hw", course.write("better.csv", f"Фак. №;1а;1б\n{B};2,5;30"))
    assert (
        left_out(mail(course, *report[:-1]))[A] == "Has been"
        and left_out(mail(course, *report[:-1])).get(B) != "Has been"
    )


def test_a_test_on_paper_is_not_given_away_unawares(course, post):
    course.build("exam", hand_in="paper")
    course.build("rows", rows=2)
    assert "cannot see these problems" in mail(course, "--what", "sheet", "--run", "exam", "--send", "--student", D)
    assert CLASS[D][0] in pdf_text(post.letters[0]) and "Дадено е" in pdf_text(post.letters[0])
    for what, run in (("solutions", "exam"), ("sheet", "rows")):
        assert left_out(mail(course, "--what", what, "--run", run)) == dict.fromkeys(CLASS, "Absent: nothing")
