"""What is kept of a phone's picture."""

from io import BytesIO

import pytest
from PIL import ExifTags, Image

from grader.workflows.handwork.pictures import photo_from
from tests.handwork.support import picture
from tests.support import ROOT


def kept(content):
    return Image.open(BytesIO(photo_from(BytesIO(content)).picture))


def saved(image, kind, **options):
    image.save(content := BytesIO(), kind, **options)
    return content.getvalue()


def test_it_is_upright_reduced_and_tells_nothing_of_its_place():
    sideways, notes = Image.new("RGB", (4000, 1000), "white"), Image.Exif()
    sideways.paste("black", (0, 0, 400, 1000))  # the left edge, which orientation 6 puts at the top
    notes[ExifTags.Base.Orientation], notes[ExifTags.Base.Make] = 6, "Secret"
    notes.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSLatitudeRef] = "N"
    photo = photo_from(BytesIO(saved(sideways, "JPEG", exif=notes, comment="Secret", xmp=b"<x>Secret</x>")))
    upright = Image.open(BytesIO(photo.picture))
    assert upright.size == (500, 2000) and not upright.getexif()
    assert upright.getpixel((250, 50)) == (0, 0, 0) and upright.getpixel((250, 1950)) == (255, 255, 255)
    assert b"Secret" not in photo.picture + photo.thumbnail


@pytest.mark.parametrize("kind", ["PNG", "WEBP", "GIF", "BMP"])
def test_other_kinds_become_jpeg(kind):
    assert (kept(picture(kind=kind)).format, kept(picture(kind=kind)).size) == ("JPEG", (60, 40))


def test_an_iphones_own_kind():
    assert kept((ROOT / "tests/scanning/halves.heic").read_bytes()).format == "JPEG"


@pytest.mark.parametrize(
    ("mode", "colour", "kind", "grey"),
    [("RGBA", (0, 0, 0, 0), "PNG", 255), ("I;16", 32896, "PNG", 128), ("CMYK", (0, 0, 0, 255), "JPEG", 0)],
)
def test_colours_are_as_they_looked(mode, colour, kind, grey):
    assert kept(saved(Image.new(mode, (9, 9), colour), kind)).getpixel((4, 4)) == pytest.approx((grey,) * 3, abs=2)


@pytest.mark.parametrize("content", [b"", b"%PDF-1.7", b"<svg onload='x'/>", picture()[:100]])
def test_what_is_no_photo_is_refused(content):
    assert photo_from(BytesIO(content)) == "not-a-photo"


def test_the_limits():
    assert photo_from(BytesIO(picture() + bytes(25 * 1024**2))) == "too-large"
    assert photo_from(BytesIO(saved(Image.new("1", (9000, 8000)), "PNG"))) == "too-large"
