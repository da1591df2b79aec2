"""Choose the units to keep, each with the stocked units that it replaces.

Fit is not transitive, so a group is never a chain: its kept unit itself replaces every other
member. The unit that replaces the most is taken first, and no unit is in two groups.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.replacement.grading import grade
from configurator.replacement.original import Original
from configurator.replacement.report import match_of
from configurator.replacement.results import Loss
from configurator.results import Finding
from configurator.stock.holdings import Holding
from configurator.stock.results import KeptApart, ReplacedUnit, StockGroup
from configurator.stock.stand_ins import Fit, Stocked, fits_in
from configurator.stock.totals import total_of
from configurator.stock.wording import money_text

_LOSS_WORDS: dict[Loss, str] = {
    "through-shaft": "room for a shaft that runs through",
    "expansion": "expansion",
    "location": "the fixing of the shaft",
    "spring": "the spring",
    "split": "the split design",
    "corrosion-resistance": "corrosion resistance",
    "duty": "the heavier duty class",
    "frame-load": "frame strength",
    "speed": "top speed",
    "temperature": "top temperature",
    "seal": "the type of seal",
    "lock": "the type of shaft lock",
    "caps": "the caps",
    "option": "an option",
}
# A buyer needs this note before ordering an unseen unit, but a stocked one is known to be made.
_NEEDLESS_FOR_STOCK = "interchange.their-code"
_MUCH_DEARER = 1.25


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


def consolidate(family: Sequence[Stocked]) -> tuple[list[StockGroup], list[KeptApart]]:
    """The groups in one family, and the units that stay although another would fit."""
    units = dict(family)
    # For each unit that is in no group yet, the others of those that it replaces.
    replaces: dict[Holding, dict[Holding, Fit]] = {holding: {} for holding in units}
    refused: dict[Holding, list[tuple[Holding, Fit]]] = {holding: [] for holding in units}
    for old, new, fit in fits_in(family):
        if fit.objections:
            refused[old].append((new, fit))
        else:
            replaces[new][old] = fit

    groups, dropped = [], set[Holding]()
    while any(replaces.values()):
        merits = {holding: _merit(holding, fits) for holding, fits in replaces.items() if fits}
        kept = max(merits, key=merits.__getitem__)
        fits = replaces[kept]
        rivals = [each for each in fits if {kept, *fits} - {each} <= replaces[each].keys()]
        groups.append(_group(kept, fits, units, _why_kept(kept, rivals, merits)))
        dropped.update(fits)
        taken = {kept, *fits}
        replaces = {
            new: {old: fit for old, fit in others.items() if old not in taken}
            for new, others in replaces.items()
            if new not in taken
        }

    apart = []
    for old in replaces:
        if staying := [(new, fit) for new, fit in refused[old] if new not in dropped]:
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


def _why_kept(kept: Holding, rivals: Sequence[Holding], merits: Mapping[Holding, _Merit]) -> str:
    """`rivals` are the other members that could also replace the whole group."""
    if not rivals:
        return f"Only {kept.code} replaces every other unit here with nothing known to be lost."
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
            to_check=(*_to_check(units[old], units[kept]), *_dearer(old, kept)),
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


def _to_check(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """What `compare` says of the pair, such as a slot range to measure."""
    original = Original(old)
    match = match_of(original, grade(original, new), None, None, None)
    yield from (each for each in match.findings if each.rule != _NEEDLESS_FOR_STOCK)
    if old["seal_type"] is None:
        message = "The old unit's seal is not known. See that the kept unit's suits the machine."
        yield Finding("stock.seal-unknown", "note", message)


def _dearer(old: Holding, kept: Holding) -> Iterator[Finding]:
    before, after = old.main_row, kept.main_row
    if not before.unit_cost or not after.unit_cost or before.currency != after.currency:
        return
    if after.unit_cost > before.unit_cost * _MUCH_DEARER:
        message = (
            f"The kept unit costs {money_text(after.unit_cost, after.currency)} against "
            f"{money_text(before.unit_cost, before.currency)}."
        )
        yield Finding("stock.dearer", "note", message)


def _kept_apart(old: Holding, new: Holding, fit: Fit) -> KeptApart:
    causes = []
    if fit.weaker:
        causes.append("it is weaker")
    if fit.is_unrated_other_element:
        causes.append("one has balls and the other rollers, and their ratings cannot be compared")
    if fit.losses:
        causes.append(f"it would lose {', '.join(_LOSS_WORDS[each] for each in fit.losses)}")
    reason = f"{new.code} fits in its place ({fit.grade}), but {', and '.join(causes)}."
    return KeptApart(
        old.code, old.rows, new.code, new.rows, fit.grade, fit.weaker, fit.losses, reason
    )
