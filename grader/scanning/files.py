"""The pages of a scanner's or a phone's file, one at a time. Its kind is told by its content."""

import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from threading import Lock
from typing import NamedTuple

import cv2
import numpy as np
import pi_heif
import pypdfium2
from PIL import Image, ImageOps

from grader.errors import InputError
from grader.messages import Message
from grader.scanning.pixels import Pixels, resized

MOST_PAGES = 2000
MOST_MEGAPIXELS = 70
_LONGEST_SIDE = 3600  # pixels that are kept
_A4_SIDE = 2376
_PAGES_PER_OPENING = 25  # PDFium keeps what it has read until the file is closed
_PDFIUM = Lock()  # it is not safe in threads

pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)


class Picture(NamedTuple):
    grey: Pixels
    is_bilevel: bool  # scanned in black and white, which can erase pencil


class ScanFile(ABC):
    def __init__(self, path: Path) -> None:
        self.path = path

    @abstractmethod
    def __len__(self) -> int: ...

    @abstractmethod
    def _picture(self, index: int) -> Image.Image: ...

    def _is_stored_bilevel(self, index: int) -> bool:
        """Where drawing the page has blurred its picture."""
        return False

    @abstractmethod
    def close(self) -> None: ...

    def page(self, number: int) -> Pixels:
        return self.picture(number).grey

    def picture(self, number: int) -> Picture:
        """Or an InputError."""
        with _damage_refused(self.path):
            grey = _grey(self._picture(number - 1))
            is_bilevel = _lacks_greys(grey) or self._is_stored_bilevel(number - 1)
        scale = _LONGEST_SIDE / max(grey.shape)
        return Picture(resized(grey, scale) if scale < 1 else grey, is_bilevel)

    def _check_size(self, width: int, height: int) -> None:
        if width * height > MOST_MEGAPIXELS * 1e6:
            raise _too_large(self.path)


@contextmanager
def opened(path: Path) -> Iterator[ScanFile]:
    """Raises an InputError for a file that is no scan, or has too many pages."""
    with _damage_refused(path):
        with path.open("rb") as stream:
            is_pdf = b"%PDF-" in stream.read(1024)
        file = _Pdf(path) if is_pdf else _Pictures(path)
    with closing(file):
        if len(file) > MOST_PAGES:
            fault = Message("has more than the limit of {limit} pages", limit=MOST_PAGES)
            raise InputError(fault, path.name, remedy=Message("Scan the sheets in several batches."))
        yield file


def printed_pages(pdfs: Iterable[bytes], number: int, per_mm: float) -> list[Pixels]:
    """That page of each of our own worksheets that is not damaged."""
    pages = []
    for pdf in pdfs:
        with (
            _PDFIUM,
            suppress(pypdfium2.PdfiumError),
            closing(pypdfium2.PdfDocument(pdf)) as document,
            closing(document[number - 1]) as page,
            closing(page.render(per_mm * 25.4 / 72)) as bitmap,
        ):
            pages.append(_darkest(bitmap.to_numpy()))
    return pages


class _Pdf(ScanFile):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        with _PDFIUM:
            self._document = pypdfium2.PdfDocument(path)
            self._length = len(self._document)

    def __len__(self) -> int:
        return self._length

    def _picture(self, index: int) -> Image.Image:
        with _PDFIUM:
            if index and index % _PAGES_PER_OPENING == 0:
                self._document, earlier = pypdfium2.PdfDocument(self.path), self._document
                earlier.close()
            with closing(self._document[index]) as page:
                sizes = [one.get_px_size() for one in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])]
                for size in sizes:
                    self._check_size(*size)
                # A photo keeps its detail, whatever size of page it was put on.
                side = min(max([_A4_SIDE, *map(max, sizes)]), _LONGEST_SIDE)
                with closing(page.render(side / max(page.get_size()))) as bitmap:
                    return Image.fromarray(_darkest(bitmap.to_numpy()))

    def _is_stored_bilevel(self, index: int) -> bool:
        with _PDFIUM, closing(self._document[index]) as page:
            images = list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
            return bool(images) and all(map(_is_bilevel_image, images))

    def close(self) -> None:
        with _PDFIUM:
            self._document.close()


class _Pictures(ScanFile):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._image = Image.open(path, formats=("JPEG", "PNG", "TIFF", "HEIF"))
        self._length = 1  # a phone's further frames are previews and depth maps
        if self._image.format == "TIFF":
            while self._length <= MOST_PAGES and self._has_frame(self._length):
                self._length += 1

    def _has_frame(self, index: int) -> bool:
        """The first frame that is damaged still counts, so that it is reported."""
        try:
            self._image.seek(index - 1)
        except Exception:
            return False
        try:
            self._image.seek(index)
        except Exception as error:
            return not isinstance(error, EOFError)
        return True

    def __len__(self) -> int:
        return self._length

    def _picture(self, index: int) -> Image.Image:
        if self._image.format == "TIFF":
            self._image.seek(index)
        self._check_size(*self._image.size)
        self._image.draft(None, (_A4_SIDE, _A4_SIDE))
        return ImageOps.exif_transpose(self._image)

    def close(self) -> None:
        self._image.close()


def _grey(picture: Image.Image) -> Pixels:
    """The darkest of its colours, in which blue ink is as plain as black."""
    if picture.mode.startswith(("I", "F")):
        levels = np.asarray(picture, np.float32)
        return np.asarray(levels * (255 / max(float(levels.max()), 1)), np.uint8)
    if picture.has_transparency_data:
        colours = picture.convert("RGBA")
        picture = Image.new("RGB", picture.size, "white")
        picture.paste(colours, mask=colours)
    if picture.mode in ("1", "L"):
        return np.asarray(picture.convert("L"))
    return _darkest(np.asarray(picture if picture.mode == "RGB" else picture.convert("RGB")))


def _is_bilevel_image(image: pypdfium2.PdfImage) -> bool:
    try:
        return _lacks_greys(image.get_bitmap().to_numpy())
    except pypdfium2.PdfiumError:  # the page itself was read
        return False


def _lacks_greys(grey: Pixels) -> bool:
    black, greys, _ = np.histogram(grey[::8, ::8], (0, 48, 208, 256))[0]
    return bool(greys < 0.003 * black)


def _darkest(colours: Pixels) -> Pixels:
    # Eroding over neighbouring bytes is several times quicker than splitting the channels.
    least = cv2.erode(colours.reshape(len(colours), -1), np.ones((1, 3), np.uint8), anchor=(0, 0))
    return np.ascontiguousarray(least[:, :: colours.shape[2]])


@contextmanager
def _damage_refused(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise _too_large(path) from None
    except (FileNotFoundError, PermissionError, IsADirectoryError):
        remedy = Message("Check that it is a file, and that no other program is still writing it.")
        raise InputError(Message("cannot be opened as a scan"), path.name, remedy=remedy) from None
    except Exception:  # decoders raise all kinds
        fault = Message("is damaged, locked with a password, or not a PDF, JPEG, PNG, TIFF or HEIC")
        raise InputError(fault, path.name, remedy=Message("Scan it again.")) from None


def _too_large(path: Path) -> InputError:
    fault = Message("has a picture of more than the limit of {limit} megapixels", limit=MOST_MEGAPIXELS)
    return InputError(fault, path.name, remedy=Message("Scan it again at 200 or 300 dpi."))
