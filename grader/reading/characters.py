"""One spelling for each sign, whatever keyboard, word processor or LaTeX it came from."""

import re
import unicodedata

_SIGNS = {
    "-": "−–—‒―‐‑﹣˗⁃➖─",
    "+": "➕",
    "*": "·⋅∙•×∗⨯✕✖⋆・‧",
    "/": "⁄∕",
    "°": "º˚ᵒ∘◦",
    "∠": "∡∢⦟∟⦞⦣⌊⦠⦝⊾└⌞⎳ㄥ≺‹Ð",
    "≈": "~∼≃≅≐",
    "'": "′’‘`´",
    '"': "″“”„«»",
    "(": "[{〖",
    ")": "]}〗",
    ",": "‚٫",
    "^": "ˆ˄∧↑",
    "E": "ᴇ⏨",
}
# Word keeps what was typed in its Symbol font in the private area, at U+F000 plus the font's own code.
_SYMBOL_FONT = dict(
    zip(b"\x57\x6c\x6d\x70\x6a\x66\x71\x47\x61\x62\xd0\xb0\xd7\xb4\xa5\xbb\xd6", "ΩλµπφφθΓαβ∠°**∞≈√", strict=True)
)
_SYMBOL_FONT |= {ord(char): char for char in " ()+,-./0123456789<="}
_FROM_SYMBOL_FONT = {0xF000 + code: char for code, char in _SYMBOL_FONT.items()}
_PLAIN_SIGNS = {ord(other): sign for sign, others in _SIGNS.items() for other in others}
_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED = re.compile(rf"(?:[{_RAISED_DIGITS}⁺⁻⁽⁾ʲⁱ]|(?<=[{_RAISED_DIGITS}])[,.˙](?=[{_RAISED_DIGITS}]))+")
_FRACTION = re.compile("([0-9]*) ?([¼-¾⅐-⅞])")
_GROUP = r"\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_LATEX_FRACTION = re.compile(rf"\\[dt]?frac{_GROUP}{_GROUP}")
_LATEX_TEXT = re.compile(rf"\\(?:text|textrm|mathrm|mathbf|rm|operatorname|dot|underline|boxed){_GROUP}")
_LATEX_SIGNS = {
    "cdot": "*",
    "times": "*",
    "div": "÷",
    "angle": "∠",
    "circ": "°",
    "degree": "°",
    "approx": "≈",
    "infty": "∞",
    "pi": "π",
    "pm": "±",
    "Omega": "Ω",
    "mu": "µ",
    "lambda": "λ",
    "varphi": "φ",
    "jmath": "j",
    "left": "",
    "right": "",
    "quad": " ",
}


def plain_text(text: str) -> str:
    """`text` with single spaces, round brackets, ASCII digits and signs, and ^ for what was raised."""
    text = "".join(char for char in text if unicodedata.category(char) != "Cf").translate(_FROM_SYMBOL_FONT)
    if "\\" in text or "$" in text:
        text = _without_latex(text)
    text = re.sub(r"(?<=\d)\s*[\r\n\t]\s*(?=\d)", "; ", text)  # two lines are not groups of digits
    text = re.sub(r"(?<=\d)\{,\}(?=\d)", ",", text)
    text = _RAISED.sub(_lowered, re.sub(r"(?<=10)[-−–¯‾ˉ](?=[⁰¹²³⁴⁵⁶⁷⁸⁹])", "⁻", text))
    text = _FRACTION.sub(r"(\1+\2)", text)
    text = re.sub("[₀-₉]+", r"_\g<0>", text)  # or 5₂ would become 52
    text = unicodedata.normalize("NFKC", text.translate(_PLAIN_SIGNS)).translate(_PLAIN_SIGNS)
    return " ".join(text.split()).replace("**", "^").replace("^^", "^")


def _lowered(raised: re.Match[str]) -> str:
    lowered = unicodedata.normalize("NFKC", raised[0].replace("˙", ","))
    return f"^({lowered})" if re.search(r"\d", lowered) else f"^{lowered}"


def _without_latex(text: str) -> str:
    text = re.sub(r"\$|\\[()\[\]!]", "", text)
    text = re.sub(r"\\[,;: ]|~", " ", text).replace("\\%", "%")
    count = 1
    while count:
        text, fractions = _LATEX_FRACTION.subn(r"((\1)/(\2))", text)
        text, styles = _LATEX_TEXT.subn(r"\1", text)
        count = fractions + styles
    return re.sub(r"\\([A-Za-z]+)", lambda command: _LATEX_SIGNS.get(command[1], command[1]), text)
