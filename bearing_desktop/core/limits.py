"""The largest load and speed. A shaft's results must be valid inputs to a rating, so both use these."""

MAX_LOAD_KN = 1e7
MAX_SPEED_RPM = 1e6
