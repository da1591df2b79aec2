"""Metric and inch bolts, and whether one passes the hole that is meant for the other."""

from configurator.quantities import MM_PER_INCH, is_metric_bolt

# A clearance hole is at least a millimetre wider than its bolt.
_LEAST_CLEARANCE = 1 / MM_PER_INCH
# A bolt that is smaller than this against the hole's own would let the housing shift.
_MOST_SLACK = 1 / 16


def pass_same_hole(old: float, new: float, hole: float | None) -> bool:
    """Whether one bolt is metric and the other inch, and both serve in a hole that suits either.

    >>> pass_same_hole(10 / 25.4, 3 / 8, None), pass_same_hole(14 / 25.4, 1 / 2, None)
    (True, False)
    >>> pass_same_hole(14 / 25.4, 1 / 2, 17 / 25.4)
    True
    """
    if is_metric_bolt(old) == is_metric_bolt(new):
        return False
    if hole is None:
        return abs(old - new) < _LEAST_CLEARANCE
    return max(old, new) < hole and abs(old - new) <= _MOST_SLACK


def surely_passes(bolt: float, own_bolt: float, hole: float | None) -> bool:
    """Whether a bolt passes the hole of a housing that is made for `own_bolt`."""
    return bolt < (own_bolt + _LEAST_CLEARANCE if hole is None else hole)
