"""Unit conversions. The core works in kN, mm, r/min, °C, mm²/s and hours."""

GRAVITY_M_S2 = 9.81
DAYS_PER_YEAR = 365.25
MM_PER_INCH = 25.4

# kgf and lbf are defined by standard gravity, not by the rounded figure used for weights.
KN_PER_FORCE_UNIT = {"kN": 1.0, "N": 1e-3, "kgf": 9.80665e-3, "lbf": 4.4482216152605e-3}
