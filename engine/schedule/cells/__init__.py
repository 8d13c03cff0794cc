"""Step 4: the cells of each column, typed under its field."""
