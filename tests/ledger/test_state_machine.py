"""Whatever is done in whatever order, an acknowledged answer counts, was replaced by the same student through the same
route, is in review, or was withdrawn by the lecturer. Every answer is a number of its own, so it can be followed."""

import csv
import shutil
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from itertools import count
from pathlib import Path
from tempfile import mkdtemp

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule, run_state_machine_as_test

from grader.record.decisions import Kind
from grader.record.drafts import draft_of
from grader.record.imports import Import, add_import, all_imports
from grader.record.scans import add_page, add_page_entry
from grader.scanning.layout import Box
from grader.scanning.outcome import Handwriting, ScannedBox, ScannedPage, Source
from grader.workflows import overriding
from grader.workflows.answers import choosing
from grader.workflows.answers.forms import edition_of
from grader.workflows.answers.importing import import_answers
from grader.workflows.handing_in import enter_from_paper, hand_in, save_draft
from grader.workflows.listener import Listener
from grader.workflows.live import LiveRun
from grader.workflows.run import Run
from grader.workflows.scans.deciding import confirm
from grader.workflows.scans.reading import readings_on
from grader.workflows.scans.stack import Stack
from tests.web.support import FIRST, SECOND, built_room

LABELS = ("1а", "1б")
NAMES = {FIRST: "Студент 1", SECOND: "Студент 2"}
STUDENTS = st.sampled_from([FIRST, FIRST, SECOND])
PARTS = st.sampled_from([LABELS, LABELS[:1], LABELS[1:]])
ANY = st.integers(0, 50)


@dataclass(eq=False)
class Said:
    """An acknowledged answer."""

    student: str
    label: str
    text: str
    route: str
    order: object  # within its route
    imports: set = field(default_factory=set)
    excuses: set = field(default_factory=set)  # the lecturer's standing decisions against it


