"""The keys of a problem file. Their descriptions reach authors' editors through the JSON Schema."""

from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from grader.bank.figure_schema import Circuit, Plot
from grader.bank.validation import Amount, Scalar, Schema, Share, Texts, listed
from grader.messages import Message

MOST_STEPS = 60
MOST_GIVENS = 40
WIDEST_TOLERANCE = 0.5


def identifier(text: str) -> str:
    if not (0 < len(text) <= 80 and text[0].isalnum() and all(letter.isalnum() or letter in "-_." for letter in text)):
        raise ValueError(Message("must be up to 80 letters, digits and hyphens, such as quarter-wave-2"))
    return text


def _long_form(value: object) -> object:
    """`50` stands for {value: 50}, and `[50, 75]` for {choice: [50, 75]}."""
    return {"value": value} if isinstance(value, str) else {"choice": value} if isinstance(value, list) else value


def _text_form(value: object) -> object:
    return {"text": value} if isinstance(value, str) else value


def _list_as_text(value: object) -> object:
    """YAML reads [loss, delay] without quotes as a list."""
    is_list = isinstance(value, list) and all(isinstance(item, str) for item in value)
    return f"[{', '.join(value)}]" if isinstance(value, list) and is_list else value


def _file_form(value: object) -> object:
    return {"file": value} if isinstance(value, str) else value


Keyed = Annotated[Scalar, BeforeValidator(_list_as_text, json_schema_input_type=Scalar | list[Scalar])]
Identifier = Annotated[Scalar, AfterValidator(identifier)]
Label = Annotated[Scalar, Field(min_length=1, max_length=20)]
Form = Literal["rectangular", "polar"]


class RangeSchema(Schema):
    value: Scalar | None = None
    """One fixed value."""
    choice: tuple[Scalar, ...] | None = Field(None, min_length=1)
    """Values to choose from."""
    from_: Scalar | None = Field(None, alias="from")
    """The first value of a range."""
    to: Scalar | None = None
    """The last value of a range."""
    step: Scalar | None = None
    """The spacing of a range; by default one in the last digit of 'from' and 'to'."""


Range = Annotated[RangeSchema, BeforeValidator(_long_form, json_schema_input_type=RangeSchema | Scalar | list[Scalar])]


class CaseSchema(Schema):
    text: Scalar
    """What {{ name }} prints."""
    value: Scalar | None = None
    """What formulas see."""


Case = Annotated[CaseSchema, BeforeValidator(_text_form, json_schema_input_type=CaseSchema | Scalar)]


class GivenSchema(RangeSchema):
    choice: tuple[Scalar, ...] | dict[str, Case] | None = Field(None, min_length=1)  # type: ignore[assignment]
    """Values to choose from, or named cases with a text each."""
    re: Range | None = None
    """The real part of a complex given."""
    im: Range | None = None
    """The imaginary part of a complex given."""
    abs: Range | None = None
    """The modulus of a complex given."""
    arg: Range | None = None
    """The angle of a complex given, in degrees."""
    formula: Scalar | None = None
    """Computes the given from those above it. The key uses the rounded value that is printed."""
    digits: int = Field(3, ge=1, le=8)
    """Significant digits of a computed given."""
    unit: Scalar | None = None
    unit_label: Label | None = None
    """In place of 'unit': any text, such as kg. It is printed after the number, and nothing is converted."""
    symbol: Scalar | None = None
    """LaTeX; by default derived from the name."""
    form: Form | None = None
    """How a complex value is printed."""


class MistakeSchema(Schema):
    formula: Keyed
    """The value that this mistake leads to."""
    say: Scalar
    """What the student is told, in Bulgarian."""
    credit: Share = Fraction()
    """The share of the step's points that it still earns."""
    when: Scalar | None = None
    """A condition on the variants in which it can be made."""


class StepSchema(Schema):
    formula: Keyed | None = None
    """An expression in SI units over givens and other steps; with options, the right key, or [several, keys]."""
    alternatives: Texts = Field((), max_length=7)
    """Formulas for other values that are as right. Later steps follow the one that the student gives."""
    solve: Scalar | None = None
    """In place of 'formula': an equation in this step's name. Steps whose equations name each other form a system."""
    between: tuple[Scalar, ...] | None = Field(None, min_length=2, max_length=2)
    """The range, in the step's unit, that holds the one root of an equation that is not linear."""
    manual: bool = False
    """In place of 'formula': the lecturer marks this part, such as a sketch or a derivation."""
    room: Scalar | None = None
    """The height left on the sheet for a part that is marked by hand; 5 cm by default."""
    also: Texts = Field((), max_length=4)
    """Other routes to the same value, so that follow-through credits a student who takes one."""
    unit: Scalar = ""
    """How the value is printed, and how a bare typed number is read."""
    unit_label: Label | None = None
    """In place of 'unit': any text, such as kg. It is printed after the number, and nothing is converted."""
    symbol: Scalar | None = None
    """LaTeX; by default derived from the name."""
    form: Form = "rectangular"
    """How a complex value is printed."""
    ask: Scalar | None = None
    """What is to be found. A step with it gets an answer box."""
    say: Scalar | None = None
    """The sentence before this step in the worked solution."""
    points: Amount = Fraction(1)
    tolerance: Texts = Field((), max_length=2)
    """Absolute, in the step's unit (0.5); relative (5%); or a list of both."""
    options: dict[str, Scalar] = Field({}, max_length=9)
    """The answers of a question with options, by key. Each student gets them in another order."""
    mistakes: dict[str, MistakeSchema] = Field({}, max_length=12)
    """Known wrong results, by a stable code."""


GivenEntry = Annotated[
    GivenSchema, BeforeValidator(_long_form, json_schema_input_type=GivenSchema | Scalar | list[Scalar])
]


class ImageSchema(Schema):
    file: Scalar
    """An SVG, PNG or JPEG beside the problem's file. {{ name }} works in the text of an SVG."""
    width: Scalar | None = None
    """On the page, such as 8 cm; by default the picture's own, within the page."""
    description: Scalar | None = None
    """What it shows, for those who cannot see it."""
    on: Literal["sheet", "solution"] = "sheet"


Image = Annotated[ImageSchema, BeforeValidator(_file_form, json_schema_input_type=ImageSchema | Scalar)]


class ProblemHeader(Schema):
    id: Identifier
    title: Scalar
    topic: Scalar = "other"
    level: int = Field(1, ge=1, le=3)
    tags: Texts = ()


class ProblemSchema(ProblemHeader):
    given: dict[str, GivenEntry] = Field({}, max_length=MOST_GIVENS)
    require: Texts = Field((), max_length=40)
    """Conditions on givens and steps. A draw that breaks one is never issued."""
    expect: Texts = Field((), max_length=40)
    """Conditions that every issued variant should meet. `sbornik check` reports one that does not."""
    statement: Scalar
    """Bulgarian text. {{ name }} prints symbol, value and unit; $…$ is LaTeX."""
    images: Annotated[tuple[Image, ...], BeforeValidator(listed, json_schema_input_type=list[Image] | Scalar)] = Field(
        (), max_length=4
    )
    """Your own pictures, printed after the statement."""
    circuit: Circuit | None = None
    plots: tuple[Plot, ...] = Field((), max_length=4)
    steps: dict[str, StepSchema] = Field(min_length=1, max_length=MOST_STEPS)
