"""An author's SVG, reduced to what only draws: nothing in it can run a script or load another file."""

import re
from functools import cache
from typing import Any

from lxml import etree

from grader.errors import InputError
from grader.files.yaml_faults import at_line
from grader.messages import Message

SVG = "{http://www.w3.org/2000/svg}"
MOST_ELEMENTS = 20_000  # counted with every <use> written out
_XLINK, _XML = "{http://www.w3.org/1999/xlink}", "{http://www.w3.org/XML/1998/namespace}"
_DRAWING = re.compile(
    "svg|g|a|switch|defs|use|symbol|style|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|image"
    "|marker|pattern|clipPath|mask|linearGradient|radialGradient|stop|filter|fe(?!Image)[A-Z]\\w+"
)
_EMBEDDED = r"#|data:image/(?:png|jpe?g)[;,]"
_LOADS = re.compile(rf"""url\((?!\s*["']?(?:{_EMBEDDED}))|@import|image-set|\bsrc\(|\\""", re.IGNORECASE)
_PT_PER_UNIT = {"": 0.75, "px": 0.75, "pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4}
_SAVE_AGAIN = Message("Save it as a plain SVG with its pictures embedded, or as a PNG.")


def plain_svg(content: bytes, file: str) -> etree._Element:
    entities: Any = "internal"  # Illustrator names its namespaces by them; the stubs know only True and False
    parser = etree.XMLParser(resolve_entities=entities, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(content.lstrip(b" \t\r\n"), parser)
    except etree.XMLSyntaxError as error:
        fault = Message("is not an SVG, PNG or JPEG picture")
        raise InputError(fault, file, at_line(error.lineno or 1) if b"<svg" in content else "", _SAVE_AGAIN) from None
    for element in root.iter(etree.Element) if root.tag == "svg" else ():  # written by hand, with no namespace
        element.tag = element.tag if element.tag.startswith("{") else SVG + element.tag
    if root.tag != f"{SVG}svg":
        raise InputError(Message("is not an SVG, PNG or JPEG picture"), file, remedy=_SAVE_AGAIN)
    _reduce(root, file)
    _check_size(root, file)
    namespaces: Any = {None: SVG[1:-1], "xlink": _XLINK[1:-1]}
    clean = etree.Element(root.tag, _attributes(root), nsmap=namespaces)
    clean.extend(root)
    etree.cleanup_namespaces(clean)
    return clean


def line_number(element: etree._Element) -> int:
    return int(getattr(element, "sourceline", None) or 1)


def _attributes(element: etree._Element) -> dict[str, str]:
    return {str(name): str(value) for name, value in element.items()}


def _reduce(element: etree._Element, file: str) -> None:
    def refused(fault: Message, where: etree._Element) -> InputError:
        return InputError(fault, file, at_line(line_number(where)), _SAVE_AGAIN)

    name = element.tag.removeprefix(SVG)
    for attribute, value in _attributes(element).items():
        own = attribute.removeprefix(_XLINK)
        is_link = own == "href"
        if own.lower().startswith("on") or (is_link and value.strip().lower().startswith("javascript")):
            raise refused(Message("holds a script"), element)
        if (is_link and name == "a") or own == "content" or (own.startswith("{") and own != f"{_XML}space"):
            del element.attrib[attribute]  # a link, or an editor's own data
        elif (is_link and not re.match(_EMBEDDED, value.strip())) or (own != "id" and _LOADS.search(value)):
            raise refused(Message("loads another file"), element)
    if name == "style" and _LOADS.search("".join(map(str, element.itertext()))):
        raise refused(Message("loads another file"), element)
    if name == "switch":  # draw.io gives each text as a web page first, and then as SVG
        element[:] = [child for child in element if child.tag != f"{SVG}foreignObject"][:1]
        for child in element:
            child.attrib.pop("requiredFeatures", "")
    if name in ("a", "switch"):
        parent = element.getparent()
        element.tag = SVG + ("tspan" if parent is not None and parent.tag in (f"{SVG}text", f"{SVG}tspan") else "g")
    for child in list(element):
        tag = str(child.tag)
        if tag.endswith("script"):
            raise refused(Message("holds a script"), child)
        if tag in (f"{SVG}foreignObject", f"{SVG}flowRoot") and "".join(map(str, child.itertext())).strip():
            raise refused(Message("holds text in a form that cannot be printed"), child)
        if tag.startswith(SVG) and _DRAWING.fullmatch(tag.removeprefix(SVG)):
            _reduce(child, file)
        else:
            element.remove(child)


def _check_size(root: etree._Element, file: str) -> None:
    by_id = {f"#{element.get('id')}": element for element in root.iter()}

    @cache
    def drawn(element: etree._Element) -> int:
        used = by_id.get(element.get("href") or element.get(f"{_XLINK}href") or "")
        return 1 + sum(map(drawn, element)) + (0 if used is None else drawn(used))

    try:
        fits = drawn(root) <= MOST_ELEMENTS
    except RecursionError:  # it uses itself
        fits = False
    if not fits:
        fault = Message("has more than the limit of {most} shapes", most=MOST_ELEMENTS)
        raise InputError(fault, file, remedy=Message("Save it as a PNG."))


def size_of(root: etree._Element, file: str) -> tuple[float, float]:
    """In pt. It gives the picture a viewBox, without which it would be cut instead of scaled."""
    width, height = (_length(root.get(side, "")) for side in ("width", "height"))
    *_, across, down = view_box(root)
    if min(across, down) > 0:
        width = width or (height * across / down if height else across * 0.75)
        return width, height or width * down / across
    if not (width and height):
        raise InputError(Message("does not say its size"), file, remedy=Message("Give its <svg> a viewBox."))
    root.set("viewBox", f"0 0 {width / 0.75:g} {height / 0.75:g}")
    return width, height


def view_box(root: etree._Element) -> list[float]:
    """Left, top, width and height; zeros if it has none."""
    numbers = re.findall(r"-?(?:\d{1,9}\.?\d*|\.\d+)(?:[eE][-+]?\d)?", root.get("viewBox", ""))
    return list(map(float, numbers)) if len(numbers) == 4 else [0] * 4


def _length(text: str) -> float:
    found = re.fullmatch(r"(\d{1,9}(?:\.\d*)?|\.\d+)\s*([a-z]*)", text.strip())
    return float(found[1]) * _PT_PER_UNIT.get(found[2], 0) if found else 0
