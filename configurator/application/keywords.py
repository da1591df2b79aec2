"""The keys of an application as typed keywords, so that an editor and mypy can check a call."""

from collections.abc import Iterable, Mapping

from configurator.application.schema import BearingName
from configurator.catalog.vocabulary import Caps, Element, Kind, Lock, SealType
from configurator.quantities import Bore, BoreSystem
from configurator.rating.duty import DutyKeywords, Flag

# A number of inches, or a text with its unit such as "76mm".
Length = str | float | None
# One name, several separated by commas, or a collection of them.
Names = str | list[str] | tuple[str, ...] | set[str] | None
# Each load or phase is a mapping of its keys, or a text such as "chain, power=30hp, at=10in".
Items = Iterable[Mapping[str, object] | str] | None


class ApplicationKeywords(DutyKeywords, total=False):
    """The keywords of `select`, described in docs/select.md and shaft.md. None means not given."""

    format: str | int | None
    name: str | None
    project: str | None

    bore: Bore | Length
    min_bore: Bore | Length
    max_bore: Bore | Length
    bore_system: BoreSystem | None
    housing: Kind | None
    element: Element | None
    split: Flag
    bolts: int | str | None
    lock: Lock | None
    seal: SealType | None
    caps: Caps | None
    expansion: Flag
    travel: Length
    min_centre_height: Length
    max_centre_height: Length
    bolt_spacing: Length
    min_spacing: Length
    max_spacing: Length
    line: Names
    maker: Names
    unconfirmed: Flag

    service: str | None
    cycle: Items
    standstill_load: str | None

    loads: Items
    fixed_bearing: BearingName | None
    # These lengths, the temperature rise and the torque are text, because they need their units.
    span: str | None
    shaft_length: str | None
    temperature_rise: str | None
    torque: str | None
    shaft_diameter: Length
    shaft_steel: str | int | None
    no_shaft_check: Flag
    shaft_check: Flag

    # The American spellings are accepted too.
    min_center_height: Length
    max_center_height: Length
