"""Marking typed answers. Pure: it knows nothing of files, wording or the command line."""
