"""What the page's forms are made from, so that a new line or input needs no page code."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from configurator.application.starting_points import StartingPoint, starting_points
from configurator.browsing.sizes import units_of
from configurator.browsing.tables import AVAILABILITY_WORDS
from configurator.catalog.facts import TERMS
from configurator.catalog.vocabulary import Kind
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.frozen_dict import FrozenDict
from configurator.inputs.application import Application, ServiceInputs, ShaftInputs, UnitInputs
from configurator.inputs.browsing import SizeFilters
from configurator.inputs.common import LINE, SELECT_OPTIONS
from configurator.inputs.declaration import Input, ReaderKind, inputs_of
from configurator.inputs.duty import Duty
from configurator.inputs.interchange import InterchangeOptions, Measurements
from configurator.inputs.loads import LOAD_KEYS, OPTIONAL_LOAD_KEYS, STAND_INS, CyclePhase, Load
from configurator.lines.registry import registry
from configurator.operations.jobs import LARGEST_UPLOAD, MOST_UPLOADED_ROWS
from configurator.operations.operation import Caller, operation
from configurator.quantities import split_range


@dataclass(frozen=True, slots=True)
class LineSummary:
    id: str
    name: str
    maker: str
    catalog: str


@dataclass(frozen=True, slots=True)
class FormField:
    """An input as a form needs it. `unit` is the inch unit of a figure."""

    label: str
    help: str
    kind: ReaderKind
    unit: str
    choices: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """`loads` has the keys that each type of load needs. `dimensions` has each one's label.

    `inputs` has the fields of each part of a form, by key. `quantity_in_prose` is a pattern that
    finds the quantities in a message. It is kept for older programs; ask for `units=metric`.
    `load_stand_ins` has a type's key that can be given in place of some that it needs, and those.
    `evidence` has the words for what a figure rests on, and `availability` for how a code is sold.
    """

    lines: tuple[LineSummary, ...]
    choices: Mapping[str, tuple[str, ...]]
    loads: Mapping[str, tuple[str, ...]]
    dimensions: Mapping[str, str]
    largest_upload_bytes: int
    most_uploaded_rows: int
    optional_load_keys: Mapping[str, tuple[str, ...]]
    quantity_in_prose: str
    inputs: Mapping[str, Mapping[str, FormField]]
    load_stand_ins: Mapping[str, tuple[str, tuple[str, ...]]]
    evidence: Mapping[str, str]
    availability: Mapping[str, str]


def vocabulary() -> Vocabulary:
    specs = {name: line.catalog.spec for name, line in registry().lines.items()}
    lines = tuple(
        LineSummary(id=name, name=spec.name, maker=spec.maker, catalog=spec.catalog)
        for name, spec in specs.items()
    )
    choices = {
        key: declared.reader.choices
        for key, declared in inputs_of(Application).items()
        if declared.reader.kind in ("choice", "choices")
    }
    parts = {
        "unit": inputs_of(UnitInputs),
        "duty": {**inputs_of(Duty), **inputs_of(ServiceInputs)},
        "shaft": inputs_of(ShaftInputs),
        "load": inputs_of(Load),
        "phase": inputs_of(CyclePhase),
        "select": SELECT_OPTIONS,
        "interchange": inputs_of(InterchangeOptions),
        "measurements": inputs_of(Measurements),
        "browse": inputs_of(SizeFilters),
    }
    labels = {name: term.label for name, term in TERMS.items() if term.section == "dimensions"}
    pattern = Path(__file__).with_name("quantity_in_prose.txt").read_text("utf-8")
    return Vocabulary(
        lines=lines,
        choices=FrozenDict(choices),
        loads=FrozenDict(LOAD_KEYS),
        dimensions=FrozenDict(labels),
        largest_upload_bytes=LARGEST_UPLOAD,
        most_uploaded_rows=MOST_UPLOADED_ROWS,
        optional_load_keys=FrozenDict(OPTIONAL_LOAD_KEYS),
        quantity_in_prose=pattern.strip(),
        inputs=FrozenDict({name: _fields(inputs) for name, inputs in parts.items()}),
        load_stand_ins=FrozenDict(STAND_INS),
        evidence=FrozenDict(EVIDENCE_WORDS.items()),
        availability=FrozenDict(AVAILABILITY_WORDS),
    )


@operation("bore-range", {"bore": inputs_of(Application)["bore"]}, required=("bore",))
def ends_of_bore_range(_: Caller, /, bore: str) -> list[str]:
    """The two ends of a range such as `50..60mm`, each as a bore. One bore gives none."""
    return list(split_range(bore) or ())


@operation("starting-points")
def machines_to_start_from(_: Caller, /) -> list[StartingPoint]:
    """An application for each kind of machine, with invented figures for the user to replace."""
    return list(starting_points())


@dataclass(frozen=True, slots=True)
class HousingShape:
    """What a value of a code's field looks like. `bolts` are those of its smallest unit."""

    field: str
    value: str
    kind: Kind
    bolts: int | None


@operation("housing-shapes", {"line": LINE}, required=("line",))
def shapes_of_housings(_: Caller, /, line: str) -> list[HousingShape]:
    """The kind of housing that each of a line's housing letters stands for."""
    shapes: dict[tuple[str, str], HousingShape] = {}
    for each in units_of([registry().line(line)]):
        for name in each.unit.form.fields_with("housing"):
            key = (name, each.unit.fields[name])
            if key not in shapes and each.row.kind:
                shapes[key] = HousingShape(*key, each.row.kind, each.row.bolts)
    return list(shapes.values())


def _fields(inputs: Mapping[str, Input]) -> Mapping[str, FormField]:
    return FrozenDict(
        {
            key: FormField(
                each.label, each.help, each.reader.kind, each.reader.unit, each.reader.choices
            )
            for key, each in inputs.items()
        }
    )
