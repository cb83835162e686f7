"""What is new in each entry. A table that comes again repeats most of itself, and a repeat claims nothing."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from grader.classroom import Typed
from grader.ledger.events import Entry, History, Route
from grader.ledger.sameness import gist, is_same_time

_TABLES = (Route.TABLE, Route.FORM)


@dataclass(frozen=True, eq=False)
class Claim:
    """An entry's answer to one part."""

    entry: Entry
    label: str
    typed: Typed
    is_return: bool = False  # a table went back to what it had said before
    is_held: bool = False  # it may have, or may only be an old copy, so the lecturer is asked

    @property
    def voice(self) -> tuple[object, ...]:
        """A claim replaces those of its own voice without a word: it is the same person, by the same route."""
        page = self.entry.source if self.entry.route is Route.SCAN else ""  # two scans may be of two copies
        return self.entry.route, page, self.entry.signed, self.is_return or self.is_held


def claims_of(history: History) -> list[Claim]:
    """In the order of arrival. Those of withdrawn entries are among them, since a table has still said them."""
    entries = [entry for entry in history.entries if entry.id not in history.taken_back]
    entries.sort(key=lambda entry: (entry.settled_place is None, entry.settled_place or 0, entry.id))
    claims: list[Claim] = []
    said = _Said(history.withdrawn)
    for _, group in groupby(entries, lambda entry: entry.import_id or -entry.id):
        rows = list(group)
        if rows[0].settled_place is not None or rows[0].route not in (*_TABLES, Route.QUIZ):
            claims += [claim for row in rows for claim in _every_claim(row)]
        else:
            for row in rows:
                news = _every_claim(row) if row.id in history.departures else said.news_in(row, rows)
                claims += news
            said.mend_doubts(claims, rows)
        said.add([row for row in rows if row.id not in history.departures])
    return claims


def _every_claim(entry: Entry) -> Iterator[Claim]:
    return (Claim(entry, label, typed) for label, typed in entry.answers.items())


def _last_words(row: Entry, rows: Sequence[Entry]) -> Iterator[Claim]:
    """Of a student's rows in one table that no time tells apart, the last answer to each part is the table's."""
    later = [one for one in rows if one.id > row.id and (one.signed, one.times) == (row.signed, row.times)]
    return (claim for claim in _every_claim(row) if not any(claim.label in one.answers for one in later))


class _Said:
    """What the imports so far have said about one student."""

    def __init__(self, withdrawn: Collection[int]) -> None:
        self._withdrawn = withdrawn
        self._cells: dict[str, list[Claim]] = defaultdict(list)
        self._attempts: list[Entry] = []

    def add(self, rows: Sequence[Entry]) -> None:
        for row in rows:
            if row.route is Route.QUIZ:
                self._attempts.append(row)
            elif row.route in _TABLES:
                for claim in _last_words(row, rows):
                    self._cells[claim.label].append(claim)

    def news_in(self, row: Entry, rows: Sequence[Entry]) -> Iterator[Claim]:
        if row.route is Route.QUIZ:
            if not any(is_same_attempt(row, earlier) for earlier in self._attempts):
                yield from _every_claim(row)
            return
        cells = {
            claim: [one for one in self._cells[claim.label] if _is_about_same_hand_in(one.entry, row)]
            for claim in _last_words(row, rows)
        }
        is_edited = not all(any(_says_the_same(one, claim) for one in earlier) for claim, earlier in cells.items())
        for claim, earlier in cells.items():
            repeated = [one for one in earlier if _says_the_same(one, claim)]
            # A student's own row may happen to share a cell with the wrong row that it puts right.
            if not repeated or (is_edited and all(one.entry.id in self._withdrawn for one in repeated)):
                yield claim
            elif _is_edited_back(claim, earlier) or all(_is_excerpt(row, one.entry) for one in repeated):
                yield replace(claim, is_return=True)
            elif _may_be_edited_back(claim, earlier, is_edited):
                yield replace(claim, is_held=True)

    def mend_doubts(self, claims: list[Claim], rows: Sequence[Entry]) -> None:
        """A table that comes again without Excel's damage settles the doubt, and moves the answer nowhere."""
        for index, claim in enumerate(claims):
            if claim.typed.doubt and claim.entry.route in _TABLES and claim.entry not in rows:
                for row in rows:
                    typed = row.answers.get(claim.label)
                    if typed and not typed.doubt and gist(typed.text) == gist(claim.typed.text):
                        claims[index] = replace(claim, typed=typed)


def is_same_attempt(one: Entry, other: Entry) -> bool:
    alike = (one.variants, one.is_finished, one.answers) == (other.variants, other.is_finished, other.answers)
    return alike and is_same_time(one.times, other.times)


def _says_the_same(one: Claim, other: Claim) -> bool:
    return gist(one.typed.text) == gist(other.typed.text)


def _is_about_same_hand_in(earlier: Entry, row: Entry) -> bool:
    """A row with a new time is a new hand-in, whatever it says. Format 1 kept no names or two-way dates."""
    if earlier.settled_place is not None:
        return not row.times or is_same_time(earlier.times, row.times) or (not earlier.times and len(row.times) > 1)
    is_same_author = earlier.signed == row.signed or not (earlier.is_stranger or row.is_stranger)
    return is_same_author and (not row.times or is_same_time(earlier.times, row.times))


def _is_edited_back(claim: Claim, earlier: Sequence[Claim]) -> bool:
    """The very same file said something else here the last time, and is not just catching up with a copy."""
    own = [index for index, one in enumerate(earlier) if one.entry.source == claim.entry.source]
    return bool(own) and not any(_says_the_same(one, claim) for one in earlier[own[-1] :])


def _may_be_edited_back(claim: Claim, earlier: Sequence[Claim], is_row_edited: bool) -> bool:
    """A file of a new name undoes the last word here, in a row that is otherwise new, or otherwise as that one was."""
    row, last = claim.entry, earlier[-1]
    if _says_the_same(last, claim) or any(one.entry.source == row.source for one in earlier):
        return False
    return is_row_edited or any(row.answers.get(label) == typed for label, typed in last.entry.answers.items())


def _is_excerpt(row: Entry, earlier: Entry) -> bool:
    """Another file with a single answer out of a longer row was made to set that answer."""
    return row.source != earlier.source and not row.times and len(row.answers) == 1 < len(earlier.answers)
