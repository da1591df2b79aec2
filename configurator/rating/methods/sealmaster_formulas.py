"""The load formulas of the Sealmaster engineering catalog, for balls and for tapered rollers.

The doctests follow the catalog's example 2: a radial load of 500 lbf with a thrust of 1,000 lbf.
"""

from itertools import pairwise
from typing import NamedTuple

from configurator.rating.formulas import combined_load

BALL_X = 0.56


class ThrustFactors(NamedTuple):
    """Thrust counts when Fa / Fr is over `e`, and is then multiplied by `y`."""

    e: float
    y: float


# Table 3, by relative axial load.
_BALL_THRUST_FACTORS = {
    24.92: ThrustFactors(0.19, 2.30),
    50.03: ThrustFactors(0.22, 1.99),
    99.91: ThrustFactors(0.26, 1.71),
    149.35: ThrustFactors(0.28, 1.55),
    200.10: ThrustFactors(0.30, 1.45),
    300.15: ThrustFactors(0.34, 1.31),
    500.25: ThrustFactors(0.38, 1.15),
    749.65: ThrustFactors(0.42, 1.04),
    999.05: ThrustFactors(0.44, 1.00),
}


def relative_axial_load(thrust: float, nd_squared: float) -> float:
    """The figure by which Table 3 is read: Fa / ND², with Fa in lbf and ND² from Table 4.

    The example's NP-39 has ND² = 3.969. The catalog drops the decimals and prints 251.

    >>> round(relative_axial_load(1000, 3.969), 2)
    251.95
    """
    return thrust / nd_squared


def ball_thrust_factors(relative_load: float) -> ThrustFactors:
    """The factors e and Y of Table 3, interpolated linearly between its rows.

    The table runs from a relative axial load of 24.92 to 999.05. Beyond that its end rows hold.

    >>> [round(factor, 2) for factor in ball_thrust_factors(251)]
    [0.32, 1.38]
    """
    for (low, below), (high, above) in pairwise(_BALL_THRUST_FACTORS.items()):
        if relative_load <= high:
            share = max(0.0, (relative_load - low) / (high - low))
            return ThrustFactors(
                e=below.e + share * (above.e - below.e), y=below.y + share * (above.y - below.y)
            )
    return _BALL_THRUST_FACTORS[max(_BALL_THRUST_FACTORS)]


def ball_equivalent_load(radial: float, thrust: float, y: float) -> float:
    """P = Fr while Fa / Fr is at most e, and P = 0.56 Fr + Y Fa above that (Table 3).

    The loads are in lbf, and Fr must be above zero. The table is rounded, so the two formulas
    cross near e and not exactly at it. The larger of the two is taken, so that more load never
    gives more life. That moves P by less than 1 %.

    >>> round(ball_equivalent_load(500, 1000, y=1.38))
    1660
    """
    return max(radial, combined_load(radial, thrust, x=BALL_X, y=y))


def internal_thrust_reaction(radial: float, k: float) -> float:
    """The thrust that a radial load causes in a row of tapered rollers: 0.6 Fr / K (page 182).

    The loads are in lbf, and K is from Table 6. The example's RPB-207-2 has K = 1.51.

    >>> round(internal_thrust_reaction(500, k=1.51))
    199
    """
    return 0.6 * radial / k


def row_load_under_light_thrust(radial: float, thrust: float, k: float) -> float:
    """The load on one row of tapered rollers: P = 0.5 Fr + 0.83 K Fa (page 182), in lbf.

    It holds while Fa is under the internal thrust reaction, and goes with the single-row rating.
    The catalog has no example. At the reaction, it meets the formula for heavy thrust:

    >>> round(row_load_under_light_thrust(500, 199, k=1.51), -1)
    500.0
    """
    return combined_load(radial, thrust, x=0.5, y=0.83 * k)


def row_load_under_heavy_thrust(radial: float, thrust: float, k: float) -> float:
    """The load on one row of tapered rollers: P = 0.4 Fr + K Fa (page 182), in lbf.

    It holds when Fa is over the internal thrust reaction, and goes with the single-row rating.

    >>> round(row_load_under_heavy_thrust(500, 1000, k=1.51))
    1710
    """
    return combined_load(radial, thrust, x=0.4, y=k)
