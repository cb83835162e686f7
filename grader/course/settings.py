"""course.yaml: what is said once for all assignments."""

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Annotated

from pydantic import Field, PlainValidator, WithJsonSchema

from grader.bank.assignment import DEFAULT_SCALE, Assignment, GradeScale, Heading, Url
from grader.bank.validation import Amount, Scalar, Schema, Texts, percentage, plain_number, validated
from grader.course.mail_account import MailAccount
from grader.errors import suggest
from grader.files.course import SETTINGS_NAME
from grader.files.text import read_text, stamp_of
from grader.files.yaml_tree import MOST_BYTES, YamlTree, parse_yaml
from grader.messages import Message


def _percent(text: object) -> Fraction:
    share = percentage(text)
    percent = plain_number(text) if share is None else 100 * share
    if percent > 100 or (share is None and 0 < percent <= 1):
        raise ValueError(Message("must be a percentage such as 60%"))
    return percent


def _weight(text: object) -> Fraction:
    return plain_number(text.removesuffix("%").strip() if isinstance(text, str) else text)


_NUMBER_OR_TEXT = WithJsonSchema({"type": ["number", "string"]})
Percent = Annotated[Fraction, PlainValidator(_percent), _NUMBER_OR_TEXT]


class Column(Schema):
    """Points that are entered directly, such as those of an oral exam."""

    name: Scalar = Field(min_length=1, max_length=100)
    out_of: Amount


class FinalPart(Schema):
    name: Scalar = Field(min_length=1, max_length=100)
    runs: Texts = ()
    """Folders in output/."""
    columns: Texts = ()
    resits: Texts = ()
    """Runs of which the best counts instead, if it is better."""
    weight: Annotated[Fraction, PlainValidator(_weight), _NUMBER_OR_TEXT]
    drop_lowest: int = Field(0, ge=0)
    at_least: Percent | None = None
    """Under this the grade is 2; with no result here at all there is no grade."""
    admit_from: Percent | None = None
    """Under this the student is not admitted to the exam."""


class Final(Schema):
    parts: tuple[FinalPart, ...] = Field(default=(), max_length=30)
    columns: dict[str, Column] = Field(default={}, max_length=50)
    grade_scale: GradeScale = DEFAULT_SCALE
    released: bool = False
    """Whether students see their final grade."""


class CourseSchema(Schema):
    heading: Heading = Heading()
    roster: Scalar = "roster.csv"
    url: Url | None = None
    """Where students reach `sbornik serve`."""
    practice: bool = True
    final: Final = Final()
    mail: MailAccount | None = None


def settings_tree(folder: Path) -> YamlTree:
    """Empty where there is no such file."""
    path = folder / SETTINGS_NAME
    return parse_yaml(read_text(path, MOST_BYTES) if path.exists() else "", str(path))


def read_settings(folder: Path) -> CourseSchema:
    """Every page asks many times, so the file is read only when it has changed."""
    return _loaded(folder, stamp_of(folder / SETTINGS_NAME))


@lru_cache(maxsize=8)
def _loaded(folder: Path, stamp: object) -> CourseSchema:
    return load_settings(settings_tree(folder))


def load_settings(tree: YamlTree) -> CourseSchema:
    settings = validated(CourseSchema, tree) if tree.data else CourseSchema()
    final = settings.final
    for key, column in final.columns.items():
        if not column.out_of:
            raise tree.error(
                ("final", "columns", key), Message("the column is worth nothing"), Message("Give more than 0 points.")
            )
    for index, part in enumerate(final.parts):
        keys = ("final", "parts", index)
        if part.name in (earlier.name for earlier in final.parts[:index]):
            raise tree.error(keys, Message("two parts are named '{name}'", name=part.name), Message("Rename one."))
        if unknown := [key for key in part.columns if key not in final.columns]:
            raise tree.error(
                keys, Message("there is no column '{name}'", name=unknown[0]), suggest(unknown[0], final.columns)
            )
        if part.drop_lowest and part.drop_lowest >= len(part.runs) + len(part.columns):
            raise tree.error(keys, Message("'{name}' drops all of its results", name=part.name), Message("Drop fewer."))
    if final.parts and not any(part.weight for part in final.parts):
        raise tree.error(("final", "parts"), Message("no part has any weight"), Message("Give one a weight above 0."))
    return settings


def within_course(assignment: Assignment, course: CourseSchema) -> Assignment:
    """With the course's heading and address wherever it has none of its own. A test on paper carries no link."""
    own = assignment.settings
    heading = course.heading.model_copy(update={key: text for key, text in own.heading if text})
    url = own.url or (course.url if own.hand_in == "browser" and not own.rows else None)
    return replace(assignment, settings=own.model_copy(update={"heading": heading, "url": url}))
