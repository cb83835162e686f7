"""Who on the platform is who in the course. A doubtful case waits for the lecturer."""

from collections import Counter
from collections.abc import Sequence

from grader.classroom import Notice, Person
from grader.course.joining import Directory, email_of
from grader.course.lti.users import Profile, User, all_users, set_member
from grader.course.members import Member, all_members
from grader.errors import InputError
from grader.messages import Message
from grader.tables.names import is_name_of
from grader.tables.spelling import faculty_number, number_key, shortened
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.students import replace_links
from grader.workflows.course.works import person_in
from grader.workflows.live import ServedRun


class Class:
    """The course's students, with those who have left."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.by_key = {member.key: member for member in members}
        self._by_person = {member.person: member for member in members}
        self._directory = Directory(self._by_person)

    def find(self, person: Person) -> Member | None:
        found = self._directory.find(person)
        return self._by_person[found] if found else None

    def pointed_to(self, profile: Profile) -> list[Member]:
        """Whom the number finds, and whom the e-mail."""
        return list(filter(None, map(self.find, (Person(profile.number), Person("", email=profile.email)))))

    def plainly(self, profile: Profile) -> Member | None:
        """Two of number, e-mail and name agree, and neither number nor e-mail is somebody else's."""
        found = self.pointed_to(profile)
        if len(set(found)) != 1:
            return None
        return found[0] if len(found) == 2 or is_name_of(profile.name, found[0].person.name) else None

    def in_run(self, run: ServedRun, member: Member) -> Person | None:
        """Both ways round, since a student who is not in the run may share an e-mail with one who is."""
        person = person_in(run, member)
        return person if person and not member.has_left and self.find(person) == member else None


def joined_users(course: OpenCourse) -> list[User]:
    """All users, after joining those who plainly are a student that nobody else is or claims to be."""
    with course.store.transaction():
        users = all_users(course.store)
        if not (free := [user for user in users if user.member is None and user.is_enrolled and not user.is_parted]):
            return users
        students, taken = Class(all_members(course.store)), {user.member for user in users}
        claims = {user.profile.id: member.key for user in free if (member := students.plainly(user.profile))}
        claimants = Counter(claims.values())
        for user, member_key in claims.items():
            if claimants[member_key] == 1 and member_key not in taken:
                set_member(course.store, user, member_key)
        return all_users(course.store)


def join(course: OpenCourse, user: User, number: str) -> Member:
    """On the lecturer's word."""
    if not (member := Class(course.students()).find(Person(faculty_number(number)))):
        fault = Message("nobody in the class has the number '{number}'", number=shortened(number))
        raise InputError(fault, remedy=Message("Check the faculty number."))
    with course.store.transaction():
        users = all_users(course.store)
        if holder := next((one for one in users if one.member == member.key), None):
            fault = Message(
                "{number} is already joined to {name} in Moodle", number=member.person.id, name=name_in(holder.profile)
            )
            raise InputError(fault, remedy=Message("Part them first."))
        if user in users and user.member is None:
            set_member(course.store, user.profile.id, member.key)
    return member


def part(course: OpenCourse, user: User) -> None:
    """One who has been let in has seen the student's links, so those are replaced."""
    set_member(course.store, user.profile.id, None)
    if user.has_launched and (member := Class(course.known_members()).by_key.get(user.member or 0)):
        replace_links(course, member)


def as_class_list(course: OpenCourse) -> tuple[list[Person], list[Notice]]:
    """The platform's students. Those who are in the class keep what it says of them, which is usually fuller."""
    students = Class(course.members())
    users = [user for user in joined_users(course) if user.is_enrolled]
    numbers = Counter(number_key(_id_of(user.profile)) for user in users)
    people, notices = [], []
    for user in users:
        profile, name = user.profile, name_in(user.profile)
        is_unique = numbers[number_key(_id_of(profile))] == 1
        if member := students.by_key.get(user.member or 0):
            own = member.person
            gains_number = "@" in own.id and profile.number and is_unique and not students.find(Person(profile.number))
            number, email = (profile.number, email_of(own)) if gains_number else (own.id, own.email or profile.email)
            people.append(Person(number, own.name or profile.name, own.group, email))
        elif not _id_of(profile):
            notices.append(Message("{name} is left out: Moodle gives neither an ID number nor an e-mail.", name=name))
        elif students.pointed_to(profile) or not is_unique:
            notices.append(
                Message(
                    "{name} is left out: the ID number or e-mail is somebody else's too. Say who it is on the page "
                    "Moodle.",
                    name=name,
                )
            )
        else:
            people.append(Person(_id_of(profile), profile.name, "", profile.email))
            if not profile.number:
                notices.append(Message("{name} has no ID number in Moodle, and is listed by e-mail.", name=name))
    return sorted(people, key=lambda person: (person.group, len(person.id), person.id)), list(map(Notice, notices))


def name_in(profile: Profile) -> str:
    return profile.name or profile.email or profile.number or profile.id


def _id_of(profile: Profile) -> str:
    return profile.number or profile.email.lower()
