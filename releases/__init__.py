"""The library of each earlier release, by which a user's copy of it is known."""
