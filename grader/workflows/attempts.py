"""Taking attempts at a Moodle quiz into the run of its export."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from grader.classroom import Notice, Submission, Typed, part_label
from grader.errors import InputError
from grader.lms.codes import code_in
from grader.lms.enrolling import Register
from grader.lms.responses import ResponseRow
from grader.lms.summaries import answers_in
from grader.record.database import RECORD_NAME, Record
from grader.record.history import history_of
from grader.record.pool import Attempt, add_attempt, all_attempts, deal, pooled
from grader.record.problems import issued_problems
from grader.record.sheets import issued_slots
from grader.record.students import enrol, people
from grader.record.submissions import add_submission, set_notices
from grader.tables.spelling import shortened, tidy
from grader.variants.sheet import labels_of
from grader.workflows.issuing import fill_sheets
from grader.workflows.run import Run

_ALL_DOWNLOADS = "Moodle attempts"  # the source of notices that a later download, of whatever name, may settle
_MOST_OTHER_QUESTIONS = 10


def import_attempts(record: Record, path: Path, source: str, rows: Sequence[ResponseRow]) -> tuple[int, list[Notice]]:
    """Inside a transaction. Returns for how many students the answers that count are new, and what to tell."""
    quiz = _Quiz(record)
    codes = {code_in(response.question) for row in rows for response in row.responses}
    if codes and not codes & quiz.pool.keys():
        raise InputError("has no question that was exported with this run", path, remedy=_remedy(record, codes - {""}))
    register = Register(people(record))
    students = [register.enter(row.who).id for row in rows]
    enrol(record, record.fact("secret") or "", list(register.people.values()))
    attempts = all_attempts(record)
    before = {student: quiz.counted(own) for student, own in attempts.items()}
    for student, row in zip(students, rows, strict=True):
        coded = ((code_in(response.question), response.summary) for response in row.responses)
        ours = tuple(sorted(pair for pair in coded if pair[0] in quiz.pool))
        attempt = Attempt(row.started, row.completed, row.is_finished, ours)
        if ours and attempt not in attempts[student]:
            attempts[student].append(attempt)
            add_attempt(record, student, attempt)
    run, after = Run(record), {student: quiz.counted(own) for student, own in attempts.items()}
    changed = sum(_count(run, source, one, after[one], quiz) for one in after if after[one] != before.get(one))
    fill_sheets(record)  # a problem that an attempt lacks still counts towards the total
    of_file, of_attempts = list(_file_notices(path, students, rows, quiz)), list(quiz.notices(attempts))
    set_notices(record, source, of_file)
    set_notices(record, _ALL_DOWNLOADS, of_attempts)
    return changed, of_file + of_attempts


class _Quiz:
    def __init__(self, record: Record) -> None:
        self.pool, self.problems, self.slots = pooled(record), issued_problems(record).by_id, issued_slots(record)
        self._answers: dict[Attempt, dict[str, Typed]] = {}

    def counted(self, attempts: Sequence[Attempt]) -> Attempt:
        """The last; but an empty or unfinished attempt displaces no finished work."""

        def rank(attempt: Attempt) -> tuple[bool, bool, datetime, datetime]:
            times = (
                moment.replace(tzinfo=None) if moment else datetime.min
                for moment in (_moment(attempt), attempt.started)
            )
            return self.has_answers(attempt), attempt.is_finished, next(times), next(times)

        return max(reversed(attempts), key=rank)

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

    def notices(self, attempts: Mapping[str, Sequence[Attempt]]) -> Iterator[Notice]:
        lacking: dict[int, list[str]] = {number: [] for number in self.slots}
        for student, own in attempts.items():
            counted = self.counted(own)
            places = self.places(counted)
            yield from _attempt_notices(student, own, counted, self.has_answers(counted))
            for number in lacking.keys() - places.keys():
                lacking[number].append(student)
            for code, summary in sorted(set(counted.responses) - set(places.values())):
                text = f"{student} had two questions of problem {self.pool[code].number}, and only one counts."
                yield Notice(f"{text} Not marked: {code}, '{tidy(summary)}'.", student)
        for number, students in lacking.items():
            if students:
                who = (
                    "Every attempt"
                    if len(students) == len(attempts)
                    else f"The attempt of {shortened(', '.join(students), 200)}"
                )
                remedy = f"If the quiz was meant to be without it, use 'sbornik correct DIR {number} --drop'."
                yield Notice(f"{who} lacks problem {number}, which counts as unanswered. {remedy}")


def _count(run: Run, source: str, student: str, attempt: Attempt, quiz: _Quiz) -> bool:
    """Put the attempt's variants and answers on the sheet, never one without the other. Whether it was handed in."""
    earlier = [entry.submission for entry in history_of(run.record, student)]
    if not quiz.has_answers(attempt) and any(_any_typed(one.answers) for one in earlier):
        return False
    deal(run.record, student, (code for code, _ in quiz.places(attempt).values()))
    if not (attempt.is_finished or quiz.has_answers(attempt)):
        return False
    submission = Submission(student, quiz.answers(attempt), _moment(attempt))
    if earlier and run.answers([*earlier, submission])[student] != submission.answers:
        submission = replace(submission, when=None)  # by its time it would stand behind answers to other variants
    add_submission(run.record, source, submission)
    return True


