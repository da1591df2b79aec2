"""The standard units of the product lines, by the features that a person narrows them with."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from configurator.caching import cached_attribute
from configurator.catalog.facts import MountingLength
from configurator.catalog.vocabulary import Element, Kind
from configurator.datasheet.description import describe
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.nomenclature.text import squeeze
from configurator.quantities import Bore
from configurator.rating.basis import comparable_rating
from configurator.results import Availability
from configurator.solver.search import Domains, solve, standard_domains
from configurator.variants import preference_order

# For each feature, the values that a unit may have.
WantedFeatures = Mapping[str, frozenset[str]]

_TABLE_LENGTHS: tuple[MountingLength, ...] = (
    *("centre_height", "spacing_min", "spacing_max", "bolt_square", "bolt_circle"),
)


@dataclass(frozen=True, slots=True)
class SizeRow:
    """A unit as a row of a size table. A figure that is not known is None.

    The spacing is that of the bolt holes, from one end of the slots to the other, or the side of a
    flange's bolt square. `rating_lbf` is for one million revolutions, whatever the maker's own
    basis. `is_published` is false if a dimension here is not from the maker's own document.
    """

    code: str
    line: str
    bore_in: float
    kind: Kind | None
    bore: str
    description: str
    series: str
    bolts: int | None
    element: Element | None
    centre_height_in: float | None
    spacing_min_in: float | None
    spacing_max_in: float | None
    bolt_circle_in: float | None
    rating_lbf: float | None
    availability: Availability
    is_published: bool


class StandardUnit:
    """A valid code without extras. It is kept, so each of its figures is worked out once."""

    def __init__(self, unit: Configuration, shaft: Bore) -> None:
        self.unit, self.shaft = unit, shaft

    @cached_attribute
    def is_on_sale(self) -> bool:
        """Whether a catalog or a list has this unit, with its own seal or with any other."""
        unit = self.unit
        if any(unit.evidence_of(name) == "in use" for name in _TABLE_LENGTHS):
            return True
        seals = (
            unit.replace(**{name: value})
            for name in unit.form.fields_with("seal")
            for value in unit.form.domains[name]
        )
        return any(each.availability != "derived" for each in chain([unit], seals))

    @cached_attribute
    def spelling(self) -> str:
        return squeeze(self.unit.code.upper())

    @cached_attribute
    def features(self) -> dict[str, str]:
        """Each feature as text, which is empty where it is not known."""
        unit = self.unit
        names = unit.form.fields_with("housing", "series")
        return {
            "housing": unit["kind"] or "",
            "line": unit.catalog.id,
            "series": ".".join(
                [unit.catalog.id, unit.form.name, *map(unit.fields.__getitem__, names)]
            ),
            "bore": str(self.shaft),
            "bore_system": "metric" if self.shaft.metric else "inch",
            "bolts": unit["bolts"] or "",
            "element": element_of(unit) or "",
            "lock": unit["lock"] or "",
            "split": unit["split"] or "no",
            "expansion": unit["expansion"] or "no",
            "corrosion_resistant": unit["corrosion_resistant"] or "no",
            "availability": unit.availability,
        }

    @cached_attribute
    def size(self) -> tuple[object, ...]:
        """Units of one size differ only in their seal, their lock or whether they float."""
        unit, features = self.unit, self.features
        follows = [unit.fields[name] for name in unit.form.fields_with("follows")]
        return (
            features["series"],
            features["bore"],
            features["bolts"],
            unit["travel_length"],
            *follows,
        )

    @cached_attribute
    def row(self) -> SizeRow:
        unit = self.unit
        known = [name for name in _TABLE_LENGTHS if unit[name] is not None]
        return SizeRow(
            code=unit.code,
            line=unit.catalog.id,
            bore_in=float(self.shaft),
            kind=unit["kind"],
            bore=str(self.shaft),
            description=describe(unit),
            series=self.features["series"],
            bolts=int(self.features["bolts"]) if self.features["bolts"] else None,
            element=element_of(unit),
            centre_height_in=unit["centre_height"],
            spacing_min_in=unit["spacing_min"] or unit["bolt_square"],
            spacing_max_in=unit["spacing_max"] or unit["bolt_square"],
            bolt_circle_in=unit["bolt_circle"],
            rating_lbf=self.rating,
            availability=unit.availability,
            is_published=all(unit.evidence_of(name) == "published" for name in known),
        )

    @cached_attribute
    def rating(self) -> float | None:
        return comparable_rating(self.unit)


def _solved(form: Form, domains: Domains) -> tuple[StandardUnit, ...]:
    units = sorted(solve(form, domains), key=preference_order)
    found = [StandardUnit(unit, shaft) for unit in units if (shaft := unit["shaft"])]
    return tuple(sorted(found, key=lambda each: float(each.shaft)))


@lru_cache(maxsize=256)
def standard_units(form: Form) -> tuple[StandardUnit, ...]:
    """A form's units by bore. Within a bore they are in the catalog's own order of preference."""
    return _solved(form, standard_domains(form))


@lru_cache(maxsize=256)
def _without_other_seals(form: Form) -> tuple[StandardUnit, ...]:
    """Each unit with the first seal that it is made with, since seals multiply them many times."""
    seals = form.fields_with("seal")
    if form.catalog.is_built_in:
        # A test holds that each of our own units is made with its line's first seal.
        domains = standard_domains(form)
        return _solved(form, domains | {name: domains[name][:1] for name in seals})
    others = [name for name in form.fields if name not in seals]
    firsts: dict[tuple[str, ...], StandardUnit] = {}
    for each in standard_units(form):
        firsts.setdefault(tuple(map(each.unit.fields.__getitem__, others)), each)
    return tuple(firsts.values())


def units_of(lines: Iterable[ProductLine]) -> list[StandardUnit]:
    """The units that the lines offer, each with its standard seal."""
    forms = [form for line in lines for form in line.selectable_forms]
    return [each for form in forms for each in _without_other_seals(form)]


def units_with(lines: Iterable[ProductLine], wanted: WantedFeatures) -> list[StandardUnit]:
    """Those of `units_of` that have these features. Put the one that rules out most first."""
    if not wanted:
        return units_of(lines)
    first, *others = wanted.items()
    forms = [form for line in lines for form in line.selectable_forms]
    return narrowed([each for form in forms for each in _having(form, *first)], dict(others))


@lru_cache(maxsize=8192)
def _having(form: Form, feature: str, values: frozenset[str]) -> list[StandardUnit]:
    """One keystroke after another asks for the same shaft or housing."""
    return narrowed(_without_other_seals(form), {feature: values})


def narrowed(units: Iterable[StandardUnit], wanted: WantedFeatures) -> list[StandardUnit]:
    found = list(units)
    for name, values in wanted.items():
        found = [each for each in found if each.features[name] in values]
    return found


def one_of_each_size(units: Iterable[StandardUnit]) -> list[StandardUnit]:
    """The first unit of each size."""
    firsts: dict[tuple[object, ...], StandardUnit] = {}
    for each in units:
        firsts.setdefault(each.size, each)
    return list(firsts.values())


def spellings_of_bore(bore: Bore) -> Iterator[str]:
    """The values of the feature `bore` for a shaft. 63.5 mm is the same shaft as 2-1/2 in."""
    return (str(Bore(bore.inches, metric)) for metric in (False, True))
