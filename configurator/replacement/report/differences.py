"""List every figure and feature in which a new unit differs from the old one."""

from collections.abc import Iterator
from functools import lru_cache
from typing import get_args

from configurator.catalog.facts import ENVELOPE, MOUNTING, TERMS, RatingFact
from configurator.catalog.vocabulary import Evidence, Expansion, as_number
from configurator.checking.reference_verdict import description_of
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration
from configurator.matching.references import ReferenceReading
from configurator.messages import Message, joined
from configurator.quantities import Bore
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit
from configurator.replacement.fit.footprint import SPACINGS, MountingFit, agree
from configurator.replacement.fit.grading import Graded, same_expansion_type
from configurator.replacement.fit.mounting import (
    Mounting,
    OuterSize,
    envelope_of,
    mounting_of,
    mounts_as,
)
from configurator.replacement.losses import both_state_fits, rated_pair
from configurator.replacement.original import Original
from configurator.replacement.results import Capacity, Difference, DifferenceName, Feature, Outline
from configurator.replacement.wording import change_in_words, value_in_words

_FEATURES: tuple[Feature, ...] = get_args(Feature)
_LIMITS: tuple[RatingFact, ...] = (
    "static_rating",
    "thrust_rating",
    "frame_load",
    "min_temperature",
    "max_temperature",
)
_EXPANSION_WORDS: dict[Expansion | None, str] = {
    "yes": "expansion",
    "no": "fixed",
    "either": "fixed or expansion",
}
_LABELS = {name: term.label for name, term in TERMS.items()} | {
    "expansion": "Type",
    "rating": "Load rating C",
    "derated_rating": "Load rating C, slip fit",
    "life": "Life",
}
_UNITS = {name: term.unit for name, term in TERMS.items()} | {
    "shaft": "in",
    "derated_rating": "lbf",
    "life": "h",
}


# The matches of one search share most of their differences.
@lru_cache(maxsize=4096)
def difference(
    name: DifferenceName,
    old: float | str | None,
    new: float | str | None,
    *,
    mounting: bool = False,
    evidence: tuple[Evidence | None, Evidence | None] = (None, None),
) -> Difference:
    label, unit = _LABELS[name], _UNITS[name]
    before = value_in_words(name, old, unit, evidence[0])
    after = value_in_words(name, new, unit, evidence[1])
    change = change_in_words(name, old, new, unit)
    return Difference(
        name=name,
        label=label,
        old=old,
        new=new,
        unit=unit,
        mounting=mounting,
        message=_sentence(label, before, after, change),
        old_evidence=evidence[0],
        new_evidence=evidence[1],
        old_text=before,
        new_text=after,
        change=change,
    )


def _sentence(label: str, old: str, new: str, change: str = "") -> Message:
    if not change:
        return Message("{label}: {old} before, {new} now.", label=label, old=old, new=new)
    template = "{label}: {old} before, {new} now ({change})."
    return Message(template, label=label, old=old, new=new, change=change)


def differences_between(old: Original, graded: Graded) -> Iterator[Difference]:
    """The differences in order: mounting, overall size, capacities, and then features."""
    new = graded.unit
    if old["shaft"] != new["shaft"]:
        yield _bore_difference(old["shaft"], new["shaft"])
    if mounts_as(old) not in (None, mounts_as(new)):
        yield difference("kind", old["kind"], new["kind"], mounting=True)
    if old["expansion"] != new["expansion"]:
        types = [_EXPANSION_WORDS.get(side["expansion"]) for side in (old, new)]
        mounting = not same_expansion_type(old["expansion"], new["expansion"])
        yield difference("expansion", *types, mounting=mounting)
    yield from _mounting_differences(old.mounting, mounting_of(new), graded.mounting)
    if old.unit is not None:
        yield from _size_differences(old.envelope, envelope_of(new))
        if pair := rated_pair(old, graded):
            yield from _capacity_differences(*pair)
        for feature in _FEATURES:
            before, after = _feature_of(old, feature), _feature_of(new, feature)
            if feature == "corrosion_resistant" and graded.resists_corrosion:
                after = "yes"
            # Only some lines have duty classes, so an unknown one tells the reader nothing.
            if before != after and not (feature == "duty" and None in (before, after)):
                yield difference(feature, before, after)


