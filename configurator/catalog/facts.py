"""The facts that the engine reads: their names, types, labels and units.

A name has to be declared here before code can read it from a configuration. The literal types
let mypy refuse a misspelt name, and `DECLARED_FACTS` refuses one at run time. A user's catalog may
already use a new name in another sense; `reserved_names` says how the two are kept apart.
"""

from typing import Literal, NamedTuple, get_args

from configurator.catalog.vocabulary import (
    CAPS,
    ENVIRONMENTS,
    KINDS,
    LOCKS,
    SEAL_TYPES,
    DatasheetSection,
    DutyClass,
    Element,
    Expansion,
    Material,
    RatingBasis,
    RollerType,
    SealScore,
    Seat,
    SpinBasis,
    YesOrNo,
)

MountingLength = Literal[
    "bolt_size",
    "centre_height",
    "spacing_min",
    "spacing_max",
    "inner_spacing",
    "cross_spacing",
    "bolt_square",
    "bolt_circle",
    "pilot_diameter",
    "outside_diameter",
    "slot_width",
    "guide_spacing",
    "travel_length",
]
MountingFact = Literal["bolts", MountingLength]
# docs/dimensions.md says exactly what each of these lengths is measured between.
EnvelopeLength = Literal[
    "length",
    "base_length",
    "base_width",
    "overall_height",
    "axial_float",
    "overall_length",
    "housing_width",
    "foot_thickness",
    "slot_length",
    "bolt_hole",
    "flange_width",
    "flange_diameter",
    "flange_thickness",
    "pilot_length",
    "face_to_centre",
    "face_to_collar",
    "centre_to_collar",
]
RatingFact = Literal[
    "rating",
    "static_rating",
    "thrust_rating",
    "frame_load",
    "max_rpm",
    "min_temperature",
    "max_temperature",
]
FrequencyFact = Literal["outer_frequency", "inner_frequency", "cage_frequency", "roller_frequency"]
SealFact = Literal[
    "seal_dust",
    "seal_abrasive",
    "seal_wet",
    "seal_washdown",
    "seal_fibres",
    "seal_chemicals",
    "seal_vertical",
    "seal_vibration",
    "seal_mild_vibration",
    "seal_occasional_shock",
    "seal_occasional_mild_shock",
    "least_seal_vertical",
]

# Facts with a unit, which are held as floats in the internal units.
QuantityFact = Literal[
    MountingLength,
    EnvelopeLength,
    "foot_height",
    "seat_diameter",
    "bolt_or_hole",
    "weight",
    RatingFact,
    FrequencyFact,
]
# Numbers without a unit. They are held as the text of their cell, which rules compare.
PlainNumberFact = Literal[
    "bolts",
    "max_dn",
    "slip_factor",
    "press_factor",
    "clearance_factor",
    "e",
    "x1",
    "y1",
    "x2",
    "y2",
]

# What only one maker's life method reads. The line's own files give their labels and units.
MethodNumber = Literal[
    "abutment_step",
    "axial_load_factor",
    "casting_load_share",
    "casting_thrust_share",
    "heatgard_plus_rpm",
    "heatgard_rpm",
    "heatgard_ultra_rpm",
    "high_speed",
    "higher_rating",
    "housing_thrust",
    "k",
    "least_thrust_rating",
    "load_cap",
    "long_life_load_cap",
    "lowest_normal_temperature",
    "max_load",
    "most_thrust_share",
    "normal_temperature",
    "pitch_diameter",
    "press_fit_max",
    "press_fit_min",
    "progard_rpm",
    "pure_thrust_factor",
    "safegard_rpm",
    "shaft_undersize",
    "shaft_undersize_severe",
    "single_row_rating",
    "ultragard_rpm",
    "x0",
    "y0",
]
MethodText = Literal[
    "bearing_type",
    "close_shaft_tolerance",
    "formula1",
    "formula2",
    "grease",
    "housing",
    "series",
    "thrust_plate",
]
# Some makers give these as a figure, and others in words.
FigureOrText = Literal["grease_charge", "shaft_tolerance"]

