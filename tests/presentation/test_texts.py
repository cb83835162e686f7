import pytest

from grader.errors import InputError
from grader.presentation.presented import check_presentable
from grader.presentation.rich import BROWSER, MATHJAX, PLAIN, PRINT
from grader.presentation.terminal import as_text
from grader.typeset.latex import from_latex
from grader.typeset.plain import to_text
from tests.presentation.support import MIXED, presented, variant_of

GIVENS = """
given:
  f: 100.125 MHz
  U: {abs: 5, arg: -30, unit: V}
  Z: {value: 3-j4, unit: Ω}
  phi: {value: -30, unit: °}
  end: {choice: {open: 'отворена при {{ f }}', short: затворена}}
steps:
  lam: {formula: c / f, unit: m, ask: дължината}
"""


def statement(text):
    return PLAIN.paragraphs(presented(f"{GIVENS}statement: {text}", end="open").statement)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("При {{ f }}.", "При f = 100,125 MHz."),
        ("x {{ f.symbol }}|{{ f.value }}|{{ f.number }}|{{ f.unit }}", "x f|100,125 MHz|100,125|MHz"),
        ("x {{ U }}", "x U = 5e^(−j30°) V"),
        ("x {{ end }}", "x отворена при f = 100,125 MHz"),
        ("x {{ lam }}", "x λ"),
        ("x {% if end == 'open' %}да{% else %}не{% endif %}", "x да"),
        ("x {% if end != 'open' %}да{% else %}не{% endif %}", "x не"),
        ("x {% if 1e8 < f < 2e8 and f.number >= 100.125 and f > phi and -phi > 0 %}да{% endif %}", "x да"),
        (r"$\sin(\omega t + {{ phi.value }})$", "sin(ωt − 30°)"),
        (r"$2 \cdot {{ Z.number }} - {{ phi.number }}^2$", "2·(3 − j4) − (−30)²"),
        (r"$\frac{ {{ f.symbol }} }{2}$", "f/2"),
        (r"Цена 5 \$ и $x$", "Цена 5 $ и x"),
        (">\n  Първи\n  ред.\n\n  Втори.", "Първи ред.\nВтори."),
        ("|\n  Първи.\n  {% if phi > 0 %}\n  не\n  {% endif %}\n  Втори.", "Първи.\nВтори."),
    ],
)
def test_statements(text, printed):
    assert statement(text) == printed


@pytest.mark.parametrize("medium", [PRINT, BROWSER, MATHJAX])
def test_an_authors_text_is_never_markup(medium):
    html = medium.paragraphs(presented(GIVENS + r"statement: <img src=x> & $a<b$ $\text{<i>}$").statement)
    assert html.startswith("<p>&lt;img src=x&gt; &amp;")
    assert "<b" not in html and "<i>" not in html


def test_mathjax_finds_no_delimiter_in_plain_words():
    assert MATHJAX.line((r"\(x\) $$",)).replace("\u2060", "|") == r"\|(x\|) $|$"


def test_punctuation_stays_with_its_maths():
    line = ("виж (", from_latex(r"\frac{a}{b}"), "), после")
    assert MATHJAX.line(line) == r'виж <span style="white-space:nowrap">(\(\frac{a}{b}\)),</span> после'
    assert BROWSER.line(line).endswith("</math>),</span> после")
    assert PRINT.line(line).startswith("виж <svg") and PRINT.line(line).endswith("</svg> после")


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("lam_1", r"\lambda_1"),
        ("eps_r1", r"\varepsilon_{r1}"),
        ("Gamma_T", r"\Gamma_T"),
        ("phi_Gamma", r"\varphi_\Gamma"),
        ("U_plus", "U^+"),
        ("U_minus_2", "U_2^-"),
        ("Z_in2", "Z_{ВХ2}"),
        ("Z_in_oc", "Z_{ВХ,ПХ}"),
        ("R_G", "R_Г"),
        ("z_min", r"z_{\mathrm{MIN}}"),
        ("SWR", r"\mathrm{SWR}"),
        ("Z1", "Z_1"),
    ],
)
def test_symbols_follow_from_names(name, latex):
    assert presented(f"statement: x\nsteps: {{{name}: {{formula: '1', ask: x}}}}").questions[0].symbol == from_latex(
        latex
    )


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        (r"\frac{2", r"\frak{2", "(statement)"),
        (r"\dot U'", r"\dot{U'", "(given.U.symbol)"),
        ("$R_0 = 0$", r"$\nope$", "(steps.kind.options.active)"),
        ("Решава", r"А {% if f < 0 %}$\nope${% endif %}", "(steps.kind.say)"),
        ("Решава", "А {% if end == 'opne' %}x{% endif %}", "(steps.kind.say)"),
        ("ask: входното", r"mistakes: {m: {formula: '1', say: '$x^$'}}, ask: входното", "(steps.Z_in.mistakes.m.say)"),
    ],
)
def test_a_fault_in_any_text_is_placed(old, new, place):
    text = MIXED.replace(old, new)
    variant = variant_of(text)
    line = next(number for number, line in enumerate(variant.problem.source.text.split("\n"), 1) if new in line)
    with pytest.raises(InputError) as caught:
        check_presentable(variant.problem, variant)
    assert (caught.value.file, caught.value.place) == ("sample.yaml", f"line {line} {place}")


def test_questions():
    shown = presented(MIXED, end="short", Z_C="50", f="250", l="15")
    impedance, loss, *_, kind = shown.questions
    assert (impedance.label, impedance.letter, impedance.unit, impedance.tolerance) == ("1а", "а", "kΩ", "")
    assert [to_text(form) for form in impedance.key] == ["j0,05 kΩ", "0,05e^(j90°) kΩ"]
    assert loss.tolerance.split() == ["допуск", "5", "%,", "но", "не", "по-малко", "от", "±0,1", "dB"]
    assert [option.number for option in kind.options] == [1, 2, 3]
    assert kind.options[int(to_text(kind.key[0])) - 1].key == "inductive"
    assert [shown.lead_in(question) for question in shown.questions] == ["Определете:", "", "", "", "", ""]
    assert PLAIN.line(shown.constants) == "Приемете c = 3·10⁸ m/s, μ₀ = 4π·10⁻⁷ H/m и ε₀ = 8,854·10⁻¹² F/m."


def test_as_text():
    shown = presented(f"{GIVENS}statement: При {{{{ f }}}}.", f="100 MHz")
    problem = "Пример\n\nПри f = 100 MHz.\nПриемете c = 3·10⁸ m/s.\nОпределете:\n  а) дължината: λ = … m (1 т.)\n\n"
    assert as_text(shown, False) == problem + "Отговори:\n  а) λ = 3 m"
    assert as_text(shown, True).endswith("а) Определяме дължината:\n      λ = c/f = 3·10⁸/(100·10⁶) = 3 m")
