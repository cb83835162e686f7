"""From what a phone sends to a photo that is fit to keep: upright, small, and without its place or camera."""

from contextlib import suppress
from functools import cache
from io import SEEK_END, BytesIO
from threading import BoundedSemaphore
from typing import IO, Literal

from PIL import Image, ImageOps

from grader.record.photos import Photo

MOST_MEGABYTES, MOST_MEGAPIXELS = 25, 70
MOST_PHOTO_BYTES = MOST_MEGABYTES * 1024**2
_SIDE, _THUMBNAIL_SIDE = 2000, 400  # pixels; a whole A4 page is then at 170 dpi
_QUALITY = 75
_FORMATS = ("JPEG", "PNG", "WEBP", "HEIF", "AVIF", "GIF", "BMP")
_DECODING = BoundedSemaphore(2)  # a large picture takes hundreds of megabytes

Unfit = Literal["not-a-photo", "too-large"]


def photo_from(file: IO[bytes]) -> Photo | Unfit:
    """Its kind is told by its content."""
    if file.seek(0, SEEK_END) > MOST_PHOTO_BYTES:
        return "too-large"
    file.seek(0)
    try:
        with Image.open(file, formats=_readable_formats()) as sent:
            if sent.width * sent.height > MOST_MEGAPIXELS * 1e6:
                return "too-large"
            with _DECODING:
                picture = _plain(sent)
    except Image.DecompressionBombError:
        return "too-large"
    except Exception:  # decoders raise all kinds
        return "not-a-photo"
    content = _jpeg(picture)
    picture.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
    return Photo(content, _jpeg(picture))


def turned(content: bytes, quarters: int) -> bytes:
    """Clockwise. A phone that points straight down cannot tell which way is up."""
    with Image.open(BytesIO(content)) as picture:
        return _jpeg(picture.rotate(-90 * quarters, expand=True))


@cache
def _readable_formats() -> list[str]:
    with suppress(ImportError, OSError):  # it comes with the libraries for scanning
        import pi_heif

        pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
    Image.init()
    return [name for name in _FORMATS if name in Image.OPEN]


def _plain(sent: Image.Image) -> Image.Image:
    """Its pixels alone, on white paper."""
    scale = min(_SIDE / max(sent.size), 1)
    sent.draft(None, (max(round(sent.width * scale), 1), max(round(sent.height * scale), 1)))
    sent.load()
    with suppress(Exception):  # damaged notes on the camera do not spoil the picture
        ImageOps.exif_transpose(sent, in_place=True)
    levels = sent.point(lambda level: level / 257).convert("L") if sent.mode.startswith("I") else sent
    colours = levels.convert("RGBA" if levels.has_transparency_data else "RGB")
    colours.thumbnail((_SIDE, _SIDE))
    paper = Image.new("RGB", colours.size, "white")
    paper.paste(colours, mask=colours if colours.mode == "RGBA" else None)
    return paper


def _jpeg(picture: Image.Image) -> bytes:
    picture.save(content := BytesIO(), "JPEG", quality=_QUALITY, optimize=True)
    return content.getvalue()
