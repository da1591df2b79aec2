"""Choose the units to keep, each with the stocked units that it replaces.

Fit is not transitive, so a group is never a chain: its kept unit itself replaces every other
member. The unit that replaces the most is taken first, and no unit is in two groups.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.lists.stock.cautions import higher_cost, objections_to, to_check
from configurator.lists.stock.families import Family
from configurator.lists.stock.holdings import Holding
from configurator.lists.stock.results import KeptApart, ReplacedUnit, StockGroup
from configurator.lists.stock.stand_ins import Fit
from configurator.lists.stock.totals import total_of
from configurator.results import Finding

_MOST_UNITS_EXPLAINED = 2


class _Merit(NamedTuple):
    """What makes a unit the one to keep, the weightiest first. More is better."""

    replaced: int
    known_no_weaker: int
    has_maker: bool
    bolt_on: int
    quantity: float


_MERIT_WORDS = (
    "it replaces more units",
    "more of the ratings are known to be no higher than its own",
    "its maker is known",
    "more of its fits are proven",
    "more of it is on hand",
)


def consolidate(family: Family) -> tuple[list[StockGroup], list[KeptApart]]:
    """The groups in one family, and the units that stay although another would fit."""
    # For each unit that is in no group yet, the others of those that it replaces.
    replaces: dict[Holding, dict[Holding, Fit]] = {holding: {} for holding in family.units}
    refused: dict[Holding, list[tuple[Holding, Fit]]] = {holding: [] for holding in family.units}
    for old in family.units:
        for new, fit in family.fits_for(old).items():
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
    for old in replaces:
        staying = [(new, fit) for new, fit in refused[old] if new not in dropped]
        if staying := staying or list(family.some_with_other_options(old, dropped).items()):
            apart.append(_kept_apart(old, *min(staying, key=lambda pair: pair[1].objections)))
    return groups, apart


def _merit(holding: Holding, fits: Mapping[Holding, Fit]) -> _Merit:
    return _Merit(
        replaced=len(fits),
        known_no_weaker=sum(fit.weaker is False for fit in fits.values()),
        has_maker=not holding.lacks_maker,
        bolt_on=sum(fit.grade == "bolt-on" for fit in fits.values()),
        quantity=holding.total.quantity or 0,
    )


def _why_alone(kept: Holding, refused: Sequence[tuple[Holding, Fit]]) -> str:
    """`refused` are the other members that would fit in the kept unit's place, but fall short."""
    reasons = [f"Only {kept.code} replaces every other unit here with nothing known to be lost."]
    for other, fit in refused[:_MOST_UNITS_EXPLAINED]:
        reasons.append(f"{other.code} cannot take its place: {objections_to(fit)}.")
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
    kept: Holding, fits: Mapping[Holding, Fit], units: Mapping[Holding, Configuration], reason: str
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
            to_check=(*to_check(units[old], units[kept]), *higher_cost(old, kept)),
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
    )


def _kept_apart(old: Holding, new: Holding, fit: Fit) -> KeptApart:
    if fit.grade == "same-housing":
        reason = f"{new.code} has the same housing, but {objections_to(fit)}."
    else:
        reason = f"{new.code} fits in its place ({fit.grade}), but {objections_to(fit)}."
    return KeptApart(
        old.code, old.rows, new.code, new.rows, fit.grade, fit.weaker, fit.losses, reason
    )
