"""Circuits and plots, drawn from a problem's description with one variant's values."""
