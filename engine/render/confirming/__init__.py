"""The sheet on which an engineer confirms cells and clauses."""
