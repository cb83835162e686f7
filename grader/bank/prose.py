"""An author's text: Bulgarian with $LaTeX$, {{ names }} and {% if %}.

Lecturers swap problem files, so beyond Jinja's sandbox only these constructs are let in: no call, loop or
arithmetic is left with which to run code or waste time.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import TYPE_CHECKING, NamedTuple

from grader.errors import InputError, suggest
from grader.files.yaml_tree import Keys, YamlTree
from grader.messages import NOTHING, Message

if TYPE_CHECKING:
    from jinja2 import Environment, Template, nodes

MOST_CHARACTERS = 5000
ATTRIBUTES = ("symbol", "value", "number", "unit")
_ALLOWED = {"Template", "Output", "TemplateData", "If", "CondExpr", "Compare", "Operand", "And", "Or", "Not", "Neg"}
_HOW_TO = Message("Use {{ name }}, {{ name.value }} or {% if name == 'key' %}…{% endif %}. In LaTeX, write {{ as { {.")


class Mention(NamedTuple):
    name: str
    attribute: str  # one of ATTRIBUTES, or "" for the bare name
    printed: bool  # false inside a condition

    @property
    def reveals_value(self) -> bool:
        return self.attribute in ("value", "number")


@dataclass(frozen=True, eq=False)
class Prose:
    text: str
    source: YamlTree
    keys: Keys

    def error(self, fault: Message, remedy: Message = NOTHING, near: str = "") -> InputError:
        """An error at this text's place in its file, on the line that holds `near` if one does."""
        first = self.source.lines.get(self.keys, 1)
        lines = self.source.text.split("\n")[first - 1 :][: 2 + len(self.text) // 20]
        down = next((number for number, line in enumerate(lines) if near and re.search(near, line)), 0)
        return self.source.error(self.keys, fault, remedy, down)

    @cached_property
    def mentions(self) -> tuple[Mention, ...]:
        """The names in the text. Reading them also checks its syntax."""
        if len(self.text) > MOST_CHARACTERS:
            raise self.error(
                Message("the text is longer than the limit of {most} characters", most=MOST_CHARACTERS),
                Message("Shorten it."),
            )
        if len(re.findall(r"(?<!\\)\$", self.text)) % 2:
            raise self.error(
                Message("a $ opens LaTeX that is never closed"), Message("Close it with $, or write \\$ for the sign.")
            )
        if not self._is_template:
            return ()
        from jinja2 import TemplateSyntaxError

        try:
            return tuple(self._mentions(_sandbox().parse(self.text), printed=False))
        except (TemplateSyntaxError, RecursionError, ValueError) as error:
            lacks_end = "'endif'" in str(error) and "end of template" in str(error)
            fault = (
                Message("an {% if %} lacks its {% endif %}")
                if lacks_end
                else Message("a {{ … }} or {% … %} is mistyped")
            )
            raise self.error(Message("cannot read the text ({fault})", fault=fault), _HOW_TO) from None

    def render(self, values: Mapping[str, object]) -> str:
        """Fill in `values`: objects that print themselves, have the ATTRIBUTES, and compare with keys and numbers."""
        if not self._is_template:
            return self.text
        try:
            return self._template.render(values)
        except (SyntaxError, RecursionError):
            raise self.error(
                Message("has too many conditions inside one another"), Message("Use named cases instead.")
            ) from None
        except TypeError:
            raise self.error(Message("compares things that cannot be compared"), _HOW_TO) from None

    @property
    def _is_template(self) -> bool:
        return "{{" in self.text or "{%" in self.text

    @cached_property
    def _template(self) -> "Template":
        return _sandbox().from_string(self.text)

    def _mentions(self, node: "nodes.Node", printed: bool) -> Iterator[Mention]:
        from jinja2 import nodes

        if isinstance(node, nodes.Name):
            yield Mention(node.name, "", printed)
        elif isinstance(node, nodes.Getattr) and isinstance(node.node, nodes.Name):
            if node.attr not in ATTRIBUTES:
                raise self.error(
                    Message("unknown attribute '{name}'", name=node.attr), suggest(node.attr, ATTRIBUTES), node.attr
                )
            yield Mention(node.node.name, node.attr, printed)
        elif type(node).__name__ in _ALLOWED:
            for child in node.iter_child_nodes():
                is_condition = child is getattr(node, "test", None) or isinstance(node, nodes.Compare)
                yield from self._mentions(child, (printed or isinstance(node, nodes.Output)) and not is_condition)
        elif not isinstance(node, nodes.Const):
            raise self.error(Message("the text uses a construct that is not allowed"), _HOW_TO)


@cache
def _sandbox() -> "Environment":
    from jinja2 import StrictUndefined
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    # Jinja's usual comment mark, {#, occurs in LaTeX.
    environment = ImmutableSandboxedEnvironment(undefined=StrictUndefined, comment_start_string="\0")
    environment.globals.clear()
    return environment
