import subprocess
import sys
from pathlib import Path

import numpy as np
import pikepdf
import pytest
from PIL import Image

from grader.errors import InputError
from grader.scanning.batch import count_pages
from grader.scanning.files import opened
from grader.scanning.simulated.scans import write_scan
from tests.scanning.support import ANSWERS, page_of, scan, written_on
from tests.support import ROOT

HALVES = Image.fromarray(np.repeat([[0] * 32 + [255] * 32], 64, axis=0).astype(np.uint8))


def halves_of(path):
    with opened(path) as file:
        grey = file.page(len(file))
    return [round(half.mean() / 255) for half in np.array_split(grey, 2, axis=1)]


@pytest.mark.parametrize(
    ("kind", "mode"), [("JPEG", "CMYK"), ("PNG", "P"), ("PNG", "I;16"), ("TIFF", "1"), ("TIFF", "RGB"), ("PDF", "L")]
)
def test_a_file_is_told_by_its_content(kind, mode, tmp_path):
    HALVES.convert(mode).save(tmp_path / "снимка.heic", kind)
    assert halves_of(tmp_path / "снимка.heic") == [0, 1]


def test_heic():
    assert halves_of(Path(__file__).with_name("halves.heic")) == [0, 1]


def test_what_is_transparent_is_paper(tmp_path):
    Image.merge("LA", (Image.new("L", HALVES.size), HALVES)).save(tmp_path / "a.png")
    assert halves_of(tmp_path / "a.png") == [1, 0]


def test_bad_files_and_pages_do_not_stop_the_batch(tmp_path):
    blank, huge = Image.new("1", (800, 1100), 1), Image.new("1", (9000, 8000))
    blank.save(tmp_path / "a.tif", save_all=True, append_images=[huge, blank], compression="group4")
    write_scan(tmp_path / "good.pdf", [blank.convert("L"), page_of(1)])
    (tmp_path / "cut.pdf").write_bytes((tmp_path / "good.pdf").read_bytes()[:300])
    (tmp_path / "empty.jpg").touch()
    pages = scan(*(tmp_path / name for name in ("cut.pdf", "empty.jpg", "gone.png", "a.tif", "good.pdf")))
    assert [page.status for page in pages] == ["refused"] * 3 + ["blank", "refused", "blank", "blank", "read"]
    assert pages[4].fault.startswith("a.tif, scanned page 2: has a picture of more than the limit of 70 megapixels")
    assert written_on(pages[-1]) == ANSWERS[1]
    again = scan(tmp_path / "good.pdf", seen={page.digest for page in pages})
    assert [page.status for page in again] == ["seen", "seen"]


def test_too_many_pages_are_refused_before_any_is_read(tmp_path):
    with pikepdf.new() as pdf:
        for _ in range(2001):
            pdf.add_blank_page()
        pdf.save(tmp_path / "long.pdf")
    with pytest.raises(InputError, match=r"long\.pdf: has more than the limit of 2000 pages"):
        count_pages(tmp_path / "long.pdf")


def test_without_the_extra_it_says_what_to_install():
    program = (
        "import sys; sys.modules.update(cv2=None, onnxruntime=None, zxingcpp=None, pypdfium2=None, pi_heif=None)\n"
        "import grader.documents.worksheets, grader.scanning.batch as batch\n"
        "try: batch.count_pages(None)\n"
        "except batch.InputError as error: print(error)"
    )
    said = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True)
    assert 'pip install "sbornik[scan]"' in said.stdout
