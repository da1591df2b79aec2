"""Old beside new: every figure and feature in which two units differ."""

from collections.abc import Iterator
from math import isclose

from configurator.catalog.facts import ENVELOPE, MOUNTING, TERMS, ChoiceFact, RatingFact
from configurator.lines.configuration import Configuration
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit
from configurator.replacement.footprint import SPACINGS, Fit, agree
from configurator.replacement.grading import same_type
from configurator.replacement.original import Original
from configurator.replacement.results import Difference, Outline
from configurator.units import Bore, format_quantity

_LIMITS: tuple[RatingFact, ...] = ("frame_load", "max_temperature")
_FEATURES: tuple[ChoiceFact, ...] = ("seal_type", "lock", "caps")
_TYPES: dict[str | None, str] = {"yes": "expansion", "no": "fixed", "either": "fixed or expansion"}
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
    name: str, old: float | str | None, new: float | str | None, *, mounting: bool = False
) -> Difference:
    label, unit = _LABELS[name], _UNITS[name]
    sides = [cell(value, unit) for value in (old, new)]
    change = change_of(name, old, new, unit)
    message = f"{label}: {sides[0]} before, {sides[1]} now" + (f" ({change})" if change else "")
    return Difference(name, label, old, new, unit, mounting, f"{message}.")


def cell(value: float | str | None, unit: str, *, metric: bool = False) -> str:
    """One side of a difference, as people read it."""
    if value is None:
        return "not known"
    return value if isinstance(value, str) else format_quantity(value, unit, metric=metric)


def change_of(
    name: str, old: float | str | None, new: float | str | None, unit: str, *, metric: bool = False
) -> str:
    """By how much the new figure differs: a length for lengths, else a percentage."""
    if not isinstance(old, float) or not isinstance(new, float) or unit in ("", "°F"):
        return ""
    if unit != "in":
        return f"{new / old - 1:+.0%}" if old else ""
    if isclose(old, new):
        return ""
    word = _MORE_OR_LESS.get(name, ("larger", "smaller"))[new < old]
    return f"{format_quantity(abs(new - old), unit, metric=metric)} {word}"


def differences_between(old: Original, new: Configuration, fit: Fit) -> Iterator[Difference]:
    """What decides the fit comes first, then the room needed, the ratings and the features."""
    if old["shaft"] != new["shaft"]:
        yield _shafts(old["shaft"], new["shaft"])
    if old["kind"] not in (None, new["kind"]):
        yield difference("kind", old["kind"], new["kind"], mounting=True)
    if old["expansion"] != new["expansion"]:
        types = [_TYPES.get(side["expansion"]) for side in (old, new)]
        mounting = not same_type(old["expansion"], new["expansion"])
        yield difference("expansion", *types, mounting=mounting)
    for name in MOUNTING:
        before, after = old.footprint.get(name), new.number(name)
        if name in fit.differing or name in fit.unknown:
            yield difference(name, before, after, mounting=True)
        elif name in SPACINGS and before and after and not agree(name, before, after):
            yield difference(name, before, after)
    if old.unit is not None:
        yield from _figures(old.unit, new)
        for feature in _FEATURES:
            if old[feature] != new[feature]:
                yield difference(feature, old[feature], new[feature])


def _shafts(old: Bore | None, new: Bore | None) -> Difference:
    figures = [None if bore is None else float(bore) for bore in (old, new)]
    message = f"Bore: {old or 'not known'} before, {new or 'not known'} now."
    return Difference("shaft", "Bore", figures[0], figures[1], "in", True, message)


def _figures(old: Configuration, new: Configuration) -> Iterator[Difference]:
    for name in ENVELOPE:
        before, after = old.number(name), new.number(name)
        if before and after:
            if not agree(name, before, after):
                yield difference(name, before, after)
        elif name == "length" and before != after:
            yield difference(name, before, after)
    rated = {
        "rating": [comparable_rating(unit) for unit in (old, new)],
        "derated_rating": [comparable_rating(unit, "slip") for unit in (old, new)],
        "max_rpm": [speed_limit(unit)[0] for unit in (old, new)],
    }
    rated |= {n: [old.number(n), new.number(n)] for n in _LIMITS if old[n] and new[n]}
    for rating, figures in rated.items():
        before, after = [None if each is None else float(round(each)) for each in figures]
        if before != after:
            yield difference(rating, before, after)


def outline_of(known: Original) -> Outline:
    unit, shaft = known.unit, known["shaft"]
    dimensions: dict[str, float] = {
        n: float(known[n]) for n in (*MOUNTING, *ENVELOPE) if known[n] is not None
    }
    bore = None if shaft is None else float(shaft)
    if unit is None:
        return Outline(None, None, "The measured unit", known["kind"], bore, dimensions)
    housings = [unit.meaning_of(name) for name in unit.form.fields_with("housing")]
    what = housings[0] if housings else unit.form.spec.title.lower()
    description = f"{unit.catalog.spec.name} {what}"
    return Outline(unit.code, unit.catalog.id, description, known["kind"], bore, dimensions)
