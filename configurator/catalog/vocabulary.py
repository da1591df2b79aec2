"""The facts that the engine understands in every product line."""

from typing import Literal, NamedTuple, get_args

from configurator.units import Bore

Value = str | float | Bore | None

KINDS = (
    "pillow-block",
    "flange",
    "piloted-flange",
    "flange-bracket",
    "cartridge",
    "duplex",
    "take-up",
    "hanger",
    "rod-end",
    "insert",
)
LOCKS = ("set-screw", "double-set-screw", "eccentric", "concentric", "adapter", "clamp")
SEAL_TYPES = ("none", "clearance", "labyrinth", "felt", "light-contact", "contact")
CAPS = ("none", "open", "closed", "open-pair", "open-and-closed", "end-cover")
Environment = Literal["dust", "abrasive", "wet", "washdown", "fibres", "chemicals"]
ENVIRONMENTS: tuple[str, ...] = get_args(Environment)


class Term(NamedTuple):
    """A fact's label, its inside unit ("" for text), and the texts that it may take."""

    label: str
    unit: str = ""
    section: str | None = None
    choices: tuple[str, ...] = ()
    numeric: bool = False


def _lengths(**labels: str) -> dict[str, Term]:
    return {name: Term(label, "in", "dimensions") for name, label in labels.items()}


MOUNTING = {"bolts": Term("Bolts", section="dimensions", numeric=True)} | _lengths(
    bolt_size="Bolt size",
    centre_height="Centre height",
    spacing_min="Hole spacing, least",
    spacing_max="Hole spacing, most",
    inner_spacing="Inner hole spacing",
    cross_spacing="Cross spacing",
    bolt_square="Bolt square",
    bolt_circle="Bolt circle",
    pilot_diameter="Pilot diameter",
    outside_diameter="Outside diameter",
    slot_width="Slot width",
    guide_spacing="Guide spacing",
    travel_length="Travel",
)

TERMS: dict[str, Term] = {
    "shaft": Term("Bore", "bore"),
    "listed": Term("Printed in the catalog", choices=("yes", "no")),
    "kind": Term("Housing kind", choices=KINDS),
    "expansion": Term("Expansion", choices=("yes", "no", "either")),
    "fixed_housing": Term("Fixed housing that this floating one goes with"),
    "lock": Term("Shaft lock", choices=LOCKS),
    "seal_type": Term("Seal", choices=SEAL_TYPES),
    "caps": Term("Caps", choices=CAPS),
    "pattern": Term("Footprint"),
    **MOUNTING,
    **_lengths(
        length="Length along the shaft",
        base_length="Base length",
        base_width="Base width",
        overall_height="Overall height",
        axial_float="Axial float",
    ),
    "weight": Term("Weight", "lb", "dimensions"),
    "rating": Term("Dynamic rating C", "lbf", "ratings"),
    "static_rating": Term("Static rating", "lbf", "ratings"),
    "thrust_rating": Term("Thrust rating", "lbf", "ratings"),
    "frame_load": Term("Allowable working load", "lbf", "ratings"),
    "max_rpm": Term("Speed limit", "rpm", "ratings"),
    "max_dn": Term("Highest dn (bore in mm x rpm)", section="ratings", numeric=True),
    "min_temperature": Term("Lowest temperature", "°F", "ratings"),
    "max_temperature": Term("Highest temperature", "°F", "ratings"),
    "slip_factor": Term("Slip-fit factor", numeric=True),
    **{name: Term(f"Thrust factor {name}", numeric=True) for name in ("e", "x1", "y1", "x2", "y2")},
    **{
        f"seal_{condition}": Term(f"Seal score, {condition}", choices=tuple("01234"))
        for condition in (*ENVIRONMENTS, "vertical", "vibration")
    },
    **{
        f"{part}_frequency": Term(f"Defect frequency, {part}", "per rev")
        for part in ("outer", "inner", "cage", "roller")
    },
}
