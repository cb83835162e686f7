"""From scanned pages to answers in the ledger, and the lecturer's word on what a machine may not decide."""
