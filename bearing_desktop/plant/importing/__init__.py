"""Bringing a table into a plant, as one change."""
