"""Choose the units to keep, each with the stocked units that it replaces.

Fit is not transitive, so a group is never a chain: its kept unit itself replaces every other
member. The unit that replaces the most live items is taken first, and no unit is in two groups.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from itertools import chain, islice
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.lists.stock.holdings import Holding
from configurator.lists.stock.results import KeptApart, ReplacedUnit, StockGroup
from configurator.lists.stock.stand_ins import OptionMarks, StandIn, fit_of, options_of, to_check
from configurator.lists.stock.totals import money_text, saving_of, total_of
from configurator.replacement.fit.footprint import mounting_fit
from configurator.replacement.fit.mounting import Mounting, mounting_of
from configurator.results import Finding

_MOST_TRIED_WITH_OTHER_OPTIONS = 5
_MOST_UNITS_EXPLAINED = 2
_MUCH_DEARER = 1.25


class Family:
    """The stocked units of one bore and one kind of housing.

    Grading every pair would take too long in a large family. So a unit is graded only against
    those with a housing that fits and with the same options, as no other can replace it.
    """

    def __init__(self, units: Mapping[Holding, Configuration]) -> None:
        self.units = units
        kind = next(iter(units.values()))["kind"]
        mountings: list[Mounting] = []
        self._place: dict[Holding, tuple[int, OptionMarks]] = {}
        self._by_housing: dict[int, dict[OptionMarks, list[Holding]]] = {}
        for holding, unit in units.items():
            if (mounting := mounting_of(unit)) not in mountings:
                mountings.append(mounting)
            housing, options = self._place[holding] = mountings.index(mounting), options_of(unit)
            self._by_housing.setdefault(housing, {}).setdefault(options, []).append(holding)
        # For each housing, those that fit in its place. One with too few known dimensions to show
        # a fit is still its own match, as two inserts may share it.
        self._fitting = [
            [
                number
                for number, new in enumerate(mountings)
                if new is old or mounting_fit(kind, old, new).likely
            ]
            for old in mountings
        ]

    def fits_for(self, old: Holding) -> dict[Holding, StandIn]:
        """The units with the same options that mount in the old one's place."""
        housing, options = self._place[old]
        others = (self._by_housing[each].get(options, ()) for each in self._fitting[housing])
        return self._graded(old, chain.from_iterable(others))

    def some_with_other_options(
        self, old: Holding, without: Set[Holding]
    ) -> dict[Holding, StandIn]:
        """A few units that mount in its place but differ in an option, to tell the user of one."""
        housing, options = self._place[old]
        others = (
            new
            for each in self._fitting[housing]
            for other_options, holdings in self._by_housing[each].items()
            if other_options != options
            for new in holdings
            if new not in without
        )
        return self._graded(old, islice(others, _MOST_TRIED_WITH_OTHER_OPTIONS))

    def _graded(self, old: Holding, others: Iterable[Holding]) -> dict[Holding, StandIn]:
        fits = {new: fit_of(self.units[old], self.units[new]) for new in others if new is not old}
        return {new: fit for new, fit in fits.items() if fit is not None}


def families_of(holdings: Iterable[Holding]) -> Iterator[Family]:
    """A unit that is alone in its bore and kind of housing is in no family."""
    families: dict[object, dict[Holding, Configuration]] = {}
    for holding in holdings:
        # Equal sizes do not prove that an insert seats in another maker's bare housing.
        if (unit := holding.known_unit) is not None and unit["bare_housing"] != "yes":
            families.setdefault((unit["shaft"], unit["kind"]), {})[holding] = unit
    return (Family(units) for units in families.values() if len(units) > 1)


class _Merit(NamedTuple):
    """What makes a unit the one to keep, the weightiest first. More is better."""

    is_live: bool
    live_replaced: int
    replaced: int
    known_no_weaker: int
    has_maker: bool
    bolt_on: int
    cheapness: float
    quantity: float


_MERIT_WORDS = (
    "it is the live item",
    "it replaces more live items",
    "it replaces more units",
    "more of the ratings are known to be no higher than its own",
    "its maker is known",
    "more of its fits are proven",
    "its cost is the lowest that is known",
    "more of it is on hand",
)


def consolidate(family: Family) -> tuple[list[StockGroup], list[KeptApart]]:
    """The groups in one family, and the units that stay although another would fit."""
    # Map each ungrouped unit to the ungrouped units that it can replace.
    replaces: dict[Holding, dict[Holding, StandIn]] = {holding: {} for holding in family.units}
    refused: dict[Holding, list[tuple[Holding, StandIn]]] = {
        holding: [] for holding in family.units
    }
    for old in family.units:
        for new, fit in family.fits_for(old).items():
            more = filter(None, [_other_build(old, new, fit), _bad_bargain(old, new)])
            fit = fit._replace(doubts=(*fit.doubts, *more))
            if fit.may_replace:
                replaces[new][old] = fit
            else:
                refused[old].append((new, fit))

    groups, dropped = [], set[Holding]()
    while any(replaces.values()):
        merits = {holding: _merit(holding, fits) for holding, fits in replaces.items() if fits}
        kept = max(merits, key=merits.__getitem__)
        fits = replaces[kept]
        rivals = [each for each in fits if {kept, *fits} - {each} <= replaces[each].keys()]
        if rivals:
            reason = _why_preferred(kept, rivals, merits)
        else:
            reason = _why_alone(kept, [(new, fit) for new, fit in refused[kept] if new in fits])
        groups.append(_group(kept, fits, family.units, reason))
        dropped.update(fits)
        taken = {kept, *fits}
        replaces = {
            new: {old: fit for old, fit in others.items() if old not in taken}
            for new, others in replaces.items()
            if new not in taken
        }

    apart = []
    for old in (each for each in replaces if each.is_in_use):
        staying = [(new, fit) for new, fit in refused[old] if new not in dropped]
        if staying := staying or list(family.some_with_other_options(old, dropped).items()):
            apart.append(_kept_apart(old, *min(staying, key=lambda pair: pair[1].objections)))
    return groups, apart


