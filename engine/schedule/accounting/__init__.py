"""Step 5: every number that no field read is known to be harmless, or is put to the user."""
