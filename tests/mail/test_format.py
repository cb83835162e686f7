"""The mailings of a course of format 2 open whole."""

import shutil

from grader.course.mailings import all_mailings, letters_of
from grader.course.store import Store
from tests.course.test_formats import DATA


def test_a_stopped_mailing_is_as_when_it_was_written(tmp_path):
    with Store(shutil.copytree(DATA / "format-2", tmp_path / "course")) as store:
        [mailing] = all_mailings(store)
        letters = [(letter.address, letter.state) for letter in letters_of(store, mailing.key)]
    assert (mailing.content, mailing.subject, mailing.trouble) == ("link", "Вашият линк", "dropped")
    assert letters == [
        ("maria@example.com", "sent"),
        ("yordan@example.com", "unknown"),
        ("ivaylo@example.com", "waiting"),
    ]