def _feature_of(unit: Original | Configuration, feature: Feature) -> str | None:
    # A catalog mentions these only where a unit has them.
    if feature == "spring_loaded" or feature == "corrosion_resistant":
        return unit[feature] or "no"
    if feature == "caps":
        return unit[feature] or "none"
    return unit[feature]


def _mounting_differences(old: Mounting, new: Mounting, fit: MountingFit) -> Iterator[Difference]:
    deciding = {*fit.differing, *fit.unknown}
    if "seat" in deciding:
        evidence = old.unproven.get("seat"), new.unproven.get("seat")
        usual = "through-bolts" if "tapped-base" in (old.seat, new.seat) else None
        seats = old.seat or usual, new.seat or usual
        yield difference("seat", *seats, mounting=True, evidence=evidence)
    for name in MOUNTING:
        before, after = old.figures.get(name), new.figures.get(name)
        other_slots = name in SPACINGS and before and after and not agree(name, before, after)
        if name in deciding or other_slots or (name == "bolt_size" and fit.has_other_bolt_system):
            evidence = old.unproven.get(name), new.unproven.get(name)
            yield difference(name, before, after, mounting=name in deciding, evidence=evidence)


def _bore_difference(old: Bore | None, new: Bore | None) -> Difference:
    before, after = str(old or "not known"), str(new or "not known")
    return Difference(
        name="shaft",
        label="Bore",
        old=as_number(old),
        new=as_number(new),
        unit="in",
        mounting=True,
        message=_sentence("Bore", before, after),
        old_text=before,
        new_text=after,
        change=change_in_words("shaft", as_number(old), as_number(new), "in"),
    )


def _size_differences(old: OuterSize, new: OuterSize) -> Iterator[Difference]:
    for name in ENVELOPE:
        before, after = old.figures.get(name), new.figures.get(name)
        if before is None or after is None:
            differs = name == "length" and before != after
        else:
            # The slots matter through the hole spacings that they give, which are compared above.
            differs = name != "slot_length" and not agree(name, before, after)
        if differs:
            evidence = old.unproven.get(name), new.unproven.get(name)
            yield difference(name, before, after, evidence=evidence)


def _capacity_differences(old: Configuration, new: Configuration) -> Iterator[Difference]:
    capacities: dict[Capacity, list[float | None]] = {
        "rating": [comparable_rating(unit) for unit in (old, new)],
        "derated_rating": [comparable_rating(unit, "slip") for unit in (old, new)],
        "max_rpm": [speed_limit(unit)[0] for unit in (old, new)],
    }
    if not both_state_fits(old, new):
        del capacities["derated_rating"]
    # Few catalogs give these limits, so they are compared only when both units have them.
    for limit in _LIMITS:
        if old[limit] is not None and new[limit] is not None:
            capacities[limit] = [old[limit], new[limit]]
    for name, figures in capacities.items():
        before, after = [None if each is None else float(round(each)) for each in figures]
        if before != after:
            yield difference(name, before, after)


def outline_of(bearing: Original) -> Outline:
    mounting, envelope, unit = bearing.mounting, bearing.envelope, bearing.unit
    return Outline(
        code=bearing.earlier_code or (unit.code if unit else None),
        line=unit.catalog.id if unit else None,
        description=_description_of(unit) if unit else "The measured unit",
        kind=bearing["kind"],
        bore_in=bearing.number("shaft"),
        dimensions=FrozenDict[str, float]([*mounting.figures.items(), *envelope.figures.items()]),
        evidence=FrozenDict[str, Evidence](
            [*mounting.unproven.items(), *envelope.unproven.items()]
        ),
        element=bearing.element,
    )


def _description_of(unit: Configuration) -> str:
    if unit.catalog.is_reference:
        reading = ReferenceReading(unit)
        return joined([description_of(reading), f"({reading.maker_in_words})"])
    housings = unit.form.fields_with("housing")
    what = unit.meaning_of(housings[0]) if housings else unit.form.spec.title.lower()
    return joined([unit.catalog.spec.name, what])
