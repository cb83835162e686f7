"""The site of a whole course. Each run's own pages are mounted in it."""
