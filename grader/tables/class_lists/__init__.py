"""Finding the students in whatever a dean's office, Moodle or Canvas calls a class list."""
