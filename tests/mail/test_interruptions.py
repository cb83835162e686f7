"""Whatever stops a sending, it goes on, and nobody is mailed twice."""

import shutil
import subprocess

import pytest

from grader.errors import InputError
from grader.workflows.course.backup import restore, unpack_backup
from tests.course.support import CLASS, A, B, C, D
from tests.mail.support import EVERYONE, IVAYLO, MARIA, NIA, PASSWORD, YORDAN, mail, quota_of
from tests.support import COMMAND, ROOT, sbornik
from tests.web.support import ON_TIME


def stopped_by_quota(course, post, count, *flags):
    post.before = quota_of(count, post)
    with pytest.raises(InputError, match="takes no more letters"):
        mail(course, "--send", *flags)
    post.before = lambda address, server: None


def test_a_killed_sending_goes_on_and_lists_the_letter_that_was_on_its_way(course, post):
    post.after = lambda address, server: address == YORDAN and (process.kill(), process.wait())
    arguments, quiet = [*COMMAND, "mail", course.path, "--send"], subprocess.DEVNULL
    process = subprocess.Popen(
        arguments, stdin=subprocess.PIPE, stdout=quiet, stderr=quiet, cwd=ROOT, start_new_session=True
    )
    process.communicate(f"{PASSWORD}\n".encode(), timeout=300)
    assert post.addresses == [MARIA, YORDAN] and "Waiting: 2" in mail(course, "--resume")
    output = mail(course, "--resume", "--send")
    assert post.addresses == EVERYONE and "Sent: 3 of 4" in output and f"{YORDAN}  The sending was cut" in output
    assert "May have been sent" in mail(course, "--send") and post.addresses == EVERYONE
    mail(course, "--send", "--again", "--student", B)
    assert post.addresses == [*EVERYONE, YORDAN]


def test_after_a_dropped_connection_the_rest_still_go(course, post):
    post.after = lambda address, server: address == YORDAN and server.transport.abort()
    assert "Sent: 3 of 4" in mail(course, "--send") and post.addresses == EVERYONE


@pytest.mark.parametrize("flags", [["--resume"], []], ids=["resumed", "begun anew"])
def test_a_quota_leaves_the_rest_waiting(course, post, flags):
    stopped_by_quota(course, post, 2)
    mail(course, "--send", *flags)
    assert sorted(post.addresses) == sorted(EVERYONE) and "No letter is waiting" in mail(course, "--resume")


@pytest.mark.parametrize(
    "reply", ["550 5.1.1 <limit@example.com> unknown", "552 5.2.2 Quota exceeded", "550 over quota", "450 Greylisted"]
)
def test_a_refused_address_does_not_stop_the_rest(course, post, reply):
    post.refusals[MARIA] = reply
    post.before = lambda address, server: "552 Message size limit exceeded" * (address == YORDAN)
    assert reply in mail(course, "--send") and post.addresses == [IVAYLO, NIA]


def test_a_letter_is_judged_again_when_its_turn_comes(course, post):
    stopped_by_quota(course, post, 0)
    course.enrol({A: CLASS[A], B: (*CLASS[B][:2], "new@example.com"), C: CLASS[C]})
    assert "No longer in the class" in mail(course, "--resume", "--send")
    assert sorted(post.addresses) == [IVAYLO, MARIA, "new@example.com"]


def test_the_key_is_withheld_if_hand_in_has_opened_meanwhile(course, post):
    course.build("hw", {A: 100, B: 50, C: 0, D: 0})
    sbornik("hand-in", course.path / "output/hw", "closed")
    post.refusals = dict.fromkeys(EVERYONE, "451 4.7.1 Ratelimit exceeded")
    stopped_by_quota(course, post, 0, "--what", "solutions", "--run", "hw")
    post.refusals = {}
    sbornik("hand-in", course.path / "output/hw", "open")
    assert mail(course, "--resume", "--send").count("Can still hand in") == 4 and not post.letters


def test_a_backup_restored_elsewhere_sends_nothing_unasked(course, post, tmp_path):
    stopped_by_quota(course, post, 2)
    sbornik("backup", course.path, "-o", tmp_path / "backup.zip")
    mail(course, "--resume", "--send")
    shutil.rmtree(course.path)
    sbornik("restore", tmp_path / "backup.zip", course.path)
    assert mail(course, "--resume", "--send").count("restored or copied") == 2
    assert "nobody to send it to" in mail(course, "--send") and len(post.addresses) == 4


def test_a_backup_restored_over_the_course_learns_what_was_sent_since(course, post, tmp_path):
    mail(course, "--send", "--student", A)
    sbornik("backup", course.path, "-o", tmp_path / "backup.zip")
    mail(course, "--send", "--group", "41")
    restore(unpack_backup(tmp_path / "backup.zip", course.path), course.path, ON_TIME)
    mail(course, "--send")
    assert post.addresses == EVERYONE
