"""The tables of the record. A change to them needs a new FORMAT_VERSION, a migration and a fixture."""

APPLICATION_ID = 0x53424F52  # "SBOR"
FORMAT_VERSION = 1

_TABLES = (
    "CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    """CREATE TABLE students (
        id TEXT PRIMARY KEY, name TEXT NOT NULL, study_group TEXT NOT NULL, email TEXT NOT NULL,
        code TEXT NOT NULL UNIQUE)""",
    "CREATE TABLE problems (id TEXT PRIMARY KEY, source TEXT NOT NULL)",
    # candidates: a JSON list of problem ids. points: an exact fraction such as 5/2.
    "CREATE TABLE slots (number INTEGER PRIMARY KEY, candidates TEXT NOT NULL, points TEXT NOT NULL)",
    # given: JSON {name: [re, im]} in SI units. orders: JSON {step: [option keys as printed]}.
    """CREATE TABLE issued (
        student TEXT NOT NULL REFERENCES students, number INTEGER NOT NULL REFERENCES slots,
        problem TEXT NOT NULL REFERENCES problems, given TEXT NOT NULL, orders TEXT NOT NULL,
        PRIMARY KEY (student, number))""",
    # The variants exported to an LMS, in the order drawn. forms: JSON {step: [the kinds of its boxes]}.
    """CREATE TABLE pool (
        code TEXT PRIMARY KEY, number INTEGER NOT NULL REFERENCES slots, problem TEXT NOT NULL REFERENCES problems,
        given TEXT NOT NULL, orders TEXT NOT NULL, forms TEXT NOT NULL)""",
    # Every attempt at a Moodle quiz, with times as Moodle states them. responses: JSON [[code, Moodle's cell], …].
    """CREATE TABLE attempts (
        id INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students, started TEXT, completed TEXT,
        is_finished INTEGER NOT NULL, responses TEXT NOT NULL)""",
    # The variants of the attempt that counts. On a student's sheet they take the place of those in `issued`.
    "CREATE TABLE dealt (student TEXT NOT NULL REFERENCES students, code TEXT NOT NULL REFERENCES pool)",
    # answers: JSON {label: [text, doubt]}. sent: as the source states it. received: UTC.
    """CREATE TABLE submissions (
        id INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students, source TEXT NOT NULL,
        sent TEXT, received TEXT NOT NULL, answers TEXT NOT NULL)""",
    "CREATE INDEX submissions_by_student ON submissions (student)",
    # What the latest import of each source had to say, with the rows that it could not give to any student.
    """CREATE TABLE notices (
        source TEXT NOT NULL, student TEXT NOT NULL, text TEXT NOT NULL, needs_decision INTEGER NOT NULL)""",
    # The latest decision of a kind about a student and label counts. value: JSON; null withdraws it.
    """CREATE TABLE decisions (
        id INTEGER PRIMARY KEY, made TEXT NOT NULL, kind TEXT NOT NULL, student TEXT NOT NULL REFERENCES students,
        label TEXT NOT NULL, value TEXT NOT NULL, reason TEXT NOT NULL)""",
    # Applied in order to the problem as issued. kind: source, formula, tolerance or dropped.
    """CREATE TABLE corrections (
        id INTEGER PRIMARY KEY, made TEXT NOT NULL, problem TEXT NOT NULL REFERENCES problems, step TEXT NOT NULL,
        kind TEXT NOT NULL, value TEXT NOT NULL, reason TEXT NOT NULL)""",
    # Each student's way into `serve`: the token of the private address, and the short code that can be typed.
    """CREATE TABLE links (
        student TEXT PRIMARY KEY REFERENCES students, token TEXT NOT NULL UNIQUE, code TEXT NOT NULL UNIQUE)""",
    # What a student has typed in the browser and not handed in. answers: JSON {label: text}.
    "CREATE TABLE drafts (student TEXT PRIMARY KEY REFERENCES students, saved TEXT NOT NULL, answers TEXT NOT NULL)",
)
_APPEND_ONLY = ("problems", "issued", "pool", "attempts", "submissions", "decisions", "corrections")

STATEMENTS = (
    *_TABLES,
    *(
        f"CREATE TRIGGER {table}_{change.lower()} BEFORE {change} ON {table} "
        f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
        for table in _APPEND_ONLY
        for change in ("UPDATE", "DELETE")
    ),
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT_VERSION}",
)