class Semester(RuleBasedStateMachine):
    def __init__(self, built):
        super().__init__()
        self.folder = Path(mkdtemp(dir=built.parent))
        shutil.copytree(built, self.folder / "run")
        self.now = datetime(2027, 1, 10, tzinfo=UTC)
        self.live = LiveRun(self.folder / "run", lambda: self.now)
        self.live.record.execute("PRAGMA synchronous = OFF")
        self.run, self.numbers = self.live.latest, count(101)
        self.said, self.tabs, self.table, self.form, self.absences = [], [], {}, [], {FIRST: [], SECOND: []}
        self.taken_back = set()

    def teardown(self):
        self.live.record.close()

    def fresh(self, labels):
        self.now += timedelta(minutes=7)
        return {label: str(next(self.numbers)) for label in labels}

    def acknowledge(self, student, texts, route):
        order = next(self.numbers)
        self.said += [Said(student, label, text, route, order) for label, text in texts.items() if text]

    def opened(self, student, with_draft=True):
        ledger = self.run.standing(student).ledger
        shown = ledger.own_texts | (draft_of(self.run.record, student).answers if with_draft else {})
        return student, shown, edition_of(self.run.sheet_of[student], ledger, shown)

    def send(self, tab, labels):
        (student, shown, edition), typed = tab, self.fresh(labels)
        before = self.run.standing(student).ledger.own_texts
        if hand_in(self.run, self.run.sheet_of[student], shown | typed, edition, self.now) == "stale":
            _, again, edition = self.opened(student)
            drafted = draft_of(self.run.record, student).answers
            assert all(again[label] == text for label, text in before.items() if label not in drafted)
            assert not any(drafted.get(label) == text != self.drafted.get(label) for label, text in shown.items())
            assert isinstance(hand_in(self.run, self.run.sheet_of[student], again, edition, self.now), int)
            shown = again
        self.acknowledge(student, shown | typed, "browser")
        assert typed.items() <= self.run.standing(student).ledger.own_texts.items()

    @rule(student=STUDENTS, labels=PARTS)
    def browser(self, student, labels):
        self.send(self.opened(student), labels)

    @rule(student=STUDENTS)
    def leave_a_tab_open(self, student):
        self.tabs.append(self.opened(student))

    @precondition(lambda self: self.tabs)
    @rule(labels=PARTS)
    def send_an_old_tab(self, labels):
        self.drafted = draft_of(self.run.record, self.tabs[0][0]).answers
        self.send(self.tabs.pop(0), labels)

    @rule(student=STUDENTS, labels=PARTS, is_accepted=st.booleans())
    def draft(self, student, labels, is_accepted):
        typed = self.fresh(labels)
        save_draft(self.run, student, typed, self.now)
        if is_accepted:
            typed = draft_of(self.run.record, student).answers
            choosing.accept_timely_drafts(
                self.run, [one for one in self.run.marked().review if self.is_of(one, student)]
            )
            self.acknowledge(student, typed, "draft")

    @rule(student=STUDENTS, labels=PARTS)
    def paper(self, student, labels):
        (_, shown, edition), typed = self.opened(student, with_draft=False), self.fresh(labels)
        assert enter_from_paper(self.run, self.run.sheet_of[student], shown | typed, edition) is None
        self.acknowledge(student, shown | typed, "paper")

    @rule(student=STUDENTS, labels=PARTS, doubt=st.sampled_from(["", "unsure"]), is_confirmed=st.booleans())
    def scan(self, student, labels, doubt, is_confirmed):
        record, read = self.run.record, self.fresh(labels)
        boxes = [ScannedBox(Box(label, 1, 0, 0, 9, 9), Handwriting(read[label], doubt=doubt), b"") for label in read]
        number = len(all_imports(record)) + 1
        with record.transaction():
            add_import(record, Import(number, "scan/1.pdf", self.now, "scan"), {})
            page = add_page(record, number, ScannedPage(Source("1.pdf", 1), "read", boxes=tuple(boxes)), None)
            add_page_entry(record, student, page, readings_on(page), self.now)
        waiting = {one.box.label for one in Stack(self.run).boxes if (one.page.id, one.state) == (page.id, "waiting")}
        assert waiting == set(labels)
        for label, text in self.fresh(labels).items() if is_confirmed else ():
            confirm(self.run, page, label, text)
            self.said.append(Said(student, label, text, f"scan {page.id}", 0, {number}))

    def bring(self, name, rows, cells):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=";").writerows(rows)
        known = len(all_imports(self.run.record))
        import_answers(Run(self.run.record, self.run.clock), [path], {}, Listener())
        for said in cells:
            said.imports.update(one.id for one in all_imports(self.run.record)[known:])

    @rule(student=STUDENTS, labels=PARTS, name=st.sampled_from(["list.csv", "list (1).csv", "upload/list.csv"]))
    def edit_the_table(self, student, labels, name):
        before = dict(self.run.standing(FIRST).ledger.own_texts)
        known = {said for said in self.table.values() if said.imports - self.taken_back and not said.excuses}
        self.acknowledge(student, self.fresh(labels), "table")
        self.table |= {(said.student, said.label): said for said in self.said[-len(labels) :]}
        texts = {place: said.text for place, said in self.table.items()}
        rows = [[one, *(texts.get((one, label), "") for label in LABELS)] for one in NAMES]
        self.bring(name, [["Фак. №", *LABELS], *rows], self.table.values())
        after = self.run.standing(FIRST).ledger.own_texts
        untouched = [label for label in LABELS if self.table.get((FIRST, label)) in known]
        assert [after.get(label) for label in untouched] == [before.get(label) for label in untouched]

    @rule(student=STUDENTS, labels=PARTS, hours=st.sampled_from([-200, -1, 0, 1, 200]), is_stranger=st.booleans())
    def fill_in_the_form(self, student, labels, hours, is_stranger):
        typed, when = self.fresh(labels), self.now + timedelta(hours=hours)
        name = "Друго Име" if is_stranger else NAMES[student]
        cells = [Said(student, label, text, f"form {name}", when) for label, text in typed.items()]
        self.form.append(([when.isoformat(), student, name, *(typed.get(label, "") for label in LABELS)], cells))

    @precondition(lambda self: self.form)
    @rule(name=st.sampled_from(["form.csv", "form (1).csv"]), deleted=st.none() | ANY)
    def download_the_form(self, name, deleted):
        if deleted is not None and len(self.form) > 1:
            row, cells = self.form.pop(deleted % len(self.form))
            for said in cells if row[2] != NAMES[row[1]] else ():
                said.excuses.add("a stranger's row was deleted")
        cells = [said for _, own in self.form for said in own]
        self.said += [said for said in cells if said not in self.said]
        self.bring(name, [["Timestamp", "Фак. №", "Име", *LABELS], *(row for row, _ in self.form)], cells)

    @rule(index=ANY)
    def take_back_or_restore(self, index):
        if imports := all_imports(self.run.record):
            number = imports[index % len(imports)].id
            self.taken_back ^= {number}
            choosing.take_back(self.run, number, number in self.taken_back)

    def excuse(self, excuse, student, fits=lambda said: True):
        for said in self.said:
            if said.student == student and fits(said):
                said.excuses.add(excuse)

    def undo(self, excuse):
        for said in self.said:
            said.excuses.discard(excuse)

    @rule(student=STUDENTS, is_undone=st.booleans())
    def absent(self, student, is_undone):
        if is_undone and overriding.undo_last(self.run, student, Kind.ABSENT):
            self.undo(self.absences[student].pop())
        else:
            overriding.mark_absent(self.run, overriding.result_of(self.run, student), "Проверка")
            self.absences[student].append(object())
            self.excuse(self.absences[student][-1], student)

    @rule(student=STUDENTS, index=ANY, decision=st.sampled_from(["pick", "discard"]), is_undone=st.booleans())
    def decide(self, student, index, decision, is_undone):
        history = self.run.standing(student).ledger.history
        if not (entries := [entry for entry in history.entries if not history.is_void(entry)]):
            return
        entry, before = entries[index % len(entries)], self.run.standing(student).ledger.answers
        if decision == "discard":
            choosing.discard(self.run, student, entry.id)
        else:
            choosing.pick(self.run, student, entry.id)
            assert entry.answers.items() <= self.run.standing(student).ledger.answers.items()
        if is_undone and decision == "discard":
            choosing.discard(self.run, student, entry.id, False)
            assert self.run.standing(student).ledger.answers == before
        elif decision == "discard":
            self.excuse(object(), student, lambda said: entry.texts.get(said.label) == said.text)
        else:
            self.excuse(
                object(), student, lambda said: said.label in entry.texts or entry.route in ("browser", "paper")
            )

    def is_of(self, item, student):
        return item.result is not None and item.result.sheet.person.id == student

    def stands(self, said):
        return not said.imports or said.imports - self.taken_back

    def was_replaced(self, said):
        """By a later one of its route. Where a form's clock was wrong, either of two rows may be the later."""
        rest = (one for one in self.said if one is not said and self.stands(one))
        rivals = [one for one in rest if (one.student, one.label, one.route) == (said.student, said.label, said.route)]
        is_unsure = said.route.startswith("form")
        return any(
            one.order > said.order or (is_unsure and self.is_seen(one) and one.imports != said.imports)
            for one in rivals
        )

    def is_seen(self, said):
        counts = self.typed[said.student].get(said.label) == said.text
        listed = (item.texts.get(said.label) for item in self.marked.review if self.is_of(item, said.student))
        return counts or said.text in listed

    @invariant()
    def nothing_is_lost(self):
        self.marked = self.run.marked()
        self.typed = {
            one.sheet.person.id: {part.label: part.typed for part in one.parts} for one in self.marked.results
        }
        for said in self.said:
            assert self.is_seen(said) or self.was_replaced(said) or said.excuses or not self.stands(said), said


def test_no_acknowledged_answer_is_lost(tmp_path):
    built = built_room(tmp_path, size=2).run
    quick = settings(max_examples=40, stateful_step_count=25, phases=[Phase.generate], report_multiple_bugs=False)
    run_state_machine_as_test(lambda: Semester(built), settings=quick)
