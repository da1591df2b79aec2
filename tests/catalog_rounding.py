"""What the sweeps of grades take for one and the same dimension."""

# The most that two catalogs' rounding can part one dimension, in inches.
ROUNDING = {
    "bolts": 0,
    "bolt_size": 0.001,
    "centre_height": 0.0051,
    "pilot_diameter": 0.0051,
    "outside_diameter": 0.0011,
    "cross_spacing": 0.032,
    "bolt_square": 0.021,
    "slot_width": 0.0051,
    "guide_spacing": 0.0051,
    "travel_length": 0,
}
