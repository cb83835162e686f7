"""Pictures as arrays, and how dark they are against their paper."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

Pixels = NDArray[Any]  # rows of grey from 0 (black) to 255, or of darkness from 0 (paper) to 1
PER_MM = 8  # of a straightened page or box: about 200 dpi
COARSE = 4  # pixels per mm: enough to see ink, though not to read it

cv2.setNumThreads(1)  # the pictures are small, and a server needs its other cores


def px(mm: float) -> int:
    return round(mm * PER_MM)


def darkness(grey: Pixels, widest_stroke: int = px(4)) -> Pixels:
    """Shadows and tinted paper count as paper."""
    smooth = cv2.blur(grey, (3, 3))
    paper = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, np.ones((widest_stroke | 1,) * 2, np.uint8))
    return np.asarray(np.clip(1 - grey.astype(np.float32) / np.maximum(paper, 1), 0, 1))


def resized(picture: Pixels, scale: float) -> Pixels:
    size = [max(1, round(side * scale)) for side in picture.shape[1::-1]]
    return cv2.resize(picture, size, interpolation=cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC)


def shrunk(picture: Pixels, longest_side: int) -> Pixels:
    """By halves first, which is much quicker."""
    while max(picture.shape) >= 2 * longest_side and min(picture.shape[:2]) > 1:
        picture = resized(picture[: len(picture) // 2 * 2, : picture.shape[1] // 2 * 2], 0.5)
    return resized(picture, longest_side / max(picture.shape))


def jpeg(grey: Pixels, longest_side: int | None = None) -> bytes:
    if longest_side and max(grey.shape) > longest_side:
        grey = shrunk(grey, longest_side)
    return cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, 75])[1].tobytes()
