import io
import random
import re
import zipfile
from base64 import b64decode

import pytest
from lxml import etree
from PIL import Image

from grader.errors import InputError
from tests.lms.moodle import read_questions
from tests.lms.qti import QTI21, schema, unpacked
from tests.lms.support import assignment_in, exported, tasks_of

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="90"><text x="9" y="28">{{ R }}</text></svg>'


def with_pictures(folder, *names, size=(60, 40)):
    assignment_in(folder, [])
    problem = folder / "problems" / "sample-several.yaml"
    problem.write_text(problem.read_text("utf-8") + f"images: [{', '.join(names)}]\n", "utf-8")
    for name in names:
        if name.endswith(".svg"):
            (problem.parent / name).write_text(SVG)
        else:
            Image.frombytes("RGB", size, random.Random(1).randbytes(3 * size[0] * size[1])).save(problem.parent / name)
    return ["sample-several"]


def kind_of(content):
    return Image.open(io.BytesIO(content)).format


@pytest.mark.parametrize("lms", ["canvas", "qti21"])
def test_a_package_has_one_plain_copy(tmp_path, lms):
    files = unpacked(exported(tmp_path, with_pictures(tmp_path, "a.png", "b.jpg"), lms)[0])
    used = re.findall('src="([^"]+)"', "".join(files[name].decode() for name in files if name.endswith(".xml")))
    assert len(used) >= 6 and set(used) == {name for name in files if name.startswith("images/")}
    assert sorted((name.split(".")[1], kind_of(files[name])) for name in set(used)) == [
        ("jpeg", "JPEG"),
        ("png", "PNG"),
    ]


def test_a_ready_quiz_has_one_plain_copy_under_its_type(tmp_path):
    with zipfile.ZipFile(exported(tmp_path, with_pictures(tmp_path, "a.png", "b.jpg"), "moodle-quiz")[0]) as archive:
        rows = etree.fromstring(archive.read("files.xml"))
        types = {row.findtext("contenthash"): row.findtext("mimetype") for row in rows}
        kinds = {kind: kind_of(archive.read(f"files/{one[:2]}/{one}")) for one, kind in types.items()}
    assert (len(rows), len(types), kinds) == (6, 2, {"image/png": "PNG", "image/jpeg": "JPEG"})


def test_an_svg_has_the_values_of_its_variant(tmp_path):
    file, result = exported(tmp_path, with_pictures(tmp_path, "a.svg"))
    for question in read_questions(file):
        [outer] = question.files.values()
        inner = etree.fromstring(b64decode(etree.fromstring(outer)[0].get("href").partition(",")[2]))
        value = tasks_of(result)[question.code].variant.values["R"].real
        assert f"{value:g}".replace(".", ",") in "".join(inner.itertext())


def test_pictures_and_markup_are_valid_qti(tmp_path):
    file, result = exported(tmp_path, with_pictures(tmp_path, "a.svg", "b.jpg"), "qti21", 1)
    files = unpacked(file)
    item = etree.fromstring(files[f"{next(iter(tasks_of(result)))}.xml"])
    assert all(item.find(f"{{*}}itemBody//{{*}}{name}") is not None for name in ("b", "i", "li", "th", "td", "img"))
    assert item.find("{*}stylesheet").get("href") in files
    schema(QTI21).assertValid(item)


@pytest.mark.parametrize(
    ("lms", "name", "fault"),
    [
        ("canvas", "a.svg", r"sample-several.yaml, line \d+ \(images\): .*'a.svg' is an SVG.*PNG.*statement"),
        ("moodle", "a.png", "more than the limit of 200 MB.*moodle-quiz"),
    ],
)
def test_refusals_come_before_anything_is_written(tmp_path, lms, name, fault):
    with pytest.raises(InputError, match=fault):
        exported(tmp_path, with_pictures(tmp_path, name, size=(300, 300)), lms, variants=1000)
    assert {path.name for path in tmp_path.iterdir()} == {"assignment.yaml", "problems"}
