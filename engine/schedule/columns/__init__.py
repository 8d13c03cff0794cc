"""Step 3: which field each header names, and in what unit. Finding the table tries this on its candidates."""
