"""The code that tells which variant a question in Moodle is."""

import re

from grader.variants.chance import random_bytes

# Capitals, since Moodle's download turns bold text into them; none that can be misread.
_LETTERS = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"
_CODE = re.compile(rf"\bSB-[{_LETTERS}]{{5}}-[{_LETTERS}]{{5}}")


def new_code(*purpose: str | int) -> str:
    letters = "".join(_LETTERS[byte % len(_LETTERS)] for byte in random_bytes(10, "variant code", *purpose))
    return f"SB-{letters[:5]}-{letters[5:]}"


def code_in(text: str) -> str:
    found = _CODE.search(text)
    return found[0] if found else ""
