"""What engineers who hold the standard said of its cells and clauses."""
