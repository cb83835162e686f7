"""What is said to the platform and heard from it. Importing any of this takes a while."""
