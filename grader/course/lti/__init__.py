"""What course.sqlite remembers of the Moodle or Canvas course that it is linked to."""
