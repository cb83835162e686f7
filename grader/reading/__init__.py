"""The reader of typed answers: text in, a value in SI or a reason out."""
