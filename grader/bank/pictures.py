"""An author's own pictures. A record keeps their bytes, so a sheet never changes with the file."""

import io
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from grader.bank.problem_schema import ImageSchema
from grader.bank.prose import Prose
from grader.bank.step_kinds import millimetres
from grader.errors import InputError, suggest
from grader.files.course import Course, confined
from grader.files.system_errors import system_reason
from grader.files.text import read_bytes
from grader.files.yaml_tree import YamlTree
from grader.messages import Message

if TYPE_CHECKING:
    from lxml import etree
    from PIL.Image import Image

MOST_PICTURE_BYTES = 10 * 1024 * 1024
MOST_PIXELS = 50_000_000
_WIDTHS = (10, 170)  # mm
_PT_PER_MM, _PT_PER_PIXEL = 72 / 25.4, 0.75
_RASTER_SIGNS = (b"\x89PNG", b"\xff\xd8")
_ORIENTATION, _ON_ITS_SIDE = 0x0112, (5, 6, 7, 8)

Files = Callable[[str], bytes]  # a picture's content by the name that its problem gives


@dataclass(frozen=True, eq=False)
class Picture:
    name: str
    file: str  # for errors
    content: bytes = field(repr=False)
    on: str
    description: str
    size: tuple[float, float]  # pt, before it is fitted to the page
    svg: "etree._Element | None" = None  # None for a PNG or JPEG
    texts: Mapping[str, Prose] = field(default_factory=dict)  # the SVG's texts that name a given or a step

    @contextmanager
    def opened(self) -> Iterator["Image"]:
        with _raster(self.content, self.file) as image:
            yield image


def files_beside(problem_file: str) -> Files:
    folder = Path(problem_file).parent

    def content(name: str) -> bytes:
        try:
            return read_bytes(found(name), MOST_PICTURE_BYTES)
        except OSError as error:  # a name that no file can have
            raise InputError(Message("cannot be read ({reason})", reason=system_reason(error))) from None

    def found(name: str) -> Path:
        path = confined(folder / name.replace("\\", "/").replace("\0", ""), Course.around(folder).folder or folder)
        neighbours = {one.name.casefold(): one for one in path.parent.glob("*") if one.is_file()}
        if not path.is_file() and path.name.casefold() not in neighbours:  # Windows forgives the case
            remedy = suggest(name, [one.name for one in neighbours.values() if one.suffix != ".yaml"])
            fault = Message("there is no picture '{name}'", name=name)
            raise InputError(fault, remedy=remedy or Message("Put it in {folder}.", folder=folder))
        return path if path.is_file() else confined(neighbours[path.name.casefold()], path.parent)

    return content


def picture_of(spec: ImageSchema, files: Files, problem_file: str) -> Picture:
    content, file = files(spec.file), str(Path(problem_file).parent / spec.file)
    svg, texts = None, {}
    if content.startswith(_RASTER_SIGNS):
        with _raster(content, file) as image:
            sides = image.size[:: -1 if image.getexif().get(_ORIENTATION) in _ON_ITS_SIDE else 1]
        size = sides[0] * _PT_PER_PIXEL, sides[1] * _PT_PER_PIXEL
    else:
        from grader.bank.svg_files import plain_svg, size_of

        svg = plain_svg(content, file)
        size, texts = size_of(svg, file), dict(_templates(svg, file))
    if spec.width:
        width = millimetres(spec.width, *_WIDTHS) * _PT_PER_MM
        size = width, width * size[1] / size[0]
    return Picture(spec.file, file, content, spec.on, spec.description or "", size, svg, texts)


def _templates(svg: "etree._Element", file: str) -> Iterator[tuple[str, Prose]]:
    from grader.bank.svg_files import line_number

    for element in (inner for text in svg.iter("{*}text") for inner in text.iter()):
        for text in filter(None, (element.text, element.tail)):
            if any(sign in text for sign in ("{{", "}}", "{%")):
                source = YamlTree(file, "", lines={(): line_number(element)})
                yield text, Prose(" ".join(text.split()), source, ())


@contextmanager
def _raster(content: bytes, file: str) -> Iterator["Image"]:
    from PIL import Image

    too_large = InputError(
        Message("has more than the limit of {most} megapixels", most=MOST_PIXELS // 10**6),
        file,
        remedy=Message("Make it smaller."),
    )
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height > MOST_PIXELS:
                raise too_large
            yield image
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise InputError(Message("the picture is damaged"), file, remedy=Message("Save it again.")) from None
