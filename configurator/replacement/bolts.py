"""Metric and inch bolts, and whether one passes the hole that is meant for the other."""

from configurator.quantities import MM_PER_INCH, format_quantity

# A clearance hole is at least a millimetre wider than its bolt.
_LEAST_CLEARANCE = 1 / MM_PER_INCH
# A bolt that is smaller than this against the hole's own would let the housing shift.
_MOST_SLACK = 1 / 16


def is_metric_bolt(size: float) -> bool:
    """Whether a diameter in inches is a whole number of millimetres, and no inch size."""
    millimetres, sixteenths = size * MM_PER_INCH, size * 16
    is_whole = abs(millimetres - round(millimetres)) < 0.01
    return is_whole and abs(sixteenths - round(sixteenths)) > 0.01


def bolt_name(size: float) -> str:
    """A bolt as it is bought, whichever units the reader works in.

    >>> bolt_name(10 / 25.4), bolt_name(0.375)
    ('M10', '3/8 in')
    """
    return f"M{round(size * MM_PER_INCH)}" if is_metric_bolt(size) else format_quantity(size, "in")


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
