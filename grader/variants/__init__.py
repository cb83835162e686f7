"""Solving a problem's chain, and drawing fair, distinct, reproducible variants of it."""
