"""What is in a box besides its frame: nothing, writing, or writing that a person must look at."""

from dataclasses import dataclass

import cv2
import numpy as np

from grader.scanning.crossing_out import Marks, is_crossed_out
from grader.scanning.outcome import Doubt
from grader.scanning.pixels import PER_MM, Pixels, darkness, px

MARGIN = px(2.5)  # what a crop shows round its box; the next box is 3 mm away
_FRAME_INSIDE, _FRAME_OUTSIDE = px(0.55), px(0.3)  # how far a frame's line is blurred, from its outer edge
_BESIDE = px(2.2)  # the printed symbol and unit begin further out than this
_OVER = px(1)  # how far round the writing a crossing-out is followed
_LEAST_SIGN = px(1.5)  # a speck of dust reads as a fine 0
_FAINTEST, _DARKEST_BACKDROP = 0.05, 0.08
_SPECK = 0.2 * PER_MM**2
_LEAST_WRITING = 0.45 * PER_MM**2
_STRAY_WRITING = 2.5 * PER_MM**2


@dataclass(frozen=True, eq=False)
class Ink:
    strokes: Pixels  # their darkness, with the pen's own at 1, cut to the writing; empty if there is none
    doubt: Doubt
    marks: Marks | None = None  # all that lies over the writing, however pale


def ink_in(crop: Pixels) -> Ink:
    """`crop` is a straight box with MARGIN round it."""
    dark = darkness(crop)
    inside = _within(dark.shape, MARGIN + _FRAME_INSIDE)
    frame = _within(dark.shape, MARGIN - _FRAME_OUTSIDE) & ~inside
    smooth = cv2.GaussianBlur(np.where(frame, 0, dark), (0, 0), 0.8)
    paper = float(np.percentile(smooth[inside], 40))
    grain = paper - float(np.percentile(smooth[inside], 5))
    floor = paper + max(_FAINTEST, 3 * grain)
    pen = float(np.sort(smooth[inside])[-int(_LEAST_WRITING)])
    marked = smooth > max(floor, paper + 0.3 * (pen - paper))
    marked[:, : MARGIN - _BESIDE] = marked[:, _BESIDE - MARGIN :] = False
    marked, dark = _across(frame, marked, dark)

    count, labels, facts, _ = cv2.connectedComponentsWithStats(marked.astype(np.uint8))
    areas, areas_inside = facts[:, cv2.CC_STAT_AREA], np.bincount(labels[inside], minlength=count)
    areas[0] = areas_inside[0] = 0
    off_frame = np.bincount(labels[_within(dark.shape, MARGIN + _FRAME_INSIDE + 2)], minlength=count)
    middle = np.bincount(labels[_within(dark.shape, MARGIN + px(1.6))], minlength=count)
    ghost_of_frame = (middle == 0) & (facts[:, cv2.CC_STAT_WIDTH] > px(6)) & (facts[:, cv2.CC_STAT_HEIGHT] < px(0.8))
    written = (areas_inside >= _SPECK / 2) & (off_frame > 0) & ~ghost_of_frame
    around = np.bincount(labels[~_within(dark.shape, MARGIN - px(0.7)) & (smooth > 0.15)], minlength=count)
    stray = bool(around[1:][~written[1:]].sum() > _STRAY_WRITING) or _has_ink_beside(marked & (smooth > 0.1))
    if areas_inside[written & (areas >= _SPECK)].sum() < _LEAST_WRITING:
        return Ink(np.zeros((0, 0)), "overflowing" if stray else "faint" if _has_traces(smooth, paper, grain) else "")

    writing = written[labels].astype(np.uint8)
    left, top, width, height = cv2.boundingRect(writing)
    cut_off = top == 0 or top + height == dark.shape[0]
    strength = float(np.percentile(dark[writing > 0], 85))
    strokes = np.clip((dark - paper) / max(strength - paper, _FAINTEST), 0, 1) * cv2.dilate(writing, np.ones((3, 3)))
    strokes = strokes[top : top + height, left : left + width].astype(np.float32)
    if is_crossed_out(strokes):
        return Ink(strokes, "crossed-out")
    marks = _marks(dark - paper, writing, grain, pen - paper)
    is_faint = strength - paper < 0.12 or max(width, height) < _LEAST_SIGN
    return Ink(strokes, "overflowing" if stray or cut_off else "faint" if is_faint else "", marks)


def _marks(dark: Pixels, writing: Pixels, grain: float, pen: float) -> Marks:
    left, top, width, height = cv2.boundingRect(writing)
    over = np.s_[max(0, top - _OVER) : top + height + _OVER, max(0, left - _OVER) : left + width + _OVER]
    middle = _within(dark.shape, MARGIN + px(1.6))  # clear of the frame's ghosts
    shown = np.where(middle | (cv2.dilate(writing, np.ones((3, 3))) > 0), dark, 0)[over].astype(np.float32)
    middle[over] = False
    backdrop = 1.5 * float(np.percentile(cv2.GaussianBlur(dark, (0, 0), 1)[middle], 96)) if middle.any() else 0
    return Marks(shown, grain, min(backdrop, _DARKEST_BACKDROP), pen)


def _within(shape: tuple[int, ...], margin: int) -> Pixels:
    mask = np.zeros(shape, bool)
    mask[margin:-margin, margin:-margin] = True
    return mask


def _across(frame: Pixels, marked: Pixels, dark: Pixels) -> tuple[Pixels, Pixels]:
    """Without the frame, but with the strokes that cross it: a comma or a j often hangs through."""
    marked, span = marked & ~frame, _FRAME_INSIDE + _FRAME_OUTSIDE + 3
    wide = cv2.dilate(marked.astype(np.uint8), np.ones((3, 3)))
    down, along = (cv2.morphologyEx(wide, cv2.MORPH_CLOSE, np.ones(shape)) for shape in ((span, 1), (1, span)))
    crossing = frame & (cv2.erode(np.maximum(down, along), np.ones((3, 3))) > 0) & (dark > _FAINTEST)
    return marked | crossing, np.where(frame & ~crossing, 0, dark)


def _has_ink_beside(marked: Pixels) -> bool:
    """Even a little matters there: it may be a minus."""
    rows, clear = marked[MARGIN:-MARGIN], MARGIN - px(0.6)
    return bool(max(rows[:, :clear].sum(), rows[:, -clear:].sum()) > _SPECK)


def _has_traces(smooth: Pixels, paper: float, grain: float) -> bool:
    """Pencil so light that only its length tells it from the grain, or that a copier has broken into dots."""
    above_paper = (smooth - paper) * _within(smooth.shape, MARGIN + px(1.8))  # JPEG rings near the frame
    traces = (above_paper > max(0.02, 2.8 * grain)).astype(np.uint8)
    joined = cv2.morphologyEx(traces, cv2.MORPH_CLOSE, np.ones((px(0.7), px(0.7))))
    heights = cv2.connectedComponentsWithStats(joined)[2][1:, cv2.CC_STAT_HEIGHT]
    dots = cv2.connectedComponents((above_paper > max(0.06, 5 * grain)).astype(np.uint8))[0] - 1
    return bool((heights >= px(2)).any() or dots >= 5)
