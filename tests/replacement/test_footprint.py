"""The rules of a fit, on mountings that are made up so that one thing decides each case."""

import pytest

from configurator.replacement.fit.footprint import mounting_fit, slot_share
from configurator.replacement.fit.mounting import Mounting

M10, M12, M14 = (size / 25.4 for size in (10, 12, 14))
BASE = {"bolts": 2, "bolt_size": 3 / 8, "centre_height": 2, "spacing_min": 4, "spacing_max": 5}


def base(seat=None, lost=(), unproven=(), slot_reach=None, hole=None, bolt_or_hole=None, **changes):
    figures = {name: value for name, value in (BASE | changes).items() if value is not None}
    evidence = dict.fromkeys(unproven, "in use")
    return Mounting(figures, seat, frozenset(lost), evidence, slot_reach, hole, False, bolt_or_hole)


def fit(old, new):
    return mounting_fit("pillow-block", old, new)


def test_equal_published_figures_are_proven():
    assert fit(base(), base()).proven


def test_a_metric_bolt_for_an_inch_one_is_likely_but_never_proven():
    for pair in [(base(bolt_size=M10), base()), (base(), base(bolt_size=M10))]:
        assert (fit(*pair).likely, fit(*pair).proven) == (True, False)


def test_a_tapped_base_needs_the_very_thread():
    metric, inch = base("tapped-base", bolt_size=M10), base("tapped-base")
    assert fit(metric, inch).differing == fit(inch, metric).differing == ("bolt_size",)
    assert fit(metric, metric).proven


@pytest.mark.parametrize(
    ("bolt", "bound", "passes"),
    [
        (M14, {"bolt_or_hole": 7 / 16}, False),
        (1 / 2, {"bolt_or_hole": 7 / 16}, False),
        (7 / 16, {"bolt_or_hole": 7 / 16}, True),
        (M12, {"bolt_or_hole": 1 / 2}, True),
        (1 / 2, {"hole": 1 / 2}, False),
        (M12, {"hole": 1 / 2}, True),
    ],
)
def test_a_hole_or_a_figure_that_may_be_one_bounds_the_bolt(bolt, bound, passes):
    known, bounded = base(bolt_size=bolt), base(bolt_size=None, **bound)
    for found in (fit(known, bounded), fit(bounded, known)):
        assert (found.likely, found.proven) == (passes, False)


@pytest.mark.parametrize(
    ("least", "most", "share"), [(3, 6, 1), (4, 4.2, 0.2), (4.5, 7, 0.5), (6, 7, 0), (4.5, 4.5, 0)]
)
def test_the_share_of_the_old_slots(least, most, share):
    assert slot_share(base(), base(spacing_min=least, spacing_max=most)) == pytest.approx(share)
