"""The preview in which a table is checked before it is imported."""
