"""The one function that says which of a student's answers count.

A student types 5 in the browser on Monday, and the lecturer enters 6 from paper on Tuesday. Both are claims on the
part. The later one, 6, counts, and has displaced 5. They came by different routes, so 5 is also its rival, and is
listed for review until the lecturer picks either. Had the student handed in 6 herself, there would be no rival.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

from grader.classroom import ROW, UNREAD, Typed
from grader.ledger.attachments import is_students_own
from grader.ledger.claims import Claim, claims_of
from grader.ledger.events import Entry, History, Pick, Route
from grader.ledger.sameness import gist


class _Strength(IntEnum):
    """A claim displaces none that is stronger."""

    NONE = 0  # its row has left the file, it answers other variants, or it is held
    UNREAD = 1  # a scanned box has ink in it
    WEAK = 2  # under another's name, in an attempt that was not finished, or read by a machine
    FULL = 3


@dataclass(frozen=True)
class Counted:
    """One part."""

    claim: Claim | None  # the answer that counts, and where it came from
    displaced: tuple[Claim, ...] = ()  # all the others, oldest first
    rivals: tuple[Claim, ...] = ()  # those of them that the lecturer should look at
    is_picked: bool = False
    unconfirmed: tuple[Claim, ...] = ()  # scanned boxes that may say something else; no rivals until confirmed

    @property
    def is_strangers(self) -> bool:
        """It counts only for want of an answer under the student's own name."""
        return self.claim is not None and self.claim.entry.is_stranger and not self.is_picked


@dataclass(frozen=True, eq=False)
class Ledger:
    history: History = field(default_factory=History)
    parts: Mapping[str, Counted] = field(default_factory=dict)  # by label
    is_present: bool = False  # something was handed in, if only an empty sheet
    attempt: Entry | None = None  # the quiz attempt whose variants are on the sheet
    variants: tuple[str, ...] = ()

    @cached_property
    def answers(self) -> dict[str, Typed]:
        return {label: part.claim.typed for label, part in self.parts.items() if part.claim and label != ROW}

    @cached_property
    def own_texts(self) -> dict[str, str]:
        """What the student may be shown."""
        return {
            label: typed.text
            for label, typed in self.answers.items()
            if is_students_own(label) and not self.parts[label].is_strangers
        }

    @property
    def row(self) -> str:
        """Which of the shared variants the student had, as it was written."""
        claim = self.parts[ROW].claim if ROW in self.parts else None
        return claim.typed.text if claim else ""

    @property
    def attempts(self) -> list[Entry]:
        """The hand-ins through the browser, numbered by their receipts."""
        return [entry for entry in self.history.entries if entry.route is Route.BROWSER]

    def labels_from(self, entry: Entry) -> list[str]:
        """Those under which the entry's answer is the one that counts."""
        return [label for label, part in self.parts.items() if part.claim and part.claim.entry is entry]

    def counts(self, entry: Entry) -> bool:
        """Whether all that the entry says is what counts."""
        says_so = all(self.own_texts.get(label, "") == text for label, text in entry.texts.items())
        return says_so and self.history.stands(entry)


def ledger_of(history: History) -> Ledger:
    claims = [claim for claim in claims_of(history) if _is_heard(claim.entry, history)]
    picks = {label: pick for label, pick in history.picks.items() if _holds(pick, history)}
    by_id = {entry.id: entry for entry in history.entries}
    claimants = list(dict.fromkeys(claim.entry for claim in claims))
    sitting = _sitting(history, claimants, picks, by_id)
    variants = sitting.variants if sitting else history.dealt
    by_label: dict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        if not _is_empty_attempt(claim.entry):
            by_label[claim.label].append(claim)
    parts = {}
    for label in {**by_label, **picks}:
        pick = picks.get(label)
        chosen = pick and Claim(by_id[pick.entry], label, by_id[pick.entry].answers.get(label, Typed("")))
        parts[label] = _counted(by_label[label], chosen, pick.seen if pick else 0, history, variants)
    standing = [entry for entry in history.entries if history.stands(entry) and not entry.answers]
    claimants = [claim.entry for claim in claims if not claim.is_held]
    standing += [entry for entry in claimants if history.stands(entry) and entry.texts]
    is_present = bool(standing) or any(part.claim for label, part in parts.items() if label != ROW)
    return Ledger(history, parts, is_present, sitting if sitting and sitting.route is Route.QUIZ else None, variants)


