"""The life of several bearings that stop a machine when any one of them fails."""

from collections.abc import Iterable

from configurator.catalog.vocabulary import Element

# The slopes of the Weibull distribution of bearing lives, after Lundberg and Palmgren.
_BALL_SLOPE, _ROLLER_SLOPE = 10 / 9, 9 / 8


def system_life(lives: Iterable[float], element: Element | None) -> float:
    """The life at which all the bearings still run, at the reliability of their own lives.

    L = (L1^-e + L2^-e + ...)^(-1/e), with e = 10/9 for balls and 9/8 for rollers. An unknown
    element gets the slope for balls, which gives the shorter life. The example is from NTN's
    catalog 2203/E, which prints 1,600 h:

    >>> round(system_life([1900, 7550], "roller"))
    1602
    """
    slope = _ROLLER_SLOPE if element == "roller" else _BALL_SLOPE
    return float(sum(life**-slope for life in lives) ** (-1 / slope))
