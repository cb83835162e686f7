"""A problem's circuit, drawn and described."""

from collections.abc import Iterable, Sequence

from grader.bank.figure_schema import ENDS, Circuit, CrossSection, Part
from grader.figures.cross_section import draw_cross_section
from grader.figures.drawing import Drawing
from grader.figures.elements import ending
from grader.figures.labels import Labels, label_math
from grader.figures.ladder import draw_ladder
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.typeset.plain import to_text


def draw_circuit(circuit: Circuit, labels: Labels, course: Course | None = None) -> Drawing:
    """`course` may reword the description."""
    words = wording(course or Course(), "figures")
    first = circuit.root[0]
    line = first.cross_section
    if line is None:
        parts = _parts_text(circuit.root, labels, words["parts"])
        return Drawing(draw_ladder(circuit.root, labels), fill(words["circuit"], parts=parts))
    sketch = draw_cross_section(line, labels)
    names = words["cross_sections"]
    return Drawing(sketch, fill(names[first.kind], labels=_dimensions_text(line, labels, names)))


def _parts_text(parts: Sequence[Part], labels: Labels, words: dict[str, str]) -> str:
    return "; ".join(_part_text(part, labels, words) for part in parts)


def _part_text(part: Part, labels: Labels, words: dict[str, str]) -> str:
    if part.branch:
        details = [
            f"{fill(words['arm'], number=number)}: {_parts_text(arm, labels, words)}"
            for number, arm in enumerate(part.branch, 1)
        ]
        return f"{words['branch']} ({'; '.join(details)})"
    kind, details = part.kind, _texts(part.labels(), labels)
    if kind == "load":
        kind = ending(part.load, labels)
    elif kind == "switch":
        kind = "shunt_switch" if part.is_switch_across else "switch"
        details = [words[part.action], *(details or ["t = 0"])]
    elif part.waveform != "any":
        details.insert(0, words[part.waveform])
    elif part.element == "source":
        details.insert(0, words["emf"])
    elif part.end:
        kind = f"{part.connection}_stub"
        details.append(words[ending([part.end], labels)])
    return f"{words[kind]} ({'; '.join(details)})" if details else words[kind]


def _dimensions_text(line: CrossSection, labels: Labels, words: dict[str, str]) -> str:
    given = ((key, [value] if isinstance(value, str) else value) for key, value in line if value)
    return "; ".join(f"{words[key]} {', '.join(_texts(names, labels))}" for key, names in given)


def _texts(names: Iterable[str], labels: Labels) -> list[str]:
    return [to_text(label_math(name, labels)) for name in names if name not in ENDS]