NumberFact = Literal["shaft", QuantityFact, PlainNumberFact, MethodNumber]
TextFact = Literal[
    "fixed_housing",
    "iron_housing",
    "misalignment",
    "pattern",
    "article",
    "made_for",
    "rating_edition",
    PlainNumberFact,
    MethodText,
]
YesOrNoFact = Literal[
    "earlier_design",
    "range_is_for_life",
    "spring_loaded",
    "listed",
    "stock",
    "sold",
    "split",
    "corrosion_resistant",
    "two_piece_housing",
    "steel_housing",
    "bare_housing",
]
ChoiceFact = Literal[
    YesOrNoFact,
    "element",
    "roller_type",
    "duty",
    "housing_material",
    "rating_basis",
    "kind",
    "expansion",
    "lock",
    "seal_type",
    "caps",
    "seat",
    "roller_frequency_basis",
    SealFact,
]
Fact = Literal[NumberFact, TextFact, ChoiceFact, FigureOrText]

DECLARED_FACTS: frozenset[str] = frozenset(get_args(Fact))


class Term(NamedTuple):
    """How a fact is written in a catalog and shown on a datasheet.

    `unit` is its internal unit, or "" for text. `choices` are the texts that it may take, and
    `numeric` marks a number without a unit.
    """

    label: str
    unit: str = ""
    section: DatasheetSection | None = None
    choices: tuple[str, ...] = ()
    numeric: bool = False


def _length(label: str) -> Term:
    return Term(label, "in", "dimensions")


MOUNTING: dict[MountingFact, Term] = {
    "bolts": Term("Bolts", section="dimensions", numeric=True),
    "bolt_size": _length("Bolt size"),
    "centre_height": _length("Centre height"),
    "spacing_min": _length("Hole spacing, least"),
    "spacing_max": _length("Hole spacing, most"),
    "inner_spacing": _length("Inner hole spacing"),
    "cross_spacing": _length("Cross spacing"),
    "bolt_square": _length("Bolt square"),
    "bolt_circle": _length("Bolt circle"),
    "pilot_diameter": _length("Pilot diameter"),
    "outside_diameter": _length("Outside diameter"),
    "slot_width": _length("Slot width"),
    "guide_spacing": _length("Between the slot floors"),
    "travel_length": _length("Travel"),
}

ENVELOPE: dict[EnvelopeLength, Term] = {
    "length": _length("Length along the shaft"),
    "base_length": _length("Base length"),
    "base_width": _length("Base width"),
    "overall_height": _length("Overall height"),
    "axial_float": _length("Axial float"),
    "overall_length": _length("Overall length"),
    "housing_width": _length("Housing width"),
    "foot_thickness": _length("Foot thickness"),
    "slot_length": _length("Bolt slot length"),
    "bolt_hole": _length("Bolt hole, or width of the slot"),
    "flange_width": _length("Flange width"),
    "flange_diameter": _length("Flange diameter"),
    "flange_thickness": _length("Flange thickness"),
    "pilot_length": _length("Pilot length"),
    "face_to_centre": _length("Mounting face to bearing centre"),
    "face_to_collar": _length("Mounting face to collar face"),
    "centre_to_collar": _length("Bearing centre to collar face"),
}

