"""The calculation report: its pictures and its PDF, which need Qt to draw."""
