"""Say what speaks against a stand-in, and what to check before one is used."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.lines.configuration import Configuration
from configurator.lists.stock.holdings import Holding
from configurator.lists.stock.stand_ins import Doubt, Fit, has_borrowed_rating, has_tighter_seal
from configurator.lists.stock.wording import money_text
from configurator.quantities import format_quantity
from configurator.rating.limits import speed_limit
from configurator.replacement.fit.grading import grade
from configurator.replacement.original import Original
from configurator.replacement.report.match import match_of
from configurator.replacement.results import Loss
from configurator.results import Finding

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
_DOUBT_WORDS: dict[Doubt, str] = {
    "other-element": "one has balls and the other rollers, which suit other speeds and loads",
    "special": "it has a special option, which may not suit every machine",
    "unrated-material": "it resists corrosion, which can cost strength, and no ratings compare",
    "may-be-weaker": "it may be weaker, to judge by another maker's rating for the same code",
    "unrated": "its load rating is not known well enough to show that it is as strong",
}
# A buyer needs this note before ordering an unseen unit, but a stocked one is known to be made.
_NEEDLESS_FOR_STOCK = "interchange.their-code"
_MUCH_DEARER = 1.25


def objections_to(fit: Fit) -> str:
    if not fit.objections:
        return "the fit is not proven by its maker's dimensions. Nothing else speaks against it"
    causes = []
    if fit.weaker:
        causes.append("it is weaker")
    if fit.losses:
        causes.append(f"it would lose {', '.join(_LOSS_WORDS[each] for each in fit.losses)}")
    causes += [_DOUBT_WORDS[each] for each in fit.doubts]
    return "; ".join(causes)


def to_check(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """What `compare` says of the pair, such as a slot range to measure, and what is not known."""
    original = Original(old)
    for each in match_of(original, grade(original, new), None, None, None).findings:
        if each.rule != _NEEDLESS_FOR_STOCK:
            # The flag belongs to another command than the one that the planner has run.
            flag = "--bolt-spacing"
            yield replace(each, message=each.message.replace(flag, f"`interchange {flag}`"))
    for whose, unit in (("old", old), ("kept", new)):
        if has_borrowed_rating(unit):
            message = f"The rating of the {whose} unit is not at hand for its own maker."
            yield Finding("stock.borrowed-rating", "note", message)
    yield from _limits_not_known(old, new)
    if old["seal_type"] is None:
        message = "The old unit's seal is not known. See that the kept unit's suits the machine."
        yield Finding("stock.seal-unknown", "warning", message)
    elif has_tighter_seal(old, new):
        message = "The tighter seal has more drag. Check it on a fast or a hot machine."
        yield Finding("stock.tighter-seal", "warning", message)


def _limits_not_known(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """A limit that is not known cannot show as a loss, so the planner has to be told of it."""
    limits = (
        ("speed", "rpm", speed_limit(old)[0], speed_limit(new)[0]),
        ("temperature", "°F", old["max_temperature"], new["max_temperature"]),
    )
    for name, unit, before, after in limits:
        if before is not None and after is None:
            message = (
                f"The old unit is good for {format_quantity(before, unit)}. The kept unit's top "
                f"{name} is not at hand, so ask its maker."
            )
            yield Finding("stock.limit-unknown", "warning", message)


def higher_cost(old: Holding, kept: Holding) -> Iterator[Finding]:
    before, after = old.main_row, kept.main_row
    if not before.unit_cost or not after.unit_cost or before.currency != after.currency:
        return
    if after.unit_cost > before.unit_cost * _MUCH_DEARER:
        message = (
            f"The kept unit costs {money_text(after.unit_cost, after.currency)} against "
            f"{money_text(before.unit_cost, before.currency)}."
        )
        yield Finding("stock.dearer", "note", message)
