"""A position's history, field life, diagnosis and inspections; hour meters; the worst positions."""
