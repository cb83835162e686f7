from io import BytesIO

from PIL import Image

FIXED_FILE = "/lecturer/editor?file=fixed.yaml"
ROOTS = """# Моята бележка
id: roots
title: Два корена
given:
  R: {from: 20, to: 90, unit: Ω}
  Z: {from: 100, to: 300, unit: Ω}
statement: Товар с {{ R }} има модул {{ Z }}.
steps:
  X:
    formula: sqrt(Z**2 - R**2)   # теорема на Питагор
    alternatives: [-X]
    unit: Ω
    ask: реактивното съпротивление
    mistakes:
      difference: {formula: Z - R, say: Модулите не се изваждат.}
  one: {ask: 'Кое е по-голямо?', options: {z: модулът, r: активното}, formula: z}
  many: {ask: 'Кои са в омове?', options: {z: първото, r: второто, k: никое}, formula: '[z, r]'}
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">\n<text x="5" y="20">{}</text></svg>'


def typed(visitor):
    """A browser drops the line end that follows the tag."""
    return visitor.page.xpath("string(//textarea)").removeprefix("\n")


def region(visitor, name):
    return " ".join(visitor.page.get_element_by_id(name).text_content().split())


def faulty_lines(visitor):
    return [int(line) for line in visitor.page.xpath("//li[@class='fault']/@data-line")]


def png(colour):
    Image.new("RGB", (40, 30), colour).save(content := BytesIO(), "PNG")
    return content.getvalue()
