"""The files of a backup, and the list by which Moodle finds them."""

from grader.lms.moodle_backup.activity import RELEASE, VERSION, course_module, quiz_activity
from grader.lms.moodle_backup.bank import Bank
from grader.lms.moodle_backup.rows import QUIZ_ID, fields, name_text
from grader.lms.packaging import document, tag, zipped
from grader.lms.quiz import Quiz

_ACTIVITY, _FILE_NAME = f"quiz_{QUIZ_ID}", "quiz.mbz"
_FOLDER = f"activities/{_ACTIVITY}"
_NO_SITE = "0" * 32
_DATE = 1_700_000_000  # Moodle wants one; a fixed one keeps an export repeatable
_GENERAL_MODE = 10


def moodle_backup(quiz: Quiz) -> bytes:
    bank = Bank(quiz)
    used = (tag("question_category", fields(id=category)) for category in bank.categories)
    documents = {
        "moodle_backup.xml": _contents(name_text(quiz.title)),
        "questions.xml": tag("question_categories", *bank.categories.values()),
        "files.xml": tag("files", *bank.files),
        "roles.xml": tag("roles_definition"),
        "scales.xml": tag("scales_definition"),
        "outcomes.xml": tag("outcomes_definition"),
        "groups.xml": tag("groups"),
        f"{_FOLDER}/quiz.xml": quiz_activity(quiz, bank.category_of),
        f"{_FOLDER}/module.xml": course_module(quiz.assignment),
        f"{_FOLDER}/inforef.xml": tag("inforef", tag("question_categoryref", *used)),
        f"{_FOLDER}/grades.xml": tag("activity_gradebook", tag("grade_items"), tag("grade_letters")),
        f"{_FOLDER}/roles.xml": tag("roles", tag("role_overrides"), tag("role_assignments")),
    }
    figures = ((f"files/{digest[:2]}/{digest}", content) for digest, content in bank.figures.items())
    return zipped([*((name, document(root)) for name, root in documents.items()), *figures])


def _contents(title: str) -> str:
    origin = fields(
        name=_FILE_NAME,
        moodle_version=VERSION,
        moodle_release=RELEASE,
        backup_version=VERSION,
        backup_release=RELEASE,
        backup_date=_DATE,
        mnet_remoteusers=0,
        include_files=1,
        include_file_references_to_external_content=0,
        original_wwwroot="https://sbornik.invalid",
        original_site_identifier_hash=_NO_SITE,
        original_course_id=1,
        original_course_format="topics",
        original_course_fullname=title,
        original_course_shortname="sbornik",
        original_course_startdate=0,  # with a date, Moodle may shift the quiz's to suit the course
        original_course_enddate=0,
        original_course_contextid=2,
        original_system_contextid=1,
    )
    kind = fields(type="activity", format="moodle2", interactive=1, mode=_GENERAL_MODE, execution=1, executiontime=0)
    activity = fields(moduleid=QUIZ_ID, sectionid=1, modulename="quiz", title=title, directory=_FOLDER)
    information = tag(
        "information",
        origin,
        tag("details", tag("detail", kind, backup_id=_NO_SITE)),
        tag("contents", tag("activities", tag("activity", activity))),
        _settings(),
    )
    return tag("moodle_backup", information)


def _settings() -> str:
    included = {"activities": 1, "files": 1, "questionbank": 1, "users": 0, "blocks": 0, "filters": 0, "groups": 0}
    settings = [
        fields(level="root", name="filename", value=_FILE_NAME),
        *(fields(level="root", name=name, value=value) for name, value in included.items()),
        fields(level="activity", activity=_ACTIVITY, name=f"{_ACTIVITY}_included", value=1),
        fields(level="activity", activity=_ACTIVITY, name=f"{_ACTIVITY}_userinfo", value=0),
    ]
    return tag("settings", *(tag("setting", setting) for setting in settings))
