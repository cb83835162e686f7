"""Numbers with units: dimensions, rounding and printing."""
