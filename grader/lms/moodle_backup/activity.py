"""The quiz itself: a random question from each pool, and the assignment's rules as Moodle's settings."""

import json
from collections.abc import Mapping
from datetime import datetime

from grader.bank.assignment import Assignment
from grader.lms.moodle_backup.rows import HTML, QUIZ_CONTEXT, QUIZ_ID, fields, name_text, row
from grader.lms.packaging import tag
from grader.lms.quiz import Pool, Quiz

VERSION, RELEASE = 2022112800, "4.1"
# When a student may see something.
_DURING, _RIGHT_AFTER, _WHILE_OPEN, _ONCE_CLOSED = 0x10000, 0x1000, 0x100, 0x10
_ONCE_FINISHED = _RIGHT_AFTER | _WHILE_OPEN | _ONCE_CLOSED
_LAST_ATTEMPT_COUNTS = 4  # as in the ledger


def shows_marks_at_once(assignment: Assignment) -> bool:
    """Not between attempts, where marks would tell which option to choose next."""
    return assignment.settings.show_marks == "after-submission" and assignment.settings.attempts == 1


def is_hidden(assignment: Assignment) -> bool:
    """A test on paper must not be seen beforehand."""
    return assignment.settings.hand_in == "paper"


def quiz_activity(quiz: Quiz, category_of: Mapping[int, int]) -> str:
    """`category_of` is by pool number."""
    assignment = quiz.assignment
    marks = _ONCE_FINISHED if shows_marks_at_once(assignment) else _ONCE_CLOSED
    settings = row(
        "quiz",
        QUIZ_ID,
        tag("question_instances", *(_slot(pool, category_of[pool.number]) for pool in quiz.pools)),
        tag("sections", row("section", 1, firstslot=1, heading="", shufflequestions=0)),
        name=name_text(quiz.title),
        intro=quiz.instructions,
        introformat=HTML,
        timeopen=_time(assignment.opens),
        timeclose=_time(assignment.deadline),
        timelimit=0,
        overduehandling="autosubmit",
        graceperiod=0,
        preferredbehaviour="deferredfeedback",
        attempts_number=assignment.settings.attempts or 0,
        attemptonlast=True,  # a new attempt keeps the variants and the answers, so opening one loses nothing
        grademethod=_LAST_ATTEMPT_COUNTS,
        decimalpoints=2,
        questiondecimalpoints=-1,
        reviewattempt=_DURING | _ONCE_FINISHED,
        reviewcorrectness=marks,
        reviewmarks=marks,
        reviewspecificfeedback=marks,
        reviewgeneralfeedback=_ONCE_CLOSED,  # the solution; students share variants
        reviewrightanswer=_ONCE_CLOSED,
        reviewoverallfeedback=_ONCE_CLOSED,
        questionsperpage=1,
        navmethod="free",
        shuffleanswers=0,
        sumgrades=quiz.points,
        grade=quiz.points,
        timecreated=0,
        timemodified=0,
        password="",
        subnet="",
        browsersecurity="-",
    )
    return tag("activity", settings, id=QUIZ_ID, moduleid=QUIZ_ID, modulename="quiz", contextid=QUIZ_CONTEXT)


def course_module(assignment: Assignment) -> str:
    """The quiz's place in the course."""
    unused = ("added", "score", "indent", "groupmode", "groupingid", "completion", "completionview")
    values = fields(
        **dict.fromkeys((*unused, "completionexpected", "showdescription"), 0),
        modulename="quiz",
        sectionid=1,
        sectionnumber=1,
        idnumber="",
        visible=not is_hidden(assignment),
        visibleold=not is_hidden(assignment),
        visibleoncoursepage=True,
        completiongradeitemnumber=None,
        availability=None,
        lang="bg",  # in English, Moodle reads 12,5 as 125
    )
    return tag("module", values, id=QUIZ_ID, version=VERSION)


def _slot(pool: Pool, category: int) -> str:
    draw = row(
        "question_set_reference",
        pool.number,
        usingcontextid=QUIZ_CONTEXT,
        component="mod_quiz",
        questionarea="slot",
        questionscontextid=QUIZ_CONTEXT,
        filtercondition=json.dumps({"questioncategoryid": category, "includingsubcategories": 1}),
    )
    return row(
        "question_instance",
        pool.number,
        draw,
        quizid=QUIZ_ID,
        slot=pool.number,
        page=pool.number,
        requireprevious=0,
        maxmark=pool.points,
    )


def _time(moment: datetime | None) -> int:
    return int(moment.timestamp()) if moment else 0
