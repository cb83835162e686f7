"""A ready quiz as a Moodle backup (.mbz), in the format of Moodle 4.1, which later versions restore."""
