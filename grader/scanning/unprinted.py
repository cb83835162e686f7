"""The ink on a page that the printer did not put there."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from grader.scanning.pixels import PER_MM, Pixels, darkness, resized

COARSE = 4  # pixels per mm: enough to see ink, though not to read it
_WIDEST_STROKE, _WIDEST_HOLE = 2 * COARSE, 8 * COARSE
_TILE_WIDTH, _TILE_HEIGHT, _MOST_DRIFT = 24 * COARSE, 14 * COARSE, 5 * COARSE
_LEAST_LIKENESS = 0.45
_NEIGHBOURS, _MOST_DISAGREEMENT = 7, 1.5 * COARSE
_SMOOTHING = 8 * COARSE
_SPREAD = np.ones((5, 5), np.uint8)  # of toner, of a lens, and of what is left of the drift
_RIM = 4 * COARSE  # where the paper's edge casts a shadow
_FAINTEST, _SURELY_INK = 0.1, 0.18
_LEAST_STREAK = 130 * COARSE


@dataclass(frozen=True, eq=False)
class Comparison:
    """Two masks at COARSE, both as the page was printed."""

    printed: Pixels
    unprinted: Pixels


def compared(straight: Pixels, printings: Sequence[Pixels]) -> Comparison:
    """`printings` are the page at COARSE, in each wording that it has had."""
    scanned = _strokes(resized(straight, COARSE / PER_MM))
    clean = cv2.resize(np.minimum.reduce(printings), scanned.shape[::-1], interpolation=cv2.INTER_NEAREST)
    expected = darkness(clean, _WIDEST_STROKE)
    dark = _laid_on(expected, scanned)
    printed = ((expected > 0.05) | (clean < 128)).astype(np.uint8)
    paper = np.zeros(dark.shape, bool)
    paper[_RIM:-_RIM, _RIM:-_RIM] = cv2.dilate(printed, _SPREAD)[_RIM:-_RIM, _RIM:-_RIM] == 0
    # Grain, and the back of the leaf showing through, cover more of a page than writing does.
    background = float(np.percentile(dark[paper][::7], 98)) if paper.any() else 0
    ink = paper & (dark > np.clip(1.6 * background, _FAINTEST, _SURELY_INK))
    return Comparison(printed, _without_streaks(ink.astype(np.uint8)))


def _strokes(grey: Pixels) -> Pixels:
    """Darkness, without the outlines of what is solid, such as a punched hole."""
    thin = darkness(grey, _WIDEST_STROKE)
    solid = (darkness(grey, _WIDEST_HOLE) - thin > 0.5).astype(np.uint8)
    return np.where(cv2.dilate(solid, np.ones((_WIDEST_STROKE + 3,) * 2)), 0, thin)


def _laid_on(expected: Pixels, scanned: Pixels) -> Pixels:
    """Paper curls, so each part of the scan is moved by the drift of the print that is nearest."""
    places, drifts = _drifts(expected, scanned)
    if len(places) > _NEIGHBOURS:
        nearest = np.linalg.norm(places[:, None] - places, axis=2).argsort(axis=1)[:, :_NEIGHBOURS]
        agrees = np.linalg.norm(drifts - np.median(drifts[nearest], axis=1), axis=1) < _MOST_DISAGREEMENT
        places, drifts = places[agrees], drifts[agrees]
    if not len(places):
        return scanned
    height, width = scanned.shape
    columns, rows = ((np.arange(40) + 0.5) * side / 40 for side in (width, height))
    squares = ((np.stack(np.meshgrid(columns, rows), axis=-1)[:, :, None] - places) ** 2).sum(axis=-1)
    weights = np.exp((squares.min(axis=-1, keepdims=True) - squares) / (2 * _SMOOTHING**2))
    field = cv2.resize((weights @ drifts / weights.sum(axis=-1, keepdims=True)).astype(np.float32), (width, height))
    across, down = np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32)[:, None]
    return cv2.remap(scanned, field[..., 0] + across, field[..., 1] + down, cv2.INTER_NEAREST)


def _drifts(expected: Pixels, scanned: Pixels) -> tuple[Pixels, Pixels]:
    """The middles of printed patches, and how far from there the scan has each."""
    wanted, seen = (cv2.blur(np.minimum(one, 0.4), (3, 3)) for one in (expected, scanned))
    seen = np.pad(seen, _MOST_DRIFT)
    places, drifts = [], []
    for top in range(0, len(wanted) - _TILE_HEIGHT, _TILE_HEIGHT):
        for left in range(0, wanted.shape[1] - _TILE_WIDTH, _TILE_WIDTH):
            tile = wanted[top : top + _TILE_HEIGHT, left : left + _TILE_WIDTH]
            if min(np.abs(np.diff(tile, axis=axis)).sum() for axis in (0, 1)) < 4:  # bare paper, or a line that slides
                continue
            area = seen[top : top + _TILE_HEIGHT + 2 * _MOST_DRIFT, left : left + _TILE_WIDTH + 2 * _MOST_DRIFT]
            _, likeness, _, at = cv2.minMaxLoc(cv2.matchTemplate(area, tile, cv2.TM_CCOEFF_NORMED))
            if likeness > _LEAST_LIKENESS:
                moments = cv2.moments(tile)
                places.append((left + moments["m10"] / moments["m00"], top + moments["m01"] / moments["m00"]))
                drifts.append(np.array(at) - _MOST_DRIFT)
    return np.array(places), np.array(drifts)


def _without_streaks(ink: Pixels) -> Pixels:
    """A fold, or dirt on a copier's glass, draws a line across the whole page."""
    for around in (0, np.pi / 2):
        lines = cv2.HoughLines(ink, 2, np.pi / 1440, _LEAST_STREAK, min_theta=around - 0.06, max_theta=around + 0.06)
        for distance, angle in () if lines is None else lines.reshape(-1, 2)[:12]:
            normal = np.array([np.cos(angle), np.sin(angle)])
            along = sum(ink.shape) * np.array([-normal[1], normal[0]])
            start, end = (np.rint(distance * normal + step).astype(int).tolist() for step in (-along, along))
            cv2.line(ink, start, end, (0,), COARSE)
    return ink
