"""The tables of LTI 1.3. A released format's statements never change."""

LTI_TABLES = (
    # At most one row: the tool's RSA key, in PEM.
    "CREATE TABLE lti_key (private TEXT NOT NULL)",
    # At most one row. address: where people open the platform. context: its linked course, or nothing yet.
    # members_url, columns_url, scopes: the services that launches have announced; scopes are parted by spaces.
    """CREATE TABLE lti_platform (
        address TEXT NOT NULL, issuer TEXT NOT NULL, client TEXT NOT NULL, deployment TEXT NOT NULL,
        login_url TEXT NOT NULL, token_url TEXT NOT NULL, keys_url TEXT NOT NULL, context TEXT NOT NULL,
        title TEXT NOT NULL, members_url TEXT NOT NULL, columns_url TEXT NOT NULL, scopes TEXT NOT NULL)""",
    # The platform's students, as it last described them. is_parted: the lecturer undid a join, so none is guessed.
    """CREATE TABLE lti_users (
        id TEXT PRIMARY KEY, number TEXT NOT NULL, name TEXT NOT NULL, email TEXT NOT NULL,
        member INTEGER UNIQUE REFERENCES members, is_enrolled INTEGER NOT NULL, has_launched INTEGER NOT NULL,
        is_parted INTEGER NOT NULL)""",
    # Its gradebook's columns. run: a folder in output/. listed_run: the one that its list of columns last named.
    "CREATE TABLE lti_columns (url TEXT PRIMARY KEY, run TEXT NOT NULL, listed_run TEXT NOT NULL)",
    # held: a hash of the score that the platform has; nothing if it has none, '?' if that is not known.
    # The rest is about the last score that failed: its hash, how often, when to try again, and a Message in JSON.
    """CREATE TABLE lti_scores (
        column_url TEXT NOT NULL REFERENCES lti_columns ON DELETE CASCADE, user TEXT NOT NULL REFERENCES lti_users,
        held TEXT NOT NULL, failed TEXT, tries INTEGER, next_try TEXT, trouble TEXT, PRIMARY KEY (column_url, user))""",
)
