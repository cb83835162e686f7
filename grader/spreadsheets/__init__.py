"""The workbooks and CSV files that a run leaves for the lecturer."""
