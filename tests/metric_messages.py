"""Messages in inch units with their metric form, which the terminal and the page both give."""

CONVERTED = [
    ("A shim 1/16 in thick is needed.", "A shim 1.59 mm thick is needed."),
    (
        "Centre height: 4-1/2 in before, 4 in now (1/2 in lower).",
        "Centre height: 114.3 mm before, 101.6 mm now (12.7 mm lower).",
    ),
    (
        "It takes holes 10 in to 11.5 in apart, not 9 in.",
        "It takes holes 254 mm to 292.1 mm apart, not 228.6 mm.",
    ),
    ("It needs more room: 1-1/4 in (31.75 mm) longer.", "It needs more room: 31.75 mm longer."),
    ("at 42 in (1,067 mm)", "at 1,067 mm"),
    (
        "No unit for a 2-7/16 in shaft is within 1/4 in of this.",
        "No unit for a 2-7/16 in shaft is within 6.35 mm of this.",
    ),
    ("It needs a shaft of at least 1.5 in.", "It needs a shaft of at least 38.1 mm."),
    ("Clean, 122 to 212 °F, or -40 °F", "Clean, 50 °C to 100 °C, or -40 °C"),
    ("9,000 lbf, 1,000 in-lbf, 10 hp, 22 lb, 2 oz", "40 kN, 113 N·m, 7.46 kW, 9.98 kg, 56.7 g"),
]
LEFT_AS_WRITTEN = [
    "Bolt size: 5/8 in before, 3/4 in now",
    "Bore: 2-15/16 in before, 75 mm now.",
    "It is made for M16 bolts and the old unit for 5/8 in.",
    "This would work: a bore of 3-11/16 in instead of 1-7/16 in (ZEP-9311Y-F).",
    "You asked for a bore of 2-7/16 in; it has 2-1/2 in.",
    "The shaft size changes from 2-7/16 in to 2-1/2 in.",
    "It is listed for bores of 15/16 to 1-7/16 in.",
    "Hangers end at 115 mm (4-1/2 in).",
    "3/16 in hex",
    "No list has size 20 in this family, nor ZA-2207 in stock.",
    "The rest, '5 lb of 1/2 in washers', is taken as a description.",
]
