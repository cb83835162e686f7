"""Class lists and answer tables in, spreadsheets out."""
