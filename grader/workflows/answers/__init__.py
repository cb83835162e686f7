"""Answers on their way into the ledger, and the lecturer's decisions on which of them count."""
