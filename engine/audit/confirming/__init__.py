"""What an engineer should hold against the standard, for the verdicts on one schedule."""
