"""Step 2: the table of joints, found among titles, totals and other sheets."""
