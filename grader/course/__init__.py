"""What spans the assignments of a semester: its settings, its students and their final grades."""
