"""Parts marked by hand: students' photos, and the lecturer's queue."""
