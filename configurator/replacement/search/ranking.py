"""Put replacements in order, so that the first is the one to quote."""

from collections.abc import Iterable
from itertools import takewhile
from typing import NamedTuple

from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.replacement.fit.footprint import slot_share
from configurator.replacement.fit.grading import Graded
from configurator.replacement.fit.mounting import mounting_of
from configurator.replacement.losses import (
    duty_steps,
    has_other_element,
    is_split,
    loses_corrosion_resistance,
    loses_spring,
    rating_lost,
)
from configurator.replacement.original import Original
from configurator.replacement.report.match import availability_of, match_of
from configurator.replacement.results import Match
from configurator.replacement.search.variants import Contender, lock_distance
from configurator.variants import extras_of, preference_order

# A unit that reaches less of the old slots than one of these shares ranks a step lower. Within a
# step the shaft lock counts first, so a sliver more of the slots does not cost the user the lock.
_SLOT_STEPS = (0.8, 0.5)


class _Rank(NamedTuple):
    """The sort key of a match, with the most important item first. Less is better in each."""

    closeness: tuple[int, ...]
    bore_change: float
    is_near: bool
    is_unlike_fit: tuple[bool, ...]
    standing: tuple[int, ...]
    loses_spring: bool
    is_unlike: tuple[bool, ...]
    differs_in_split: bool
    slot_steps_missed: int
    fits_with_other_lock: bool
    is_of_other_material: bool
    is_not_paired: bool
    is_unheard_of: bool
    distance: tuple[float, ...]
    is_another_code: bool
    has_other_rollers: bool
    is_special: bool
    tenths_of_slot_missed: int
    duty_distance: float
    is_weaker: bool
    lock_distance: float
    is_not_seen_on_sale: bool
    is_of_same_line: bool
    is_not_listed: bool
    line_order: int
    order_in_line: list[int]


def ranked(old: Original, contenders: Iterable[Contender], duty: Duty | None) -> list[Contender]:
    ordered = sorted(contenders, key=lambda each: _rank_of(old, each, duty))
    ordered = _with_like_first(old, ordered)
    return _with_resistant_first(old, ordered) if old["corrosion_resistant"] == "yes" else ordered


def to_matches(
    contenders: Iterable[Contender], duty: Duty | None, old_hours: float | None = None
) -> tuple[Match, ...]:
    """`old_hours` is the old unit's life under the duty."""
    return tuple(
        match_of(each.old, each.graded, duty, old_hours, each.life, each.closeness)
        for each in contenders
    )


def _with_resistant_first(old: Original, ordered: list[Contender]) -> list[Contender]:
    """A plain unit rusts however well it fits, so a resistant one leads unless it does not fit."""

    def may_lead(graded: Graded) -> bool:
        fit = graded.mounting
        is_alike = not graded.has_other_type and not has_other_element(old, graded.unit)
        return graded.resists_corrosion and is_alike and (not fit.differing or bool(fit.shim))

    lead = min(
        (each for each in ordered if may_lead(each.graded)),
        key=lambda each: (each.graded.standing[0], _is_special(old, each.graded.unit)),
        default=None,
    )
    return sorted(ordered, key=lambda each: each is not lead)


def _with_like_first(old: Original, ordered: list[Contender]) -> list[Contender]:
    """A ball unit leads for a ball unit even if it is only near, and a roller for a roller.

    That does not hold for one with another seat, bolt count or type, which no fitting would mend.
    Any more of them that need only a shim also come before the first unit of the other sort.
    """
    alike = [each for each in ordered if _is_workable_and_alike(old, each.graded)]
    if not alike:
        return ordered
    lead, others = alike[0], [each for each in ordered if each is not alike[0]]
    before = list(takewhile(lambda each: not has_other_element(old, each.graded.unit), others))
    after = others[len(before) :]
    shimmed = {each.graded.unit for each in alike if each.graded.mounting.shim}
    return [lead, *before, *sorted(after, key=lambda each: each.graded.unit not in shimmed)]


def _is_workable_and_alike(old: Original, graded: Graded) -> bool:
    if not graded.compared or graded.has_other_type or has_other_element(old, graded.unit):
        return False
    return {"seat", "bolts"}.isdisjoint(graded.mounting.differing)


def _is_special(old: Original, unit: Configuration) -> bool:
    """Whether the unit resists corrosion for no need, or only by an option in its code."""
    if unit["corrosion_resistant"] != "yes":
        return False
    return old["corrosion_resistant"] != "yes" or bool(extras_of(unit))


def _rank_of(old: Original, contender: Contender, duty: Duty | None) -> _Rank:
    graded, unit = contender.graded, contender.graded.unit
    old_bore, new_bore = old.number("shaft"), unit.number("shaft")
    bore_change = float("inf") if old_bore is None or new_bore is None else abs(new_bore - old_bore)
    is_unlike = has_other_element(old, unit), loses_corrosion_resistance(old, graded)
    is_near, steps = graded.grade == "near", duty_steps(old, unit)
    share = 1.0 if is_near else slot_share(old.mounting, mounting_of(unit))
    material = old.material or old["housing_material"]
    is_not_seen_on_sale = availability_of(unit) == "derived"
    return _Rank(
        closeness=contender.closeness.order if contender.closeness else (),
        bore_change=bore_change,
        is_near=is_near,
        is_unlike_fit=() if is_near else is_unlike,
        standing=graded.standing,
        loses_spring=loses_spring(old, unit),
        is_unlike=is_unlike,
        differs_in_split=is_split(old) != is_split(unit),
        slot_steps_missed=sum(share < step for step in _SLOT_STEPS),
        fits_with_other_lock=not is_near and old["lock"] not in (None, unit["lock"]),
        is_of_other_material=old["corrosion_resistant"] == "yes"
        and material not in (None, graded.material or unit["housing_material"]),
        is_not_paired=not graded.is_paired,
        is_unheard_of=unit.catalog.is_reference and is_not_seen_on_sale,
        distance=graded.distance,
        is_another_code=old.unit is None or unit.code != old.unit.code,
        has_other_rollers=len({old["roller_type"], unit["roller_type"]} - {None}) > 1,
        is_special=_is_special(old, unit),
        tenths_of_slot_missed=round(10 * (1 - share)),
        # A heavier class is a smaller change than a lighter one.
        duty_distance=steps if steps >= 0 else abs(steps) + 0.5,
        is_weaker=bool(rating_lost(old, graded, duty.fit if duty else "slip")),
        lock_distance=lock_distance(old["lock"], unit),
        is_not_seen_on_sale=is_not_seen_on_sale,
        is_of_same_line=old.unit is not None and unit.catalog is old.unit.catalog,
        is_not_listed=unit["listed"] != "yes",
        line_order=unit.catalog.spec.order,
        order_in_line=preference_order(unit),
    )
