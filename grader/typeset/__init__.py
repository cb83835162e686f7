"""Mathematics for every medium, with MathML as the one intermediate form."""
