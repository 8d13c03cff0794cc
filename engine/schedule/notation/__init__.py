"""How people write one cell: numbers, words and lines."""
