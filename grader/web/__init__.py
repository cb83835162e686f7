"""The pages of `sbornik serve`, for students and for the lecturer."""
