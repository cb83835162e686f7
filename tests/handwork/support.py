"""A class whose problem has a number (1а = 30, 1 point) and a sketch (1б, 4 points)."""

from io import BytesIO

from lxml import html
from PIL import Image

from tests.support import Classroom
from tests.web.support import FIRST, Web

SKETCH = """
given:
  g: {value: 10}
statement: Дадено е {{ g }}.
steps:
  a: {formula: g * 3, ask: утроеното}
  sketch: {manual: true, ask: Начертайте вълната., points: 4, say: Минимумите са нули.}
"""
THIRD, FOURTH = "000003", "000004"
PHOTOS = "1б:photos"


def sketch_room(folder, *flags, problem=SKETCH, **settings):
    room = Classroom(folder, ["trial"], 4, **settings)
    room.write_problem(problem)
    room.build("--seed", 1, *flags)
    return room


def picture(colour="red", size=(60, 40), kind="JPEG", **options):
    Image.new("RGB", size, colour).save(content := BytesIO(), kind, **options)
    return content.getvalue()


def upload(*colours):
    return {PHOTOS: [(BytesIO(picture(colour)), f"{colour}.jpg") for colour in colours]}


def colour_of(response):
    pixel = Image.open(BytesIO(response.data)).getpixel((5, 5))
    return ("red", "green", "blue")[pixel.index(max(pixel))]


def found(response, path):
    return html.fromstring(response.text).xpath(path)


class Desk(Web):
    def attach(self, *colours, student=FIRST):
        return self.post(upload(*colours) | {"upload": "1б"}, student)

    def own_colours(self, page=None):
        links = found(page or self.open(), "//ul[@class='photos']//a/@href")
        return [colour_of(self.client.get(link)) for link in links]

    def remove_first(self):
        return self.post({"remove": found(self.open(), "//button[@name='remove']/@value")[0]})

    def work_address(self, student=FIRST):
        return f"/lecturer/manual/1б/work/{self.code(student)}"

    def work(self, student=FIRST):
        return self.lecturer.get(self.work_address(student))

    def colours_to_mark(self, student=FIRST):
        return [colour_of(self.lecturer.get(link)) for link in found(self.work(student), "//img[@class='photo']/@src")]

    def give(self, points, student=FIRST, page=None, **more):
        [form] = found(page or self.work(student), "//form[@id='marking']")
        return self.lecturer.post(form.action, data=dict(form.form_values()) | {"points": points} | more)

    def sketch(self, student=FIRST):
        """Its verdict and points, and whether the result is provisional."""
        result = self.room.grade()[student]
        return result["answers"]["1б"]["verdict"], result["answers"]["1б"]["points"], result["provisional"]

    def concerns(self):
        return [(item.concern, item.label, item.count) for item in self.site.live.current().marked().review]
