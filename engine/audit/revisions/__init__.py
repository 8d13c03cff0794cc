"""What changed from one revision of a schedule to another."""
