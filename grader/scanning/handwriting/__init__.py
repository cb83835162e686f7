"""Reading the ink of one box."""
