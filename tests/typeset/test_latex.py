import contextlib
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.typeset import mathml
from grader.typeset.display import display_lines
from grader.typeset.inline import inline_html
from grader.typeset.latex import from_latex
from grader.typeset.mathjax import to_latex
from grader.typeset.plain import to_text
from grader.typeset.symbols import FUNCTIONS, LETTERS, OPERATORS
from tests.figures.samples import MANUAL

READINGS = {
    r"\dot U_2^+": "U\u0307₂⁺",
    r"Z_ВХ2 + Z_{ВХ} + Z_\text{ВХ}": "Z_ВХ2 + Z_ВХ + Z_ВХ",
    r"0{,}5 + 0,5 - 0.5": "0,5 + 0,5 − 0,5",
    r"5\angle -30^\circ": "5∠−30°",
    r"-jZ_C\cotg\beta l": "−jZ_C cotg βl",
    r"\operatorname{sgn}(x)": "sgn(x)",
    r"\frac{a+b}{cd}": "(a + b)/(cd)",
    r"\frac{a}{b}c": "(a/b)c",
    r"\frac{\frac{a}{b}}{c}": "(a/b)/c",
    r"{\frac{a}{b}}^2": "(a/b)²",
    r"\sqrt{L_0/C_0}\sqrt2 x": "√(L₀/C₀)·√2·x",
    r"(1-|\Gamma|^2)^2": "(1 − |Γ|²)²",
    r"e^{-2\alpha l}": "e^(−2αl)",
    r"2\cdot10^{-8}": "2·10⁻⁸",
    r"5% + 5cm": "5% + 5cm",
    r"\text{1,5 <b> & c}": "1,5 <b> & c",
    r"\begin{pmatrix}A&B\\C&D\end{pmatrix}": "(A, B; C, D)",
}


@pytest.mark.parametrize(("source", "reading"), READINGS.items())
def test_reads_as(source, reading):
    assert to_text(from_latex(source)) == reading


def test_agrees_with_the_builders():
    name = mathml.identifier
    assert from_latex(r"\dot\Gamma_{ВХ}") == mathml.accented(mathml.sub(name("Γ"), name("ВХ")), "˙")
    assert from_latex(r"\tg(x)") == mathml.function("tg", mathml.fenced(name("x")))
    assert from_latex(r"U_{MAX}") == mathml.sub(name("U"), name("MAX"))
    assert from_latex(r"\mathrm{d}") == name("d", upright=True)


@pytest.mark.parametrize(("symbol", "command"), [*LETTERS.items(), *OPERATORS.items()])
def test_each_command_gives_its_symbol(symbol, command):
    assert from_latex(command).text == {"∘": "°", "∗": "·"}.get(symbol, symbol)


@pytest.mark.parametrize("name", sorted(FUNCTIONS))
def test_functions_are_upright_and_spaced(name):
    assert to_text(from_latex(f"2\\{name} x")) == f"2 {name} x"


@pytest.mark.parametrize("source", re.findall("`([^`]+)`", MANUAL[MANUAL.index("## LaTeX") : MANUAL.index("## Fonts")]))
def test_the_manual_is_true(source):
    assert "\\" not in to_text(from_latex(source))


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (r"\foo", r"\\foo is not known"),
        (r"\href{javascript:x}{y}", "not known"),
        (r"\style{color:red}{y}", "not known"),
        (r"\def\a{\a\a}\a", "not known"),
        (r"\begin{align}a\end{align}", "environment"),
        ("{a", "do not pair"),
        ("a}{", "do not pair"),
        ("x^", "incomplete"),
        (r"\left(a", "incomplete"),
        (r"\frac{a}", "lacks an argument"),
        ("a & b", "matrix"),
        ("\beta", "single quotes"),
        ("漢", "fonts"),
        (" ", "empty"),
        ("x" * 1001, "limit"),
        ("{" * 200 + "x" + "}" * 200, "limit"),
    ],
)
def test_refuses_with_a_reason(source, reason):
    with pytest.raises(ValueError, match=reason):
        from_latex(source)


@pytest.mark.parametrize(
    ("source", "latex"),
    [
        (r"\text{ако a <}", r"\text{ако a }\lt"),
        (r"\dot U_ВХ", r"\dot{U}_{\text{ВХ}}"),
        (r"0,5\tg\beta l", r"0{,}5\operatorname{tg}\beta l"),
        (r"a<(\frac1x)", r"a\lt \left(\frac{1}{x}\right)"),
        (r"\text{µΩ 5%}", r"\mu \Omega \text{ 5}\%"),
    ],
)
def test_writes_for_mathjax(source, latex):
    assert to_latex(from_latex(source)) == latex


PIECES = r"""x Z ВХ j e 1 0,5 . , + - = < & ' ° | ( ) [ ] { } {} _ ^ ~ $ " # \\ \, \{ \} \| \frac \sqrt \dot \vec \bar
\overline \underline \left( \right) \left. \right| \tg \sum \text{a<} \text{} \mathrm \operatorname \infty \lim \quad
\begin{cases} \end{cases} \begin{pmatrix} \end{pmatrix} {x} {a+b} \rightarrow \mathit \widehat \tilde \sim"""


@settings(max_examples=600, deadline=None)
@given(st.lists(st.sampled_from(PIECES.split()), min_size=1, max_size=7).map(" ".join))
def test_whatever_is_accepted_renders_everywhere(source):
    math = None
    with contextlib.suppress(ValueError):
        math = from_latex(source)
    if math is None:
        return
    for markup in (mathml.to_mathml(math), f"<p>{inline_html(math)}</p>", *display_lines(math, 60)):
        assert "href" not in str([element.attrib for element in ElementTree.fromstring(markup).iter()])
    assert "<" not in to_latex(math)
    assert "\\" not in to_text(math)