def _any_typed(answers: Mapping[str, Typed]) -> bool:
    return any(typed.text for typed in answers.values())


def _moment(attempt: Attempt) -> datetime | None:
    return attempt.completed or attempt.started


def _attempt_notices(student: str, own: Sequence[Attempt], counted: Attempt, has_answers: bool) -> Iterator[Notice]:
    def opening(attempt: Attempt) -> tuple[object, ...]:
        return attempt.started, *(code for code, _ in attempt.responses)

    finished = [attempt for attempt in own if attempt.is_finished]
    if {opening(attempt) for attempt in own} - {opening(attempt) for attempt in finished}:
        state = (
            "an earlier one counts"
            if counted.is_finished
            else "it is marked as it stands"
            if has_answers
            else "Moodle gives no answers for it"
        )
        remedy = "To have it count, let Moodle submit it, and download the responses again."
        yield Notice(f"{student} has an unfinished attempt; {state}. {remedy}", student, not counted.is_finished)
    if len(finished) > 1:
        when = f", of {counted.completed:%Y-%m-%d %H:%M}," if counted.completed else ""
        yield Notice(f"{student} made {len(finished)} attempts; the last with answers{when} counts.", student, False)


def _file_notices(path: Path, students: Sequence[str], rows: Sequence[ResponseRow], quiz: _Quiz) -> Iterator[Notice]:
    others: Counter[str] = Counter()
    for student, row in zip(students, rows, strict=True):
        for question, summary in row.responses:
            if not (code := code_in(question)):
                others[shortened(question)] += 1
            elif code not in quiz.pool:
                text = f"{row.place}: {code} is a variant of another export; grade the file with its run as well."
                yield Notice(f"{text} Not marked here: '{tidy(summary)}'.", student)
    for question, attempts in others.most_common(_MOST_OTHER_QUESTIONS):
        text = f"{path.name}: the question '{question}' ({attempts} attempts) is not sbornik's, and is not marked."
        yield Notice(text, needs_decision=False)
    if len(others) > _MOST_OTHER_QUESTIONS:
        yield Notice(
            f"{path.name}: nor are {len(others) - _MOST_OTHER_QUESTIONS} more questions.", needs_decision=False
        )
    if rows and not any(row.who.number or row.who.email for row in rows):
        remedy = "Ask Moodle's administrator to show e-mails or ID numbers in reports."
        yield Notice(f"{path.name} tells students by name alone, so namesakes are taken for one. {remedy}")


def _remedy(record: Record, codes: set[str]) -> str:
    if not codes:
        return "Only a quiz made by 'sbornik export' can be marked, and its questions must keep their variant codes."
    for path in sorted((record.folder / "..").resolve().glob(f"*/{RECORD_NAME}")):
        with suppress(InputError), Record(path.parent) as neighbour:
            if codes & pooled(neighbour).keys():
                return f"It belongs to the run in {path.parent}: name that folder."
    return f"Name the folder that 'sbornik export' wrote together with the variant {min(codes)}."
