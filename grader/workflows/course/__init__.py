"""What the lecturer does with a whole course."""
