"""The built-in bearing tables."""
