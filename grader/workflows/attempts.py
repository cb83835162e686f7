"""Taking attempts at a Moodle quiz into the run of its export."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from grader.classroom import Notice, Typed, part_label
from grader.errors import InputError
from grader.ledger.counting import Ledger
from grader.ledger.events import Entry, History
from grader.lms.codes import code_in
from grader.lms.enrolling import Register
from grader.lms.responses import ResponseRow
from grader.lms.summaries import answers_in
from grader.messages import Message
from grader.record.database import RECORD_NAME, Record
from grader.record.history import histories, ledgers_of
from grader.record.imports import replace_notices
from grader.record.pool import Attempt, add_attempt, all_attempts, deal, pooled
from grader.record.problems import issued_problems
from grader.record.sheets import issued_slots
from grader.record.students import enrol, people
from grader.variants.sheet import labels_of
from grader.workflows.answers.quiz_notices import attempt_notices, doubled_problem, file_notices, lacking_problem
from grader.workflows.answers.recording import Arrival, QuizSubmission, Recorded, record_import
from grader.workflows.issuing import fill_sheets
from grader.workflows.run import Run

_ALL_DOWNLOADS = "Moodle attempts"  # the source of notices that a later download, of whatever name, may settle


def import_attempts(run: Run, path: Path, source: str, rows: Sequence[ResponseRow]) -> tuple[Recorded, list[Notice]]:
    """Inside a transaction. Returns also what to tell."""
    record, quiz = run.record, _Quiz(run.record)
    codes = {code_in(response.question) for row in rows for response in row.responses}
    if codes and not codes & quiz.pool.keys():
        fault = Message("has no question that was exported with this run")
        raise InputError(fault, path, remedy=_remedy(record, codes - {""}))
    register = Register(everyone := people(record, also_removed=True))
    students = [register.enter(row.who).id for row in rows]
    gone = {person.id for person in everyone} - {person.id for person in people(record)}
    enrol(record, record.fact("secret") or "", [one for one in register.people.values() if one.id not in gone])
    attempts, submissions, known = all_attempts(record), [], histories(record)
    from_format_1 = {
        (student, attempt)
        for student, own in attempts.items()
        for attempt in own
        if not any(
            one.settled_place is None and quiz.is_behind(one, attempt) for one in known.get(student, History()).entries
        )
    }
    for student, row in zip(students, rows, strict=True):
        coded = ((code_in(response.question), response.summary) for response in row.responses)
        if ours := tuple(sorted(pair for pair in coded if pair[0] in quiz.pool)):
            attempt = Attempt(row.started, row.completed, row.is_finished, ours)
            deal(record, student, quiz.variants(attempt))
            if attempt not in attempts[student]:
                attempts[student].append(attempt)
                add_attempt(record, student, attempt)
            if (attempt.is_finished or quiz.has_answers(attempt)) and (student, attempt) not in from_format_1:
                submissions.append(quiz.submission(student, attempt))
    of_file = list(file_notices(path, students, rows, quiz.pool))
    recorded = record_import(record, Arrival(source, run.clock(), submissions, of_file))
    fill_sheets(record)  # a problem that an attempt lacks still counts towards the total
    of_attempts = list(quiz.notices(attempts, ledgers_of(record)))
    replace_notices(record, _ALL_DOWNLOADS, of_attempts)
    return recorded, of_file + of_attempts


class _Quiz:
    def __init__(self, record: Record) -> None:
        self.pool, self.problems, self.slots = pooled(record), issued_problems(record).by_id, issued_slots(record)
        self._answers: dict[Attempt, dict[str, Typed]] = {}

    def submission(self, student: str, attempt: Attempt) -> QuizSubmission:
        when, variants = attempt.completed or attempt.started, self.variants(attempt)
        return QuizSubmission(student, self.answers(attempt), when, variants=variants, is_finished=attempt.is_finished)

    def variants(self, attempt: Attempt) -> tuple[str, ...]:
        return tuple(sorted(code for code, _ in self.places(attempt).values()))

    def is_behind(self, entry: Entry, attempt: Attempt) -> bool:
        return (self.variants(attempt), self.answers(attempt)) == (entry.variants, entry.answers)

    def _behind(self, entry: Entry | None, attempts: Sequence[Attempt]) -> Attempt:
        """The attempt that the ledger counts; with none, the last, a finished one if there is any."""
        fitting = (attempt for attempt in reversed(attempts) if entry and self.is_behind(entry, attempt))
        return next(fitting, max(reversed(attempts), key=lambda attempt: attempt.is_finished))

    def places(self, attempt: Attempt) -> dict[int, tuple[str, str]]:
        """By problem number, the code and the summary. Of two questions from one pool, an answered one counts."""
        responses = sorted(attempt.responses, key=lambda response: _any_typed(self._read(*response)))
        return {self.pool[code].number: (code, summary) for code, summary in responses}

    def answers(self, attempt: Attempt) -> dict[str, Typed]:
        """Under every label, so that nothing stays of an earlier attempt on other variants."""
        if attempt not in self._answers:
            answers = self._answers[attempt] = {
                part_label(number, index): Typed("")
                for number, slot in self.slots.items()
                for index in range(max(len(problem.asked) for problem in slot.candidates))
            }
            for response in self.places(attempt).values():
                answers.update(self._read(*response))
        return self._answers[attempt]

    def has_answers(self, attempt: Attempt) -> bool:
        return _any_typed(self.answers(attempt))

    def _read(self, code: str, summary: str) -> dict[str, Typed]:
        variant = self.pool[code]
        problem = self.problems[variant.problem]
        labels = labels_of(problem, variant.number)
        return {labels[step]: typed for step, typed in answers_in(summary, problem, variant.forms).items()}

    def notices(self, attempts: Mapping[str, Sequence[Attempt]], ledgers: Mapping[str, Ledger]) -> Iterator[Notice]:
        lacking: dict[int, list[str]] = {number: [] for number in self.slots}
        for student, own in attempts.items():
            counted = self._behind(ledgers.get(student, Ledger()).attempt, own)
            places = self.places(counted)
            yield from attempt_notices(student, own, counted, self.has_answers(counted))
            for number in lacking.keys() - places.keys():
                lacking[number].append(student)
            for code, summary in sorted(set(counted.responses) - set(places.values())):
                yield doubled_problem(student, self.pool[code].number, code, summary)
        for number, students in lacking.items():
            if students:
                yield lacking_problem(number, () if len(students) == len(attempts) else students)


def _any_typed(answers: Mapping[str, Typed]) -> bool:
    return any(typed.text for typed in answers.values())


def _remedy(record: Record, codes: set[str]) -> Message:
    if not codes:
        return Message(
            "Only a quiz made by 'sbornik export' can be marked, and its questions must keep their variant codes."
        )
    for path in sorted((record.folder / "..").resolve().glob(f"*/{RECORD_NAME}")):
        with suppress(InputError), Record(path.parent) as neighbour:
            if codes & pooled(neighbour).keys():
                return Message("It belongs to the run in {folder}: name that folder.", folder=path.parent)
    return Message("Name the folder that 'sbornik export' wrote together with the variant {code}.", code=min(codes))
