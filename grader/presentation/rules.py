"""The rules for answering, as a sheet, a web page and an LMS question state them."""

from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.quantities.printing import real_text
from grader.variants.tolerance import digits_to_keep


def rule_text(name: str, course: Course, tolerance: float) -> str:
    phrase = wording(course, "sheet")["rules"][name]
    return fill(phrase, tolerance=real_text(100 * tolerance), digits=digits_to_keep(tolerance))
