"""The run's one SQLite file: what was issued, what was handed in, and what the lecturer decided."""
