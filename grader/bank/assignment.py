"""An assignment file: which problems, and the rules for marking and handing in."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from fractions import Fraction
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, WithJsonSchema

from grader.bank.problem_schema import WIDEST_TOLERANCE, Identifier
from grader.bank.step_kinds import millimetres
from grader.bank.validation import Amount, Scalar, Schema, Share, Texts, percentage, plain_number, validated
from grader.classroom import PART_LETTERS
from grader.errors import InputError
from grader.files.yaml_tree import YamlTree
from grader.messages import Message

_ROOM_FOR_WORKING = (10, 200)  # mm
DEFAULT_TOLERANCE = 0.02
DEFAULT_SCALE = tuple(Fraction(percent) for percent in (50, 59, 75, 92))
MOST_PROBLEMS = 200
_DAY_FIRST = re.compile(r"(\d{1,2})\.(\d{1,2})\.(\d{4})(?: ?г\.)?,?")


def read_tolerance(text: object) -> float:
    share = percentage(text)
    if share is None:
        number = plain_number(text)
        if Fraction(1, 10) < number < 1:
            raise ValueError(Message("could be a share or a percentage. Write it with the sign, such as 2%"))
        share = number if number < 1 else number / 100
    if not Fraction(1, 100_000) <= share <= WIDEST_TOLERANCE:
        raise ValueError(Message("must be between 0.001% and 50%"))
    return float(share)


def read_moment(text: object) -> datetime:
    """2027-01-15 18:00 or 15.01.2027 18:00. A day alone lasts to its end."""
    iso = _DAY_FIRST.sub(lambda day: f"{day[3]}-{day[2]:0>2}-{day[1]:0>2}", str(text).strip().removesuffix(" ч."))
    iso = re.sub(r"(?<=[ T])(?=\d:)", "0", iso)
    try:
        return datetime.fromisoformat(iso if ":" in iso else f"{iso} 23:59:59")
    except ValueError:
        raise ValueError(Message("must be a date and time such as 2027-01-15 18:00")) from None


def _scale(value: object) -> tuple[Fraction, ...]:
    if isinstance(value, dict) and sorted(value) == ["3", "4", "5", "6"]:
        value = [value[grade] for grade in sorted(value)]
    if isinstance(value, list) and len(value) == len(DEFAULT_SCALE):
        limits = tuple(plain_number(str(text).removesuffix("%").strip()) for text in value)
        if sorted(set(limits)) == list(limits) and 1 < limits[-1] <= 100:
            return limits
    raise ValueError(
        Message("must be the four rising percentages at which 3, 4, 5 and 6 begin, such as [50, 59, 75, 92]")
    )


def _time_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError(Message("must be a time zone such as Europe/Sofia")) from None
    return name


def _url(text: str) -> str:
    if not re.fullmatch(r"https?://[\w.\[\]:-]+(/[\w./~%-]*)?", text) or len(text) > 120:
        raise ValueError(Message("must be a web address such as https://lines.example.org"))
    return text.rstrip("/")


class Heading(Schema):
    university: Scalar = ""
    faculty: Scalar = ""
    department: Scalar = ""
    course: Scalar = ""
    lecturer: Scalar = ""


class Entry(Schema):
    problem: Scalar | None = None
    """One problem for everyone: its id, or its file beside the assignment."""
    pick: int = Field(1, ge=1, le=MOST_PROBLEMS)
    """How many of the candidates each student gets."""
    from_: Texts = Field((), alias="from")
    """The candidates; by default the whole bank."""
    topic: Texts = ()
    level: Texts = ()
    kind: Literal["numeric", "concept"] | None = None
    exclude: Texts = ()
    """Ids and tags to leave out."""
    points: Amount | None = None
    """What each problem of this entry is worth; by default the most that a candidate has."""


def _entry(value: object) -> object:
    return {"problem": value} if isinstance(value, str) else value


def _working(value: object) -> str | float:
    if value in ("attach", "none"):
        return str(value)
    try:
        return millimetres(str(value), *_ROOM_FOR_WORKING)
    except InputError:
        raise ValueError(Message("must be attach, none, or a height from 1 to 20 cm")) from None


Working = Annotated[str | float, PlainValidator(_working), WithJsonSchema({"type": ["string", "number"]})]
Moment = Literal["after-submission", "after-deadline", "on-release"]
GradeScale = Annotated[tuple[Fraction, ...], PlainValidator(_scale), WithJsonSchema({"type": ["array", "object"]})]
Url = Annotated[str, AfterValidator(_url)]
Time = Annotated[datetime, PlainValidator(read_moment), WithJsonSchema({"type": "string"})]


class AssignmentSchema(Schema):
    id: Identifier
    title: Scalar = Field(max_length=200)
    problems: tuple[Annotated[Entry, BeforeValidator(_entry, json_schema_input_type=Entry | str)], ...] = Field(
        min_length=1, max_length=MOST_PROBLEMS
    )
    heading: Heading = Heading()
    instructions: Scalar = Field("", max_length=2000)
    """Plain text for the top of each sheet."""
    points: Amount | None = None
    """The total, shared among the problems in proportion."""
    tolerance: Annotated[float, PlainValidator(read_tolerance), WithJsonSchema({"type": ["number", "string"]})] = (
        DEFAULT_TOLERANCE
    )
    credits: dict[str, Share] = Field({})
    """The share of the points earned by 'carried' and by each mistake code."""
    grade_scale: GradeScale = DEFAULT_SCALE
    """The percentages at which the grades 3, 4, 5 and 6 begin."""
    students: Literal["all", "admitted", "failed"] = "all"
    """Whom of the course's class it is built for: the final grade tells who is admitted, and who may resit."""
    rows: int | None = Field(None, ge=1, le=len(PART_LETTERS))
    """The class shares this many variants, for a test that is photocopied."""
    hand_in: Literal["browser", "paper"] = "browser"
    """With 'paper', the browser neither shows the sheet beforehand nor takes answers, unless it is opened by hand."""
    opens: Time | None = None
    """Until then the browser shows no problems and takes no answers."""
    deadline: Time | None = None
    timezone: Annotated[str, AfterValidator(_time_zone)] = "Europe/Sofia"
    url: Url | None = None
    """Where students reach `sbornik serve`. With it, each sheet carries a private link."""
    attempts: int | None = Field(None, ge=1, le=100)
    """How many times a student may hand in through the browser; by default without limit."""
    show_marks: Moment = "on-release"
    show_solutions: Moment = "on-release"
    practice: bool = False
    """Whether `sbornik serve` offers practice on fresh variants."""
    scan: bool = False
    """Whether sheets carry the codes by which `sbornik scan` finds and reads their boxes."""
    look_over: bool = False
    """Whether a scanned sheet's result is provisional until the lecturer has seen its accepted and blank boxes."""
    working: Working | None = None
    """A height such as 6 cm leaves room under each problem; 'attach' asks for separate sheets; 'none' says nothing."""

    @property
    def asks_for_working(self) -> bool:
        return self.working == "attach" or (self.working is None and self.hand_in == "paper")


