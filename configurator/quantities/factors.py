"""Conversion between the internal units and the metric ones."""

MM_PER_INCH = 25.4
NEWTONS_PER_LBF = 4.4482216152605
KG_PER_POUND = 0.45359237
WATTS_PER_HP = 745.69987158227

# A converted figure may miss the same figure in the internal unit by this much, so a comparison
# with a limit allows for it.
FLOAT_NOISE = 1e-6


def fahrenheit(celsius: float) -> float:
    return celsius * 9 / 5 + 32
