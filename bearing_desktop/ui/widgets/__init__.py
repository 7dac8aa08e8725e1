"""Widgets that every page builds on."""
