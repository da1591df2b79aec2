"""The rules of a fit, on mountings that are made up so that one thing decides each case."""

from dataclasses import replace

import pytest

from configurator.frozen_dict import FrozenDict
from configurator.replacement.fit.footprint import agree, mounting_fit, slot_share, surely_passes
from configurator.replacement.fit.mounting import Mounting

M10, M12, M14 = (size / 25.4 for size in (10, 12, 14))
BASE = {"bolts": 2, "bolt_size": 3 / 8, "centre_height": 2, "spacing_min": 4, "spacing_max": 5}


@pytest.fixture(autouse=True)
def _nothing_cached():
    mounting_fit.cache_clear()


def base(seat=None, lost=(), unproven=(), slot_reach=None, hole=None, bolt_or_hole=None, **changes):
    figures = {name: value for name, value in (BASE | changes).items() if value is not None}
    evidence = FrozenDict(dict.fromkeys(unproven, "in use"))
    return Mounting(
        FrozenDict(figures), seat, frozenset(lost), evidence, slot_reach, hole, False, bolt_or_hole
    )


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


def flange(**figures):
    return Mounting(
        FrozenDict({"bolts": 4, "bolt_size": 0.5} | figures),
        None,
        frozenset(),
        FrozenDict({}),
        None,
    )


@pytest.mark.parametrize(
    ("name", "within", "beyond"),
    [
        ("centre_height", 0.005, 0.006),
        ("bolt_size", 0.001, 0.002),
        ("bolt_square", 0.02, 0.022),
        ("cross_spacing", 1 / 32, 0.033),
        ("bolts", 0, 1),
    ],
)
def test_how_far_two_catalogs_may_round(name, within, beyond):
    for way in (1, -1):
        assert agree(name, 2, 2 + way * within)
        assert not agree(name, 2, 2 + way * beyond)


@pytest.mark.parametrize(
    ("least", "most", "usable"),
    [
        (4.5, 6, (4.5, 5)),
        (3, 4.2, (4, 4.2)),
        (5, 6, (5, 5)),
        (5.004, 6, (5, 5)),
        (5.1, 6, None),
        (3, 3.9, None),
    ],
)
def test_slots_agree_where_both_reach(least, most, usable):
    found = fit(base(), base(spacing_min=least, spacing_max=most))
    assert (found.usable_spacing, found.proven) == (usable, usable is not None)
    assert found.differing == (() if usable else ("spacing_min", "spacing_max"))


def test_holes_that_only_inferred_slots_reach_are_not_proven():
    nominal = {"spacing_min": 5.2, "spacing_max": 5.2}
    reached = fit(base(), base(slot_reach=(4.9, 5.5), **nominal))
    assert (reached.likely, reached.proven, reached.usable_spacing) == (True, False, (4.9, 5))
    assert not fit(base(), base(slot_reach=(5.1, 5.3), **nominal)).likely


@pytest.mark.parametrize(
    ("change", "likely"),
    [
        ({"bolt_size": None}, True),
        ({"unproven": ["centre_height"]}, True),
        ({"bolt_size": None, "lost": ["bolt_size"]}, False),
        ({"lost": ["seat"]}, False),
        ({"centre_height": None}, False),
        ({"spacing_min": None, "spacing_max": None}, False),
        ({"bolts": None}, False),
        ({"bolts": 4}, False),
        ({"seat": "tapped-base"}, False),
        ({"bolt_size": 1 / 2}, False),
    ],
)
def test_a_gap_on_either_side_is_never_proven(change, likely):
    for found in (fit(base(), base(**change)), fit(base(**change), base())):
        assert (found.likely, found.proven) == (likely, False)


def test_slots_of_uncertain_length_are_never_proven():
    uncertain = replace(base(), has_uncertain_slots=True)
    assert not fit(uncertain, base()).proven
    assert not fit(base(), uncertain).proven


def test_four_bolts_need_the_distance_between_their_rows():
    assert fit(base(bolts=4), base(bolts=4)).unknown == ("cross_spacing",)
    assert fit(base(bolts=3), base(bolts=3)).unknown == ("cross_spacing",)
    assert fit(base(bolts=4, cross_spacing=2), base(bolts=4, cross_spacing=2)).proven
    assert fit(base(bolts=4, cross_spacing=2), base()).unknown == ()


