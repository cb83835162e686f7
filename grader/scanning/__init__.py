"""From pictures of filled worksheets to what is written in each box. Nothing here can reach a key."""
