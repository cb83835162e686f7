"""A figure as PNG, for an LMS that shows no SVG."""

import io
from collections.abc import Iterator
from functools import lru_cache
from itertools import cycle, pairwise

from PIL import Image, ImageDraw, ImageFont

from grader.figures.sketch import SOLID, Area, Pen
from grader.typeset.box import Box, Outline
from grader.typeset.fonts import Face, font_file

PIXELS_PER_PT = 2 * 96 / 72
_OVERSAMPLING = 3  # Pillow does not smooth lines


def png(layers: list[tuple[Pen, list[Outline]]], lettering: Box, area: Area, shrink: float) -> bytes:
    scale = PIXELS_PER_PT * shrink * _OVERSAMPLING
    corner = complex(area.left, area.top)

    def pixel(point: complex) -> tuple[float, float]:
        return (point - corner).real * scale, (point - corner).imag * scale

    width, height = pixel(complex(area.right, area.bottom))
    image = Image.new("RGB", (round(width), round(height)), "white")
    canvas = ImageDraw.Draw(image)
    for pen, outlines in [*layers, (SOLID, list(lettering.outlines))]:
        for points in map(points_of, outlines):
            if pen.fill:
                canvas.polygon(list(map(pixel, points)), pen.fill)
            if pen.stroke:
                for piece in _dashes(points, pen.dash) if pen.dash else [points]:
                    canvas.line(list(map(pixel, piece)), pen.stroke, max(1, round(pen.width * scale)), "curve")
    for run in lettering.runs:
        font = _font(run.face, max(1, round(run.size * scale)))
        for letter, offset in zip(run.text, run.offsets, strict=True):
            canvas.text(pixel(run.origin + offset), letter, "black", font, anchor="ls")
    file = io.BytesIO()
    image = image.reduce(_OVERSAMPLING)
    is_grey = all(pen.stroke in ("", SOLID.fill) or pen.stroke[1:3] == pen.stroke[5:] for pen, _ in layers)
    (image.convert("L") if is_grey else image).save(file, "PNG", compress_level=3)
    return file.getvalue()


@lru_cache(maxsize=64)
def _font(face: Face, pixels: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_file(face), pixels, layout_engine=ImageFont.Layout.BASIC)


def points_of(outline: Outline) -> list[complex]:
    points: list[complex] = []
    for segment in outline:
        if len(segment) == 1:
            points += segment
        else:
            a, (b, c, d) = points[-1], segment
            steps = 8 + int(abs(d - a) / 4)
            for t in (step / steps for step in range(1, steps + 1)):
                points.append((1 - t) ** 3 * a + 3 * (1 - t) * t * ((1 - t) * b + t * c) + t**3 * d)
    return points


def _dashes(points: list[complex], pattern: tuple[float, ...]) -> Iterator[list[complex]]:
    lengths = cycle(pattern)
    left, inked, dash = next(lengths), True, points[:1]
    for start, end in pairwise(points):
        while abs(end - start) > left:
            start += (end - start) / abs(end - start) * left
            if inked:
                yield [*dash, start]
            left, inked, dash = next(lengths), not inked, [start]
        left -= abs(end - start)
        dash.append(end)
    if inked:
        yield dash
