from datetime import datetime

import pytest

from grader.tables.cells import Cell
from grader.tables.times import readings


@pytest.mark.parametrize(
    ("text", "zone"),
    [
        ("2026/05/14 3:04:00 PM GMT+3", "+03:00"),
        ("2026/05/14 3:04:00 сл.об. Гринуич+3", "+03:00"),
        ("2026/05/14 3:04:00 PM EEST", "+03:00"),
        ("2026-05-14T15:04:00Z", "+00:00"),
        ("14.05.2026 г. 15:04:00 ч.", ""),
        ("5/14/26 15:04", ""),
        ("14/05/2026 15:04", ""),
        ("14 май 2026  15:04", ""),
        ("May 14, 2026 3:04 pm", ""),
        ("46156,627777778", ""),
        ("2026-05-14 3:04:00 p.m.", ""),
        ("14/05/2026 3:04\u202fP. M. GMT+3", "+03:00"),
    ],
)
def test_timestamps(text, zone):
    assert readings([Cell(text)]) == [[datetime.fromisoformat(f"2026-05-14T15:04{zone}")]]


def test_one_date_settles_the_order_of_day_and_month():
    assert len(readings([Cell("5/1/2026")])) == 2
    assert readings([Cell("5/1/2026"), Cell("5/13/2026")]) == [[datetime(2026, 5, 1), datetime(2026, 5, 13)]]
