"""Writing a course's own problems in the browser."""
