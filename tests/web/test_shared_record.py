from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from grader.record.drafts import add_to_draft, draft_of
from grader.workflows.run import Run
from tests.web.support import FIRST, SECOND, right_answers


def test_changes_that_share_a_commit_are_all_made(serve):
    record = serve().record
    changes = [partial(add_to_draft, record, FIRST, {str(number): "5"}) for number in range(40)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(record.committed, changes))
    assert len(draft_of(record, FIRST).answers) == 40


def test_a_change_that_fails_is_not_made_and_does_not_stop_later_ones(serve):
    record = serve().record
    with pytest.raises(ZeroDivisionError):
        record.committed(lambda: (add_to_draft(record, FIRST, {"1а": "5"}), 1 / 0))
    assert record.committed(lambda: draft_of(record, FIRST).answers) == {}


def test_kept_results_follow_new_answers_and_agree_with_a_fresh_marking(serve):
    web = serve()
    run = web.site.live.latest
    for student, answers in [(FIRST, {"1а": "5"}), *((one, right_answers(web.room, one)) for one in (SECOND, FIRST))]:
        run.results()
        web.post(answers, student)
        assert [one.grade for one in run.results()] == [one.grade for one in Run(web.record).results()]
    assert [one.grade for one in run.results()] == [6, 6, None]
