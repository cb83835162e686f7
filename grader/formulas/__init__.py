"""Formulas as trees: parsed, limited, and evaluated by NumPy on many values at once."""