def _other_build(old: Holding, new: Holding, fit: StandIn) -> str | None:
    """A difference that no grade counts, or that only the rows' own words show."""
    materials, locks = {old.material, new.material}, {old.lock, new.lock}
    # Cast iron does all that a pressed housing does, but stainless steel is no plastic.
    is_gain = (old.material, new.material) == ("pressed-steel", "cast-iron")
    if len(materials - {None}) > 1 and not is_gain and "corrosion-resistance" not in fit.losses:
        return f"its housing is {new.material}, not {old.material}".replace("-", " ")
    if len(locks - {None}) > 1 and new.lock != "double-set-screw" and "lock" not in fit.losses:
        return "it has another shaft lock"
    return None


def _bad_bargain(old: Holding, new: Holding) -> str | None:
    """Why the storeroom would gain nothing by keeping `new` in the place of `old`."""
    kept = new.main_row
    if kept.activity == "retired":
        return "it is marked as no longer used"
    if not new.is_live and (old.is_live or not new.is_in_use):
        return "it is dormant, with no Min or Max"
    if (saving_of([old.main_row, kept], kept) or 0) < 0:
        return "the stock would then cost more"
    # An item with a Min is bought again and again, so a higher price soon outweighs the saving.
    if old.is_live and old.main_row.minimum and any(_higher_cost(old, new)):
        return "each piece would cost much more"
    return None


def _merit(holding: Holding, fits: Mapping[Holding, StandIn]) -> _Merit:
    return _Merit(
        is_live=holding.is_live,
        live_replaced=sum(each.is_live for each in fits),
        replaced=len(fits),
        known_no_weaker=sum(fit.weaker is False for fit in fits.values()),
        has_maker=not holding.lacks_maker,
        bolt_on=sum(fit.grade == "bolt-on" for fit in fits.values()),
        cheapness=-(holding.main_row.unit_cost or math.inf),
        quantity=holding.total.quantity or 0,
    )


def _why_alone(kept: Holding, refused: Sequence[tuple[Holding, StandIn]]) -> str:
    """`refused` are the other members that would fit in the kept unit's place, but fall short."""
    reasons = [f"Only {kept.code} replaces every other unit here with nothing known to be lost."]
    for other, fit in refused[:_MOST_UNITS_EXPLAINED]:
        reasons.append(f"{other.code} cannot take its place: {fit.objections_in_words}.")
    return " ".join(reasons)


def _why_preferred(
    kept: Holding, rivals: Sequence[Holding], merits: Mapping[Holding, _Merit]
) -> str:
    """`rivals` are the other members that could also replace the whole group."""
    rival = max(rivals, key=merits.__getitem__)
    compared = zip(_MERIT_WORDS, merits[kept], merits[rival], strict=True)
    cause = next((words for words, own, other in compared if own > other), "it is listed first")
    return f"{rival.code} would serve too. {kept.code} is kept, as {cause}."


def _group(
    kept: Holding,
    fits: Mapping[Holding, StandIn],
    units: Mapping[Holding, Configuration],
    reason: str,
) -> StockGroup:
    others = sorted(fits, key=lambda each: each.rows)
    members = [row for holding in (kept, *others) for row in holding.members]
    total = total_of(members)
    replaced = [
        ReplacedUnit(
            code=old.code,
            rows=old.rows,
            grade=fits[old].grade,
            weaker=fits[old].weaker,
            to_check=(*to_check(units[old], units[kept]), *_higher_cost(old, kept)),
            unit_cost=old.main_row.unit_cost,
            activity=old.main_row.activity,
        )
        for old in others
    ]
    notes = []
    if kept.total.quantity == 0:
        message = f"No {kept.code} is on hand. Order it before the others run out."
        notes.append(Finding("stock.none-on-hand", "warning", message))
    return StockGroup(
        kind="interchangeable",
        rows=tuple(sorted(each.row for each in members)),
        quantity=total.quantity,
        keep=kept.code,
        keep_row=kept.main_row.row,
        value=total.value,
        description=kept.description,
        reason=reason,
        total=total,
        members=tuple(members),
        replaces=tuple(replaced),
        notes=tuple(notes),
        items_saved=sum(each.is_live for each in others),
        saving=saving_of((each.main_row for each in (kept, *others)), kept.main_row),
        unit_cost=kept.main_row.unit_cost,
    )


def _higher_cost(old: Holding, kept: Holding) -> Iterator[Finding]:
    before, after = old.main_row, kept.main_row
    if not before.unit_cost or not after.unit_cost or before.currency != after.currency:
        return
    if after.unit_cost > before.unit_cost * _MUCH_DEARER:
        message = (
            f"The kept unit costs {money_text(after.unit_cost, after.currency)} against "
            f"{money_text(before.unit_cost, before.currency)}."
        )
        yield Finding("stock.dearer", "note", message)


def _kept_apart(old: Holding, new: Holding, fit: StandIn) -> KeptApart:
    if fit.grade == "same-housing":
        reason = f"{new.code} has the same housing, but {fit.objections_in_words}."
    else:
        reason = f"{new.code} fits in its place ({fit.grade}), but {fit.objections_in_words}."
    return KeptApart(
        code=old.code,
        rows=old.rows,
        other=new.code,
        other_rows=new.rows,
        grade=fit.grade,
        weaker=fit.weaker,
        losses=fit.losses,
        reason=reason,
        unit_cost=old.main_row.unit_cost,
        other_unit_cost=new.main_row.unit_cost,
    )
