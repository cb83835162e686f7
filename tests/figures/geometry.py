"""Where a drawing's labels and strokes lie."""

from itertools import combinations, pairwise

from grader.figures.raster import points_of
from grader.figures.sketch import Area


def label_areas(drawing):
    return [Area.of(origin, box) for origin, box in drawing.sketch.labels]


def overlapping_labels(drawing):
    return [(one, other) for one, other in combinations(label_areas(drawing), 2) if one.meets(other)]


def crossed_labels(drawing):
    edges = [
        (start, end, pen.width / 2)
        for pen, outlines in drawing.sketch.strokes.items()
        for outline in outlines
        for start, end in pairwise(points_of(outline))
    ]
    return [area for area in label_areas(drawing) if any(_crosses(area.grown(half), a, b) for a, b, half in edges)]


def _crosses(area, start, end):
    xs, ys = sorted((start.real, end.real)), sorted((start.imag, end.imag))
    if not area.meets(Area(xs[0], ys[0], xs[1], ys[1])):
        return False
    corners = (complex(x, y) for x in (area.left, area.right) for y in (area.top, area.bottom))
    return len({((corner - start) * (end - start).conjugate()).imag > 0 for corner in corners}) == 2
