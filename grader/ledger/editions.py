"""Whether an imported file is a later edition of an earlier one, and which rows have left it since.

Names do not tell: a browser downloads form.csv again as form (1).csv, and two groups' files share a name.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from grader.ledger.sameness import gist, is_same_time


@dataclass(frozen=True, eq=False)
class FileRow:
    author: str  # the student, or what the row says of itself if it is nobody's
    texts: Mapping[str, str]
    times: Sequence[datetime] = ()
    stranger: str = ""  # the other name that it came under
    entry: int | None = None
    is_placed: bool = True

    @cached_property
    def cells(self) -> frozenset[tuple[str, str]]:
        return frozenset((label, gist(text)) for label, text in self.texts.items())


@dataclass(frozen=True)
class Edition:
    source: str
    rows: Sequence[FileRow]
    is_one_table: bool = True  # and not a folder of students' own files


@dataclass(frozen=True)
class Comparison:
    supersedes: bool  # what there was to say about the earlier file is said again, if it still holds
    moved: Sequence[FileRow] = ()  # timed rows that now stand under another number or name
    gone: Sequence[FileRow] = ()


def compare(old: Edition, new: Edition) -> Comparison:
    is_same_file = old.source == new.source
    kept = set(_kept_rows(old, new, is_same_file))
    mended = set(_mended_rows([row for row in old.rows if row not in kept], old, new))
    if not kept:  # two groups' files may well have a row each with one time and the same right answers
        mended = {row for row in mended if row.stranger or not row.is_placed}
    lacking = [row for row in old.rows if row not in kept and row not in mended]
    moved = [row for row in old.rows if row in mended and row.times]
    is_mostly_there = len(old.rows) - len(lacking) > len(lacking)
    if not (is_mostly_there or (is_same_file and (kept or moved or _is_renumbered(old, new)))):
        return Comparison(is_same_file and not old.rows, moved)
    # Under another name it may be an older download, which could not yet have had the rows that came later.
    last = max((time for row in new.rows for time in row.times), default=None)
    gone = [row for row in lacking if row.times and last and (is_same_file or max(row.times) <= last)]
    return Comparison(_says_it_all_again(old, new, lacking, bool(mended)), moved, gone)


def _is_renumbered(old: Edition, new: Edition) -> bool:
    """Every row is back under another number. That cannot be told from chance, so the old ones are listed."""
    return (
        bool(old.rows)
        and all(row.times for row in old.rows)
        and len(list(_mended_rows(old.rows, old, new))) == len(old.rows)
    )


def _says_it_all_again(old: Edition, new: Edition, lacking: Sequence[FileRow], has_mended: bool) -> bool:
    if old.source == new.source:
        strays = {row.author for row in new.rows if not row.is_placed} - {row.author for row in old.rows}
        return all(row.is_placed for row in lacking) or not (strays or any(row.is_placed for row in lacking))
    # A file of corrections lacks what could not be read, without mending it.
    places = [{(row.author, label) for row in edition.rows for label in row.texts} for edition in (old, new)]
    return new.is_one_table and not lacking and (has_mended or places[1] > places[0] or len(new.rows) > len(old.rows))


def _kept_rows(old: Edition, new: Edition, is_same_file: bool) -> Iterator[FileRow]:
    by_author = defaultdict(list)
    for row in new.rows:
        by_author[row.author, row.stranger].append(row)
    for row in old.rows:
        twins = (one for one in by_author[row.author, row.stranger] if is_same_time(one.times, row.times))
        if any(row.times or (row.texts.keys() & one.texts if is_same_file else row.cells & one.cells) for one in twins):
            yield row


def _mended_rows(rows: Sequence[FileRow], old: Edition, new: Edition) -> Iterator[FileRow]:
    """Those whose answers are back under a corrected number or name."""
    known = defaultdict(list)
    for row in old.rows:
        known[row.author, row.stranger].append(row.times)
    newcomers = defaultdict(list)
    for row in new.rows:
        if not any(is_same_time(times, row.times) for times in known[row.author, row.stranger]):
            newcomers[row.cells].append(row)
    for row in rows:
        fitting = [one for one in newcomers[row.cells] if is_same_time(one.times, row.times)]
        if fitting and (row.times or (not row.is_placed and fitting[0].is_placed)):
            newcomers[row.cells].remove(fitting[0])
            yield row
