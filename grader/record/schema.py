"""The tables of the record, as each format made or changed them. A released format's statements never change."""

APPLICATION_ID = 0x53424F52  # "SBOR"

_FORMAT_1 = (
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
    # Quiz variants in place of those in `issued`, until the ledger has an attempt with others.
    "CREATE TABLE dealt (student TEXT NOT NULL REFERENCES students, code TEXT NOT NULL REFERENCES pool)",
    # answers: JSON {label: [text, doubt]}. sent: as the source states it. received: UTC.
    """CREATE TABLE submissions (
        id INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students, source TEXT NOT NULL,
        sent TEXT, received TEXT NOT NULL, answers TEXT NOT NULL)""",
    "CREATE INDEX submissions_by_student ON submissions (student)",
    # What each import had to say, with the rows that it could not give to any student.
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
_FORMAT_2 = (
    # digest: of the rows; empty for what format 1 had from one source. unplaced: JSON [[author, answers, times], …].
    # supersedes: JSON ids of the earlier editions of the file.
    """CREATE TABLE imports (
        id INTEGER PRIMARY KEY, source TEXT NOT NULL, received TEXT NOT NULL, digest TEXT NOT NULL,
        unplaced TEXT NOT NULL, supersedes TEXT NOT NULL)""",
    # An import keeps all its rows, new or not. The columns are the fields of ledger.events.Entry.
    "ALTER TABLE submissions ADD route TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE submissions ADD import_id INTEGER REFERENCES imports",
    "ALTER TABLE submissions ADD or_sent TEXT",
    "ALTER TABLE submissions ADD signed TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE submissions ADD is_stranger INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE submissions ADD variants TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE submissions ADD is_finished INTEGER NOT NULL DEFAULT 1",
    "ALTER TABLE submissions ADD settled_place INTEGER",
    # The rows of earlier editions that an import no longer had. seen: the last submission before it.
    """CREATE TABLE departures (
        import_id INTEGER NOT NULL REFERENCES imports, submission INTEGER NOT NULL REFERENCES submissions,
        seen INTEGER NOT NULL, is_explained INTEGER NOT NULL)""",
    "CREATE INDEX departures_by_submission ON departures (submission)",
    "CREATE INDEX decisions_by_student ON decisions (student)",
    # message: JSON, the text's template and values; null where there is only the English.
    "ALTER TABLE notices ADD import_id INTEGER REFERENCES imports",
    "ALTER TABLE notices ADD message TEXT",
    # Decisions that are not about one student. The latest of a kind and subject counts; null withdraws it.
    """CREATE TABLE rulings (
        id INTEGER PRIMARY KEY, made TEXT NOT NULL, kind TEXT NOT NULL, subject TEXT NOT NULL, value TEXT NOT NULL)""",
    # The draft's answers as they were when the student could last hand in.
    "ALTER TABLE drafts ADD timely TEXT NOT NULL DEFAULT '{}'",
    "CREATE TABLE former_ids (id TEXT PRIMARY KEY, student TEXT NOT NULL REFERENCES students)",
    # The variants that a class shares. Its students then have nothing in `issued`.
    "CREATE TABLE shared_rows (letter TEXT PRIMARY KEY, code TEXT NOT NULL UNIQUE)",
    """CREATE TABLE shared_issued (
        letter TEXT NOT NULL REFERENCES shared_rows, number INTEGER NOT NULL REFERENCES slots,
        problem TEXT NOT NULL REFERENCES problems, given TEXT NOT NULL, orders TEXT NOT NULL,
        PRIMARY KEY (letter, number))""",
)
_FORMAT_3 = (
    # Where the boxes are on each sheet that was ever printed for scanning. layout: JSON of scanning.layout.Layout.
    "CREATE TABLE layouts (id TEXT PRIMARY KEY, layout TEXT NOT NULL)",
    # Pictures are named files in the folder `scans`. fault: JSON of a message. sheet: its variant code.
    # boxes: JSON [[label, kind, unit, crop, text, runners-up, doubt], …]. expected: JSON, the sheet's pages with boxes.
    # replaces: the page that this one is, as placed by hand. A page's submissions have the source ": scan <id>".
    """CREATE TABLE scan_pages (
        id INTEGER PRIMARY KEY, import_id INTEGER NOT NULL REFERENCES imports, file TEXT NOT NULL,
        number INTEGER NOT NULL, status TEXT NOT NULL, digest TEXT NOT NULL, fault TEXT NOT NULL,
        picture TEXT NOT NULL, thumbnail TEXT NOT NULL, sheet TEXT NOT NULL, page INTEGER NOT NULL,
        boxes TEXT NOT NULL, expected TEXT NOT NULL, replaces INTEGER REFERENCES scan_pages)""",
    "CREATE INDEX submissions_by_source ON submissions (source)",
)
_FORMAT_4 = (
    # The pictures of a problem as issued, then of its corrections. The latest of a name counts.
    """CREATE TABLE pictures (
        id INTEGER PRIMARY KEY, problem TEXT NOT NULL REFERENCES problems, name TEXT NOT NULL,
        content BLOB NOT NULL)""",
)
_FORMAT_5 = (
    # Students' photos, as JPEG. Submissions and drafts name them under the labels of ledger.attachments.
    # Also new: an override's `handwork`, a layout's `rooms`, and a scanned page's boxes of the kind `room`.
    """CREATE TABLE photos (
        student TEXT NOT NULL REFERENCES students, name TEXT NOT NULL, thumbnail BLOB NOT NULL,
        picture BLOB NOT NULL, PRIMARY KEY (student, name))""",
)
_FORMAT_6 = (
    # The picture of what is written outside the boxes, if anything is. Also new: a layout's `name_line`.
    "ALTER TABLE scan_pages ADD COLUMN loose_writing TEXT NOT NULL DEFAULT ''",
)
_FORMAT_7 = (
    # Scanned in black and white. Also new: decisions of the kind `looked-over`, and an assignment's `look_over`.
    "ALTER TABLE scan_pages ADD COLUMN is_bilevel INTEGER NOT NULL DEFAULT 0",
)
FORMATS = (_FORMAT_1, _FORMAT_2, _FORMAT_3, _FORMAT_4, _FORMAT_5, _FORMAT_6, _FORMAT_7)
FORMAT_VERSION = len(FORMATS)

# Only `student` may change in these, when a faculty number is corrected.
APPEND_ONLY = (
    *("problems", "issued", "pool", "attempts", "submissions", "decisions", "corrections"),
    *("imports", "departures", "rulings", "shared_rows", "shared_issued", "layouts", "scan_pages", "pictures"),
)
