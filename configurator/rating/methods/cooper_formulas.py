"""The formulas of the Cooper catalog, which selects a bearing by C >= P x f_L x f_n.

The catalog has no worked example, so the doctests are cases that a calculator can confirm.
"""

import math

from configurator.quantities import FLOAT_NOISE, fahrenheit

# The factors are 1 at this life and this speed, which together make one million revolutions.
_BASE_HOURS, _BASE_RPM = 500, 100 / 3

# The share of the ratings that is left up to each temperature in °C.
HOT_RATING = {150: 1.0, 170: 0.95, 200: 0.85, 250: 0.75, 300: 0.60}


def speed_factor(rpm: float, exponent: float) -> float:
    """f_n = (rpm / 33.33)^(1 / p), where 1 / p is 0.3 (Bearing Selection).

    Below 5 rpm, the catalog selects on the static rating instead.

    >>> round(speed_factor(1000, exponent=10 / 3), 2)
    2.77
    """
    return math.pow(rpm / _BASE_RPM, 1 / exponent)


def life_factor(rating: float, load: float, f_n: float) -> float:
    """The highest life factor that a rating allows: f_L = C / (P x f_n) (Bearing Selection).

    C and P are in one unit of force. The catalog wants f_L x f_n to be at least 1, so P may not
    exceed C.

    >>> life_factor(rating=240, load=20, f_n=3)
    4.0
    """
    return rating / (load * f_n)


def life_hours(f_l: float, exponent: float) -> float:
    """L10 in hours = 500 x f_L^p: the catalog's f_L = (hours / 500)^0.3, solved for the hours.

    A life of 50,000 h has f_L = 100^0.3 = 3.98:

    >>> round(life_hours(3.98, exponent=10 / 3), -3)
    50000.0
    """
    return _BASE_HOURS * math.pow(f_l, exponent)


def temperature_column(degrees_f: float) -> int | None:
    """The column of `HOT_RATING` for a temperature in °F, or None above the last one.

    Source: Special Considerations, Temperature. Between two columns the hotter one is taken, as
    that is the cautious one. The catalog takes 15 % off at 200 °C, so that holds at 180 °C too:

    >>> HOT_RATING[temperature_column(fahrenheit(180))]
    0.85
    """
    for celsius in HOT_RATING:
        if degrees_f <= fahrenheit(celsius) + FLOAT_NOISE:
            return celsius
    return None
