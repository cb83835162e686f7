"""Questions out to Moodle, Canvas and QTI 2.1, answers back from Moodle, and grades out."""
