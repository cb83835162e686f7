# Said only at a terminal.
[]
