"""The gradebook: every student's results across the course, and the final grade."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from grader.classroom import Person
from grader.course.entered import admissions, entered_points
from grader.course.final import FinalGrade, Scores, final_grade
from grader.course.joining import Directory
from grader.course.members import Member
from grader.course.settings import Final, settings_tree
from grader.errors import first_few, suggest
from grader.marking.results import Result
from grader.marking.review import Concern
from grader.messages import Message, verbatim
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.works import Work, works_of


@dataclass(frozen=True)
class Line:
    person: Person
    member: Member | None  # none for somebody who has results but is not in the class list
    results: Mapping[str, Result]  # by run
    points: Mapping[str, Fraction]  # by column
    final: FinalGrade
    admission: bool | None  # the lecturer's word
    is_provisional: bool


@dataclass(frozen=True)
class Gradebook:
    rules: Final
    works: Sequence[Work]
    lines: Sequence[Line]
    remarks: Sequence[Message] = field(default_factory=list)


def gradebook_of(course: OpenCourse, only: Member | None = None) -> Gradebook:
    rules, works, members = course.settings.final, works_of(course), course.members()
    counting = {name for part in rules.parts for name in (*part.runs, *part.resits)}
    remarks = [*map(verbatim, course.roster_notices), *_unready(course, rules, works)]
    results = _results_by_student(works, [member.person for member in members], counting)
    points, words = entered_points(course.store), admissions(course.store)

    def line(person: Person, member: Member | None) -> Line:
        own, key = results[person], member.key if member else 0
        entered = {column: points[key, column] for column in rules.columns if (key, column) in points}
        scores = Scores(
            {name: result.percent for name, result in own.items() if not result.absent},
            {column: 100 * min(given / rules.columns[column].out_of, Fraction(1)) for column, given in entered.items()},
        )
        is_provisional = any(result.is_provisional for name, result in own.items() if name in counting)
        return Line(
            person, member, own, entered, final_grade(rules, scores, words.get(key)), words.get(key), is_provisional
        )

    if only:
        return Gradebook(rules, works, [line(only.person, only)])
    left_out = [
        one.title for one in works if one.name not in counting and one.run and one.run.marked().statistics.present
    ]
    if rules.parts and left_out:
        remarks.append(
            Message("These have results but count in no part of the final grade: {titles}.", titles="; ".join(left_out))
        )
    listed = {member.person for member in members}
    others = [
        one
        for one in results
        if one not in listed and (not members or not all(r.absent for r in results[one].values()))
    ]
    if members and others:
        names = first_few([f"{person.id} {person.name}".strip() for person in others])
        remarks.append(Message("Not in the class list, but listed for their results: {students}.", students=names))
    lines = [line(one.person, one) for one in members if not one.has_left or _is_still_in_runs(one, results)]
    return Gradebook(rules, works, [*lines, *(line(person, None) for person in others)], remarks)


def _is_still_in_runs(member: Member, results: Mapping[Person, Mapping[str, Result]]) -> bool:
    """A row deleted from the list's file takes no marks away until the runs are told that the student has left."""
    return not all(result.absent for result in results[member.person].values())


def _results_by_student(
    works: Sequence[Work], listed: Sequence[Person], counting: set[str]
) -> dict[Person, dict[str, Result]]:
    """Somebody whom a run has twice, by number and by e-mail, gets the better result."""
    directory = Directory(listed)
    results: dict[Person, dict[str, Result]] = defaultdict(dict)
    for work in works:
        for result in work.run.marked().results if work.run else ():
            person = directory.find(own := result.sheet.person)
            if person is None and work.name in counting:
                directory.add(person := own)
            if person:
                both = (result, results[person].get(work.name, result))
                results[person][work.name] = max(both, key=lambda one: (not one.absent, one.percent))
    return results


def _unready(course: OpenCourse, rules: Final, works: Sequence[Work]) -> list[Message]:
    """A name that is nobody's, or a record that cannot be read, must not pass for a class of absences."""
    by_name, remarks = {work.name: work for work in works}, []
    for index, part in enumerate(rules.parts):
        if part.weight and not (part.runs or part.columns):
            remarks.append(Message("Nothing counts in the part '{name}' yet, so it is 0 for everyone.", name=part.name))
        for name in (*part.runs, *part.resits):
            if name not in by_name:
                fault = Message("there is no run '{name}' in output", name=name)
                raise settings_tree(course.folder).error(("final", "parts", index), fault, suggest(name, by_name))
            work = by_name[name]
            if work.fault and not work.run and name in course.run_names():
                raise work.fault
            if name in part.runs and not (work.run and work.run.marked().statistics.present):
                remarks.append(Message("'{title}' has no results yet, and counts as 0.", title=work.title))
            if work.run and any(item.concern is Concern.IMPORT for item in work.run.marked().review):
                remarks.append(
                    Message(
                        "'{title}' has a notice on an imported file in review, so answers may be missing.",
                        title=work.title,
                    )
                )
    return remarks


def audience(course: OpenCourse, students: str) -> list[Person]:
    """The class, or those of it who are admitted, or who may resit."""
    if students == "all":
        return [member.person for member in course.students()]
    lines = [line for line in gradebook_of(course).lines if line.member and not line.member.has_left]
    return [line.person for line in lines if (line.final.may_resit if students == "failed" else line.final.is_admitted)]