def _is_heard(entry: Entry, history: History) -> bool:
    """A row that left its file for no plain reason no longer counts, but may be a rival."""
    departure = history.departures.get(entry.id)
    return not history.is_void(entry) and not (departure and (departure.is_explained or entry.is_stranger))


def _holds(pick: Pick, history: History) -> bool:
    departure = history.departures.get(pick.entry)
    is_void = pick.entry in history.withdrawn or pick.entry in history.taken_back
    return not is_void and not (departure and departure.seen >= pick.seen)


def _counted(
    claims: Sequence[Claim], chosen: Claim | None, seen: int, history: History, variants: tuple[str, ...]
) -> Counted:
    """`chosen` is the lecturer's pick, which settles all that was `seen` by then."""

    def strength(claim: Claim) -> _Strength:
        entry = claim.entry
        if claim.is_held or entry.variants != variants or (claim is not chosen and entry.id in history.departures):
            return _Strength.NONE
        if claim.typed.is_scanned and claim is not chosen:
            return _Strength.UNREAD if claim.typed.doubt == UNREAD else _Strength.WEAK
        is_weak = (entry.is_stranger or not entry.is_finished) and claim is not chosen
        return _Strength.WEAK if is_weak and entry.settled_place is None else _Strength.FULL

    if len(claims) == 1 and not chosen and strength(claims[0]):
        return Counted(claims[0])
    settled = [claim for claim in claims if claim.entry.id <= seen and not (chosen and claim.entry is chosen.entry)]
    contending = [chosen] if chosen else []
    for claim in claims:
        if claim.entry.id > seen:
            _put_in_order(claim, contending)
    able = [claim for claim in contending if strength(claim)]
    winner = max(reversed(able), key=strength, default=None)
    last_words = [*{claim.voice: claim for claim in able}.values(), *{one.voice: one for one in contending}.values()]
    harmless = ("", gist(winner.typed.text) if winner else "")
    others = [
        claim
        for claim in dict.fromkeys(last_words)
        if gist(claim.typed.text) not in harmless or (claim.typed.doubt == UNREAD and claim is not winner)
    ]
    rivals = [claim for claim in others if not claim.typed.is_scanned]
    unconfirmed = tuple(claim for claim in others if claim.typed.is_scanned)
    displaced = [claim for claim in (*settled, *contending) if claim is not winner]
    return Counted(winner, tuple(displaced), tuple(rivals), winner is not None and winner is chosen, unconfirmed)


def _put_in_order(claim: Claim, claims: list[Claim]) -> None:
    """A claim goes last, unless its own time shows that it was sent before some of the others."""
    place = len(claims)
    while place and _was_sent_before(claim.entry, claims[place - 1].entry):
        place -= 1
    claims.insert(place, claim)


def _was_sent_before(new: Entry, old: Entry) -> bool:
    if not new.times or new.route is Route.BROWSER or new.settled_place is not None:
        return False
    sent = new.possible_times[-1]
    if not old.times:
        return sent < old.received
    # Nothing was sent after we received it. But two rows from a clock that runs ahead are still in order.
    is_ahead = sent > new.received and old.route is new.route
    return sent < (old.possible_times[0] if is_ahead else min(old.possible_times[0], old.received))


def _sitting(
    history: History, claimants: Sequence[Entry], picks: Mapping[str, Pick], by_id: Mapping[int, Entry]
) -> Entry | None:
    """The entry whose variants are on the sheet: the last attempt with answers, a finished one if there is any."""
    attempts = [
        entry
        for entry in claimants
        if entry.route is Route.QUIZ and (entry.settled_place is None or entry.variants == history.dealt)
    ]
    attempts = [entry for entry in attempts if not _is_empty_attempt(entry)]
    if picks:
        pick = max(reversed(list(picks.values())), key=lambda one: one.seen)
        attempts = [entry for entry in attempts if entry.id > pick.seen]
        if not attempts:
            return by_id[pick.entry]
    last_work = next((entry for entry in reversed(claimants) if any(entry.texts.values())), None)
    return max(reversed(attempts), key=lambda entry: (entry.is_finished, entry.times), default=last_work)


def _is_empty_attempt(entry: Entry) -> bool:
    return entry.route is Route.QUIZ and entry.settled_place is None and not any(entry.texts.values())
