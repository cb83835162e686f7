"""From what students type to the notation of the grammar, one kind of spelling at a time."""
