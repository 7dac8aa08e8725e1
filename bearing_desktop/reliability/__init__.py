"""Weibull fit, diagnosis, the life that governs, and the schedule."""
