"""Step 1: a file of any kind, opened as sheets of cells."""
