"""The timestamps of Google Forms, Microsoft Forms, Moodle and Excel, in English and Bulgarian."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone

from grader.tables.cells import Cell

_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "януари февруари март април май юни юли август септември октомври ноември декември",
)
_MONTHS = {
    name[:length]: number
    for names in _MONTH_NAMES
    for number, name in enumerate(names.split(), 1)
    for length in (3, 4, len(name))
}
_NUMERIC_DATE = re.compile(r"(\d{1,4})([./-])(\d\d?)\2(\d{1,4})")
_WORDED_DATE = re.compile(r"(\d\d?)[ -]([^\W\d]+)\.?[ -](\d{4})|([^\W\d]+) (\d\d?),? (\d{4})")
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?: ?ч\.)?\s*(?:(a\.? ?m\b|пр\. ?об)|(p\.? ?m\b|сл\. ?об))?")
_OFFSET = re.compile(r"([-+])(\d\d?):?(\d\d)?$")
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "eet": 2, "eest": 3}
_EXCEL_EPOCH = datetime(1899, 12, 30)
_LONGEST_TIMESTAMP = 80


def month_number(word: str) -> int | None:
    return _MONTHS.get(word.lower())


def readings(cells: Sequence[Cell]) -> list[list[datetime | None]]:
    """The times of a column. There are two readings where no date tells whether 1/5/2026 is in May or January."""
    day_first, month_first = (
        [cell.moment or _moment(" ".join(cell.text[:_LONGEST_TIMESTAMP].lower().split()), swap) for cell in cells]
        for swap in (False, True)
    )
    if day_first != month_first and day_first.count(None) == month_first.count(None):
        return [day_first, month_first]
    return [min(day_first, month_first, key=lambda moments: moments.count(None))]


def _moment(text: str, month_first: bool) -> datetime | None:
    if re.fullmatch(r"4\d{4}([.,]\d+)?|5\d{4}[.,]\d+", text):  # a date that has lost its format
        return _EXCEL_EPOCH + timedelta(seconds=round(float(text.replace(",", ".")) * 24 * 3600))
    if date := _NUMERIC_DATE.search(text):
        day, month, year = int(date[1]), int(date[3]), int(date[4])
        if len(date[1]) == 4:
            day, year = year, day
        elif month_first and date[2] == "/":
            day, month = month, day
    elif date := _WORDED_DATE.search(text):
        day, month, year = int(date[1] or date[5]), month_number(date[2] or date[4]) or 0, int(date[3] or date[6])
    else:
        return None
    try:
        moment = datetime(year + 2000 if year < 100 else year, month, day)
        if not (clock := _CLOCK.search(text, date.end())):
            return moment
        hour = int(clock[1]) % 12 + (12 if clock[5] else 0) if clock[4] or clock[5] else int(clock[1])
        zone = _zone(text[clock.end() :].strip(". "))
        return moment.replace(hour=hour, minute=int(clock[2]), second=int(clock[3] or 0), tzinfo=zone)
    except ValueError:
        return None


def _zone(text: str) -> timezone | None:
    if offset := _OFFSET.search(text):
        span = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(-span if offset[1] == "-" else span)
    return timezone(timedelta(hours=_ZONE_HOURS[text])) if text in _ZONE_HOURS else None
