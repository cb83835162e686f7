"""The editor of a course's own problems."""
