"""Mailing the students through the lecturer's own account."""