@dataclass(frozen=True, eq=False)
class Assignment:
    settings: AssignmentSchema
    source: YamlTree = field(repr=False)

    def local(self, moment: datetime) -> datetime:
        """`moment` in the assignment's time zone, in which one without a zone is taken to be."""
        zone = ZoneInfo(self.settings.timezone)
        return moment.astimezone(zone) if moment.tzinfo else moment.replace(tzinfo=zone)

    @property
    def opens(self) -> datetime | None:
        return self.settings.opens and self.local(self.settings.opens)

    @property
    def deadline(self) -> datetime | None:
        return self.settings.deadline and self.local(self.settings.deadline)


def load_assignment(tree: YamlTree) -> Assignment:
    if isinstance(tree.data, dict) and "steps" in tree.data:
        raise tree.error(
            (),
            Message("is a problem, not an assignment"),
            Message("List its id under 'problems' in an assignment file."),
        )
    settings = validated(AssignmentSchema, tree)
    for key in ("show_marks", "show_solutions"):
        if getattr(settings, key) == "after-deadline" and settings.deadline is None:
            raise tree.error(
                (key,), Message("waits for a deadline, but there is none"), Message("Add 'deadline: 2027-01-15 18:00'.")
            )
    if settings.points == 0:
        raise tree.error(
            ("points",), Message("the assignment is worth nothing"), Message("Give more than 0, or remove the key.")
        )
    assignment = Assignment(settings, tree)
    if assignment.opens and assignment.deadline and assignment.opens >= assignment.deadline:
        raise tree.error(("opens",), Message("is not before the deadline"), Message("Correct one of the two times."))
    return assignment
