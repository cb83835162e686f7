"""Which answer counts. Every route only appends events, and `counting.ledger_of` alone decides."""
