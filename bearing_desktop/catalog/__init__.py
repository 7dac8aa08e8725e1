"""Designations, search, and the selection of alternatives."""