def test_only_a_lower_unit_with_no_other_difference_gets_a_shim():
    assert fit(base(), base(centre_height=1.75)).shim == 0.25
    assert fit(base(), base(centre_height=2.25)).shim is None
    assert fit(base(), base(centre_height=1.75, bolt_size=0.5)).shim is None


@pytest.mark.parametrize(
    ("old", "new", "hole", "passes"),
    [
        (M14, 1 / 2, None, False),
        (M14, 1 / 2, 17 / 25.4, True),
        (M14, 1 / 2, M14, False),
        (M14, 5 / 8, 1, False),
        (3 / 8, 7 / 16, 1, False),
        (M10, M12, 1, False),
    ],
)
def test_metric_and_inch_bolts_in_one_hole(old, new, hole, passes):
    assert fit(base(bolt_size=old), base(bolt_size=new, hole=hole)).likely == passes
    assert fit(base(bolt_size=old, hole=hole), base(bolt_size=new)).likely == passes


def test_a_flange_is_judged_by_its_square_or_else_its_circle():
    square, circle = flange(bolt_square=4, bolt_circle=5.66), flange(bolt_circle=5.66)
    assert mounting_fit("flange", square, flange(bolt_square=4, bolt_circle=5.7)).proven
    assert mounting_fit("flange", square, circle).proven
    assert mounting_fit("flange", circle, square).proven
    assert not mounting_fit("flange", square, flange(bolt_square=4.1, bolt_circle=5.66)).likely
    assert not mounting_fit("flange", square, flange(bolt_circle=5.7)).likely


def test_a_pilot_on_one_side_differs_unless_the_kind_has_one():
    plain, piloted = flange(bolt_circle=5), flange(bolt_circle=5, pilot_diameter=4)
    for pair in [(plain, piloted), (piloted, plain)]:
        assert mounting_fit("flange", *pair).differing == ("pilot_diameter",)
        found = mounting_fit("piloted-flange", *pair)
        assert (found.likely, found.proven) == (True, False)


@pytest.mark.parametrize(
    ("seats", "likely", "proven"),
    [
        (("cylinder", "cylinder"), True, True),
        (("sphere", "sphere"), True, True),
        (("cylinder", None), True, False),
        (("sphere", None), False, False),
        (("sphere", "cylinder"), False, False),
    ],
)
def test_the_seat_of_a_cartridge(seats, likely, proven):
    one, other = (
        Mounting(FrozenDict({"outside_diameter": 4}), seat, frozenset(), FrozenDict({}), None)
        for seat in seats
    )
    for found in (mounting_fit("cartridge", one, other), mounting_fit("cartridge", other, one)):
        assert (found.likely, found.proven) == (likely, proven)


def test_a_take_up_in_its_frame_needs_its_base_and_a_hanger_is_never_proven():
    block = flange(slot_width=1, guide_spacing=5)
    framed = flange(slot_width=1, guide_spacing=5, travel_length=12)
    assert mounting_fit("take-up", block, block).proven
    assert not mounting_fit("take-up", framed, framed).likely
    assert not mounting_fit("hanger", block, block).likely


def test_the_differences_add_up_to_put_near_units_in_order():
    other = base(centre_height=2.25, spacing_min=5.5, spacing_max=6, seat="tapped-base")
    assert fit(base(), other).total_difference == fit(other, base()).total_difference == 0.25 + 0.5


def test_the_share_is_of_the_old_range_and_is_whole_where_that_is_one_spacing():
    wide, nominal = base(spacing_max=6), base(spacing_max=4)
    assert slot_share(wide, base()) == 0.5
    assert slot_share(nominal, wide) == slot_share(base(spacing_min=None), wide) == 1


def test_a_bolt_surely_passes_a_known_hole_or_a_millimetre_more_than_its_own():
    assert (surely_passes(M10, 3 / 8, None), surely_passes(M14, 1 / 2, None)) == (True, False)
    assert (surely_passes(M14, 1 / 2, 9 / 16), surely_passes(M14, 1 / 2, M14)) == (True, False)
