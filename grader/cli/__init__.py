"""The `sbornik` command. Each command imports its work when it runs, so that the others start quickly."""
