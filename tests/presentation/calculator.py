"""A reader with a calculator: it sees only the printed MathML, and knows nothing of the formula behind it."""

import cmath
import math
from xml.etree import ElementTree

from grader.typeset.mathml import to_mathml

FUNCTIONS = {
    "sin": cmath.sin,
    "cos": cmath.cos,
    "tg": cmath.tan,
    "cotg": lambda z: 1 / cmath.tan(z),
    "sinh": cmath.sinh,
    "cosh": cmath.cosh,
    "tgh": cmath.tanh,
    "cotgh": lambda z: 1 / cmath.tanh(z),
    "arcsin": cmath.asin,
    "arccos": cmath.acos,
    "arctg": cmath.atan,
    "arccotg": lambda z: math.pi / 2 - cmath.atan(z),
    "arsinh": cmath.asinh,
    "arcosh": cmath.acosh,
    "artgh": cmath.atanh,
    "ln": cmath.log,
    "lg": cmath.log10,
    "arg": cmath.phase,
    "Re": lambda z: z.real,
    "Im": lambda z: z.imag,
    "min": lambda a, b: min(a.real, b.real),
    "max": lambda a, b: max(a.real, b.real),
}
FENCES = {"|": abs, "⌊": lambda z: math.floor(z.real + 1e-12), "⌈": lambda z: math.ceil(z.real - 1e-12)}
LETTERS = {"j": 1j, "e": math.e, "π": math.pi, "∞": math.inf, "°": math.pi / 180}


def calculate(printed):
    """The value of an expression in numbers."""
    return _value(_parsed(printed))


def read_quantity(printed):
    """The number before the unit, and whether it is polar."""
    items = _items(_parsed(printed))
    end = next((index for index, item in enumerate(items) if item.tag == "mtext"), len(items))
    number = items[:end]
    polar = any(node.text == "°" for item in number for node in item.iter())
    return _sum(number), polar


def _parsed(printed):
    root = ElementTree.fromstring(to_mathml(printed))
    for node in root.iter():
        node.tag = node.tag.partition("}")[2]
    return root


def _is_fenced(node):
    return node.tag == "mrow" and len(node) == 3 and node[0].get("fence")


def _items(node):
    """What stands side by side. A row is invisible, so it groups nothing."""
    if node.tag not in ("math", "mrow") or _is_fenced(node):
        return [] if node.tag == "mspace" or node.text == "\u2061" else [node]
    return [item for child in node for item in _items(child)]


def _value(node):
    return _sum(_items(node))


def _sum(items):
    signs = [item.text for item in items]
    if "mod" in signs:
        at = signs.index("mod")
        assert not {"+", "−"} & set(signs), "unclear what mod applies to"
        return _sum(items[:at]).real % _sum(items[at + 1 :]).real
    total, sign, term = 0, 1, []
    for index, item in enumerate(items):
        if item.text in ("+", "−"):
            assert term or not index, "two signs in a row"
            total += sign * _product(term) if term else 0
            sign, term = -1 if item.text == "−" else 1, []
        else:
            term.append(item)
    return complex(total + sign * _product(term)) + 0j


def _product(items):
    assert "·" not in (items[0].text, items[-1].text), "a sign follows a dot"
    factors, previous = [], None
    rest = iter(items)
    for item in rest:
        base = item[0] if item.tag == "msup" else item
        if base.tag == "mn" or item.tag == "mfrac":
            assert previous is None or previous.text in ("·", "j"), "numbers run together"
        if base.text in FUNCTIONS:
            value = FUNCTIONS[base.text](*_arguments(next(rest)[1]))
            factors.append(value ** _value(item[1]) if item.tag == "msup" else value)
        elif item.text != "·":
            factors.append(_factor(item))
        previous = item
    return math.prod(factors) if len(factors) > 1 else factors[0]


def _arguments(node):
    items = _items(node)
    at = next((index for index, item in enumerate(items) if item.text == ";"), None)
    return [_sum(items)] if at is None else [_sum(items[:at]), _sum(items[at + 1 :])]


def _factor(node):
    if node.tag == "mn":
        return float(node.text.replace(",", "."))
    if _is_fenced(node):
        return FENCES.get(node[0].text, complex)(_value(node[1]))
    if node.tag == "mfrac":
        return _value(node[0]) / _value(node[1])
    if node.tag == "msqrt":
        return cmath.sqrt(_value(node[0]))
    if node.tag == "msup":
        assert len(_items(node[0])) == 1 and node[0].tag not in ("msup", "mfrac"), "a power's base lacks brackets"
        return _value(node[0]).conjugate() if node[1].text == "∗" else _value(node[0]) ** _value(node[1])
    return LETTERS[node.text]
