"""List every figure and feature in which a new unit differs from the old one."""

from collections.abc import Iterator
from math import isclose
from typing import get_args

from configurator.catalog.facts import ENVELOPE, MOUNTING, TERMS
from configurator.catalog.vocabulary import Expansion, as_number
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit
from configurator.replacement.footprint import SPACINGS, Dimension, MountingFit, agree
from configurator.replacement.grading import same_expansion_type
from configurator.replacement.original import Original
from configurator.replacement.results import Capacity, Difference, DifferenceName, Feature, Outline
from configurator.units import Bore, format_quantity

_FEATURES: tuple[Feature, ...] = get_args(Feature)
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
_MORE_OR_LESS = {"centre_height": ("taller", "lower"), "length": ("longer", "shorter")}


def difference(
    name: DifferenceName,
    old: float | str | None,
    new: float | str | None,
    *,
    mounting: bool = False,
) -> Difference:
    label, unit = _LABELS[name], _UNITS[name]
    message = f"{label}: {cell(old, unit)} before, {cell(new, unit)} now"
    if change := change_of(name, old, new, unit):
        message += f" ({change})"
    return Difference(
        name=name,
        label=label,
        old=old,
        new=new,
        unit=unit,
        mounting=mounting,
        message=f"{message}.",
    )


def cell(value: float | str | None, unit: str, *, metric: bool = False) -> str:
    """The old or the new value of a difference, as text for a table or a message."""
    if value is None:
        return "not known"
    return value if isinstance(value, str) else format_quantity(value, unit, metric=metric)


def change_of(
    name: str, old: float | str | None, new: float | str | None, unit: str, *, metric: bool = False
) -> str:
    """How much the new figure differs: as a length for a length, and otherwise in per cent.

    >>> change_of("centre_height", 2.75, 3.0, "in"), change_of("rating", 1000.0, 900.0, "lbf")
    ('1/4 in taller', '-10%')
    """
    if not isinstance(old, float) or not isinstance(new, float) or unit in ("", "°F"):
        return ""
    if unit != "in":
        return f"{new / old - 1:+.0%}" if old else ""
    if isclose(old, new):
        return ""
    more, less = _MORE_OR_LESS.get(name, ("larger", "smaller"))
    word = less if new < old else more
    return f"{format_quantity(abs(new - old), unit, metric=metric)} {word}"


def differences_between(
    old: Original, new: Configuration, fit: MountingFit
) -> Iterator[Difference]:
    """The differences in order: mounting, overall size, capacities, and then features."""
    if old["shaft"] != new["shaft"]:
        yield _bore_difference(old["shaft"], new["shaft"])
    if old["kind"] not in (None, new["kind"]):
        yield difference("kind", old["kind"], new["kind"], mounting=True)
    if old["expansion"] != new["expansion"]:
        types = [_EXPANSION_WORDS.get(side["expansion"]) for side in (old, new)]
        mounting = not same_expansion_type(old["expansion"], new["expansion"])
        yield difference("expansion", *types, mounting=mounting)
    for name in MOUNTING:
        before, after = old.footprint.get(name), new.number(name)
        if name in fit.differing or name in fit.unknown:
            yield difference(name, before, after, mounting=True)
        elif name in SPACINGS and before and after and not agree(name, before, after):
            yield difference(name, before, after)
    if old.unit is not None:
        yield from _size_differences(old.unit, new)
        yield from _capacity_differences(old.unit, new)
        for feature in _FEATURES:
            if old[feature] != new[feature]:
                yield difference(feature, old[feature], new[feature])


def _bore_difference(old: Bore | None, new: Bore | None) -> Difference:
    return Difference(
        name="shaft",
        label="Bore",
        old=as_number(old),
        new=as_number(new),
        unit="in",
        mounting=True,
        message=f"Bore: {old or 'not known'} before, {new or 'not known'} now.",
    )


def _size_differences(old: Configuration, new: Configuration) -> Iterator[Difference]:
    for name in ENVELOPE:
        before, after = old[name], new[name]
        if before and after:
            if not agree(name, before, after):
                yield difference(name, before, after)
        elif name == "length" and before != after:
            yield difference(name, before, after)


def _capacity_differences(old: Configuration, new: Configuration) -> Iterator[Difference]:
    capacities: dict[Capacity, list[float | None]] = {
        "rating": [comparable_rating(unit) for unit in (old, new)],
        "derated_rating": [comparable_rating(unit, "slip") for unit in (old, new)],
        "max_rpm": [speed_limit(unit)[0] for unit in (old, new)],
    }
    # Few catalogs give these two limits, so they are compared only when both units have them.
    for limit in ("frame_load", "max_temperature"):
        if old[limit] and new[limit]:
            capacities[limit] = [old[limit], new[limit]]
    for name, figures in capacities.items():
        before, after = [None if each is None else float(round(each)) for each in figures]
        if before != after:
            yield difference(name, before, after)


def outline_of(bearing: Original) -> Outline:
    names: list[Dimension] = [*MOUNTING, *ENVELOPE]
    known = {name: figure for name in names if (figure := bearing.number(name)) is not None}
    unit = bearing.unit
    return Outline(
        code=unit.code if unit else None,
        line=unit.catalog.id if unit else None,
        description=_description_of(unit) if unit else "The measured unit",
        kind=bearing["kind"],
        bore_in=bearing.number("shaft"),
        dimensions=FrozenDict[str, float](known.items()),
    )


def _description_of(unit: Configuration) -> str:
    housings = unit.form.fields_with("housing")
    what = unit.meaning_of(housings[0]) if housings else unit.form.spec.title.lower()
    return f"{unit.catalog.spec.name} {what}"
