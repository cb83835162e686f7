"""Simulated handwriting and scans, for the demo, the benchmark and the tests."""
