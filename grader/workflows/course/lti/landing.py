"""Where a student's launch leads."""

from contextlib import suppress

from grader.course.lti.users import note_launch
from grader.errors import InputError
from grader.record.links import link_of
from grader.record.rulings import Ruling, standing_rulings
from grader.workflows.course.links import PORTAL_PATH
from grader.workflows.course.lti.claims import Launch
from grader.workflows.course.lti.faults import Refusal
from grader.workflows.course.lti.joining import Class, joined_users
from grader.workflows.course.opened import OpenCourse
from grader.workflows.links import STUDENT_PATH


def own_path(course: OpenCourse, launch: Launch) -> str:
    """Their sheet, whose page decides what they may see and do; or their semester, if no assignment was picked."""
    with suppress(InputError):  # a class list that is being edited keeps nobody out
        course.members()
    note_launch(course.store, launch.profile)
    user = next(user for user in joined_users(course) if user.profile.id == launch.sub)
    students = Class(course.known_members())
    if not (member := students.by_key.get(user.member or 0)):
        raise Refusal("doubtful" if students.pointed_to(user.profile) else "not-in-class")
    if member.has_left:
        raise Refusal("not-in-class")
    if not launch.run:
        return f"{PORTAL_PATH}/{member.link.token}"
    if not (run := course.runs().get(launch.run)):
        raise Refusal("no-work")
    # Putting it in Moodle shows it, unless the lecturer has expressly hidden it.
    if standing_rulings(run.record, Ruling.PUBLISHED).get("") is False:
        raise Refusal("hidden")
    if not (person := students.in_run(run, member)):
        raise Refusal("no-sheet")
    return f"{STUDENT_PATH}/{link_of(run.record, person.id).token}"
