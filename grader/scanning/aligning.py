"""Laying a scanned page on the printed one. Paper curls, so each part moves by the drift of the nearest print."""

import cv2
import numpy as np

from grader.scanning.pixels import COARSE, PER_MM, Pixels, resized

_TILE_WIDTH, _TILE_HEIGHT, _MOST_DRIFT = 24 * COARSE, 14 * COARSE, 5 * COARSE
_LEAST_LIKENESS = 0.45
_NEIGHBOURHOOD, _MOST_DISAGREEMENT = 35 * COARSE, 1.5 * COARSE
_SMOOTHING, _STIFFNESS = 10 * COARSE, 4 * COARSE
_KNOTS = 30  # along each side of the page


def laid_on(expected: Pixels, scanned: Pixels) -> Pixels:
    """Both are darkness in bytes, at PER_MM."""
    wanted, seen = (resized(one, COARSE / PER_MM).astype(np.float32) / 255 for one in (expected, scanned))
    places, likenesses = _tiles(wanted, seen)
    if not len(places):
        return scanned
    places, drifts = _drifts(places, likenesses)
    if not len(places):
        return scanned
    field = (_field(places, drifts, *seen.shape) * (PER_MM / COARSE)).astype(np.float32)
    height, width = scanned.shape
    across, down = (np.asarray(cv2.resize(field[..., axis], (width, height)), np.float32) for axis in (0, 1))
    across += np.arange(width, dtype=np.float32)
    down += np.arange(height, dtype=np.float32)[:, None]
    return cv2.remap(scanned, across, down, cv2.INTER_LINEAR)


def _tiles(expected: Pixels, scanned: Pixels) -> tuple[Pixels, Pixels]:
    """The middles of printed patches, and how like the scan each is at every drift."""
    beyond = (0, _TILE_HEIGHT), (0, _TILE_WIDTH)
    wanted, seen = (np.pad(cv2.blur(np.minimum(one, 0.4), (3, 3)), beyond) for one in (expected, scanned))
    seen = np.pad(seen, _MOST_DRIFT)
    places, likenesses = [], []
    for top in range(0, len(expected), _TILE_HEIGHT):
        for left in range(0, expected.shape[1], _TILE_WIDTH):
            tile = wanted[top : top + _TILE_HEIGHT, left : left + _TILE_WIDTH]
            if any(np.abs(np.diff(tile, axis=axis)).sum() < 4 for axis in (0, 1)):  # bare paper, or a line that slides
                continue
            area = seen[top : top + _TILE_HEIGHT + 2 * _MOST_DRIFT, left : left + _TILE_WIDTH + 2 * _MOST_DRIFT]
            likeness = cv2.matchTemplate(area, tile, cv2.TM_CCOEFF_NORMED)
            if likeness.max() > _LEAST_LIKENESS:
                moments = cv2.moments(tile)
                places.append((left + moments["m10"] / moments["m00"], top + moments["m01"] / moments["m00"]))
                likenesses.append(likeness)
    return np.array(places), np.array(likenesses)


def _drifts(places: Pixels, likenesses: Pixels) -> tuple[Pixels, Pixels]:
    """The grid of a plot fits itself at many drifts, so each patch keeps near the drift that suits its neighbours."""
    nearness = np.exp(-((places[:, None] - places) ** 2).sum(axis=2) / (2 * _NEIGHBOURHOOD**2))
    together = np.einsum("ij,jkl->ikl", nearness.astype(np.float32), likenesses)  # a matrix product would start threads
    rows, columns = np.indices(likenesses.shape[1:])
    kept, drifts = [], []
    for place, own, shared in zip(places, likenesses, together, strict=True):
        usual = cv2.minMaxLoc(shared)[3]
        is_near = np.hypot(columns - usual[0], rows - usual[1]) < _MOST_DISAGREEMENT
        _, best, _, (column, row) = cv2.minMaxLoc(own, is_near.astype(np.uint8))
        around = own[max(0, row - 1) : row + 2, max(0, column - 1) : column + 2]
        if best > _LEAST_LIKENESS and around.shape == (3, 3) and best == around.max():
            kept.append(place)
            drifts.append((column + _peak(around[1]), row + _peak(around[:, 1])))
    return np.array(kept), np.array(drifts) - _MOST_DRIFT


def _peak(values: Pixels) -> float:
    """Of a parabola through three values, from the middle one."""
    before, top, after = values.tolist()
    return float((after - before) / max(4 * top - 2 * before - 2 * after, 1e-6))


def _field(places: Pixels, drifts: Pixels, height: int, width: int) -> Pixels:
    """At each knot, a plane through the nearest drifts. A mean would lag at the edge of the print."""
    columns, rows = ((np.arange(_KNOTS) + 0.5) * side / _KNOTS for side in (width, height))
    offsets = places - np.stack(np.meshgrid(columns, rows), axis=-1)[:, :, None]
    squares = (offsets**2).sum(axis=-1, keepdims=True)
    weights = np.exp((squares.min(axis=-2, keepdims=True) - squares) / (2 * _SMOOTHING**2))
    terms = np.concatenate([np.ones(squares.shape), offsets], axis=-1)
    weighted = (terms * weights / weights.sum(axis=-2, keepdims=True)).swapaxes(-1, -2)
    planes = np.linalg.solve(weighted @ terms + np.diag([0, 1, 1]) * _STIFFNESS**2, weighted @ drifts)
    return np.asarray(planes[:, :, 0])