TERMS: dict[str, Term] = {
    "shaft": Term("Bore", "bore"),
    "listed": Term("Printed in the catalog", choices=get_args(YesOrNo)),
    "sold": Term("Seen on sale", choices=get_args(YesOrNo)),
    "article": Term("Article number"),
    "made_for": Term("Environments that it is made for"),
    "stock": Term("Stock size", choices=get_args(YesOrNo)),
    "kind": Term("Housing kind", choices=KINDS),
    "element": Term("Rolling element", choices=get_args(Element)),
    "roller_type": Term("Roller type", choices=get_args(RollerType)),
    "duty": Term("Duty", choices=get_args(DutyClass)),
    "corrosion_resistant": Term("Corrosion-resistant", choices=get_args(YesOrNo)),
    # This is about the bearing itself. A solid bearing in a split housing is not split.
    "split": Term("Split bearing", choices=get_args(YesOrNo)),
    "two_piece_housing": Term("Split housing", choices=get_args(YesOrNo)),
    "steel_housing": Term("Cast steel housing", choices=get_args(YesOrNo)),
    "housing_material": Term("Housing material", choices=get_args(Material)),
    "bare_housing": Term("Housing without a bearing", choices=get_args(YesOrNo)),
    "seat_diameter": _length("Outside diameter of the bearing that it takes"),
    "expansion": Term("Expansion", choices=get_args(Expansion)),
    "fixed_housing": Term("Fixed housing that this floating one goes with"),
    "iron_housing": Term("Cast iron housing that it corresponds to"),
    "lock": Term("Shaft lock", choices=LOCKS),
    "seal_type": Term("Seal", choices=SEAL_TYPES),
    "caps": Term("Caps", choices=CAPS),
    "pattern": Term("Footprint"),
    **dict((*MOUNTING.items(), *ENVELOPE.items())),
    # One line's datasheets have this key for the foot thickness, and programs read it there.
    "foot_height": _length("Foot thickness"),
    "seat": Term("Seat", section="dimensions", choices=get_args(Seat)),
    # Some lists do not say which of the two they give. No larger bolt passes in either case.
    "bolt_or_hole": _length("Bolt, or its hole"),
    "range_is_for_life": Term("Temperatures bound only the life", choices=get_args(YesOrNo)),
    "spring_loaded": Term("Spring-loaded", choices=get_args(YesOrNo)),
    "earlier_design": Term("Of an earlier design than the tables", choices=get_args(YesOrNo)),
    "roller_frequency_basis": Term("What the roller frequency counts", choices=get_args(SpinBasis)),
    "weight": Term("Weight", "lb", "dimensions"),
    "rating": Term("Dynamic rating C", "lbf", "ratings"),
    "rating_basis": Term("Revolutions that C is for", "", "ratings", get_args(RatingBasis)),
    "rating_edition": Term("Edition of the ratings", section="ratings"),
    "static_rating": Term("Static rating", "lbf", "ratings"),
    "thrust_rating": Term("Thrust rating", "lbf", "ratings"),
    "frame_load": Term("Allowable working load", "lbf", "ratings"),
    "max_rpm": Term("Speed limit", "rpm", "ratings"),
    "max_dn": Term("Highest dn (bore in mm x rpm)", section="ratings", numeric=True),
    "min_temperature": Term("Lowest temperature", "°F", "ratings"),
    "max_temperature": Term("Highest temperature", "°F", "ratings"),
    "slip_factor": Term("Slip-fit factor", numeric=True),
    "press_factor": Term("Derating that a press fit keeps", numeric=True),
    "clearance_factor": Term(
        "Factor on C for the wider clearance", section="ratings", numeric=True
    ),
    "pitch_diameter": Term("Pitch diameter of the balls or rollers", "in"),
    "least_thrust_rating": Term("Bound for a lost thrust rating", "lbf"),
    "lowest_normal_temperature": Term("Lowest temperature without special design", "°F"),
    "least_seal_vertical": Term(
        "Bound for a lost seal score, vertical", choices=get_args(SealScore)
    ),
    **{name: Term(f"Thrust factor {name}", numeric=True) for name in ("e", "x1", "y1", "x2", "y2")},
    **{
        f"seal_{condition}": Term(f"Seal score, {condition}", choices=get_args(SealScore))
        for condition in (*ENVIRONMENTS, "vertical", "vibration")
    },
    **{
        f"seal_{shock}": Term(f"Seal score, {shock.replace('_', ' ')}", choices=get_args(SealScore))
        for shock in ("mild_vibration", "occasional_shock", "occasional_mild_shock")
    },
    **{
        f"{part}_frequency": Term(f"Defect frequency, {part}", "per rev")
        for part in ("outer", "inner", "cage", "roller")
    },
}
