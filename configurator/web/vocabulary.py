"""What the page's forms are made from, so that a new line needs no page code."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import get_args

from configurator.application.guide import guide
from configurator.catalog.facts import TERMS
from configurator.catalog.vocabulary import CAPS, ENVIRONMENTS, KINDS, LOCKS, SEAL_TYPES, Element
from configurator.frozen_dict import FrozenDict
from configurator.inputs.application import BearingName
from configurator.inputs.duty import SHOCK_FREQUENCIES, SHOCKS, ShaftFit
from configurator.inputs.loads import LOAD_KEYS, OPTIONAL_LOAD_KEYS
from configurator.lines.registry import registry
from configurator.quantities import BoreSystem
from configurator.quantities.prose import QUANTITY_IN_PROSE
from configurator.web.guards import LARGEST_UPLOAD, MOST_UPLOADED_ROWS


@dataclass(frozen=True, slots=True)
class ProductLine:
    id: str
    name: str
    maker: str
    catalog: str


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """`loads` has the keys that each type of load needs. `dimensions` has each one's label.

    `quantity_in_prose` is the pattern that finds the quantities in a message, to convert them.
    """

    lines: tuple[ProductLine, ...]
    choices: Mapping[str, tuple[str, ...]]
    loads: Mapping[str, tuple[str, ...]]
    dimensions: Mapping[str, str]
    largest_upload_bytes: int
    most_uploaded_rows: int
    optional_load_keys: Mapping[str, tuple[str, ...]]
    quantity_in_prose: str


def vocabulary() -> Vocabulary:
    specs = {name: line.catalog.spec for name, line in registry().lines.items()}
    choices: dict[str, tuple[str, ...]] = {
        "housing": KINDS,
        "lock": LOCKS,
        "seal": SEAL_TYPES,
        "caps": CAPS,
        "fit": get_args(ShaftFit),
        "shock": SHOCKS,
        "shock_frequency": SHOCK_FREQUENCIES,
        "element": get_args(Element),
        "bore_system": get_args(BoreSystem),
        "fixed_bearing": get_args(BearingName),
        "environment": ENVIRONMENTS,
        "service": tuple(guide().services.values),
        "shaft_steel": tuple(guide().shaft.steels),
    }
    lines = tuple(
        ProductLine(id=name, name=spec.name, maker=spec.maker, catalog=spec.catalog)
        for name, spec in specs.items()
    )
    labels = {name: term.label for name, term in TERMS.items() if term.section == "dimensions"}
    return Vocabulary(
        lines=lines,
        choices=FrozenDict(choices),
        loads=FrozenDict(LOAD_KEYS),
        dimensions=FrozenDict(labels),
        largest_upload_bytes=LARGEST_UPLOAD,
        most_uploaded_rows=MOST_UPLOADED_ROWS,
        optional_load_keys=FrozenDict(OPTIONAL_LOAD_KEYS),
        quantity_in_prose=QUANTITY_IN_PROSE,
    )
