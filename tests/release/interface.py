"""What the releases d5bdde6 and a6934ee promised, and a sample value for each of their keywords.

The tests in this folder hold names, shapes and file formats. They do not hold answers, so a
corrected result, another ranking or an added key passes them. If one fails, a user's program or
file has broken: mend the product, and leave the records and files in `data/` as they are.
"""

from collections.abc import Mapping
from pathlib import Path

import yaml

DATA = Path(__file__).parent / "data"
EXAMPLES = DATA / "examples"
SECOND = DATA / "a6934ee"


def _records(name):
    return [yaml.safe_load((each / f"{name}.yaml").read_text("utf-8")) for each in (DATA, SECOND)]


FIRST_INTERFACE, INTERFACE = _records("interface")
FIRST_LINES, LINES = _records("lines")
# The second release has every result and key of the first.
RESULTS = _records("results")[1]


def of_both(first, second):
    """The entries of two records as a test's parameters. One that did not change comes once."""
    return [*(each for each in first.items() if each not in second.items()), *second.items()]


def promised(part):
    return of_both(FIRST_INTERFACE[part], INTERFACE[part])


LOAD = {"radial": "1000lbf", "rpm": 300}
DUTY = LOAD | {
    "thrust": "100lbf",
    "hours": 5000,
    "fit": "press",
    "shock": "light",
    "shock_frequency": "occasional",
    "reliability": 90,
    "temperature": "100F",
    "environment": ["dust", "wet"],
    "vertical": True,
    "oscillation": 90,
    "load_angle": 10,
}
MEASUREMENTS = {
    "bore": "2-7/16",
    "housing": "pillow-block",
    "bolts": 2,
    "expansion": True,
    "centre_height": "2-3/4in",
    "bolt_spacing": "7-1/8in",
    "cross_spacing": "2in",
    "bolt_size": "5/8in",
    "bolt_square": "5in",
    "bolt_circle": "7in",
    "pilot_diameter": "5in",
    "outside_diameter": "5in",
    "slot_width": "1in",
    "guide_spacing": "5in",
    "tolerance": "1/16in",
}
SEARCHES = [
    {"line": "rex", "to": ["pt-select", "usrb"], "bolt_spacing": "7-1/8in", "limit": 2} | DUTY,
    {"same_housing": True},
    {"metric": True},
    {"inch": True},
]
# Some keys of `select` exclude one another, so it takes several questions to use them all.
REQUIREMENTS = [
    {"line": "pt-select", "bore": "2-7/16", "limit": 2, "why_not": "P2B-207-T"} | DUTY,
    {
        "line": "pt-select",
        "min_bore": "2",
        "max_bore": "3",
        "bore_system": "inch",
        "housing": "pillow-block",
        "bolts": 2,
        "lock": "set-screw",
        "seal": "contact",
        "caps": "none",
        "expansion": True,
        "min_centre_height": "2in",
        "max_centre_height": "3in",
        "bolt_spacing": "7-1/8in",
        "min_spacing": "6in",
        "max_spacing": "8in",
        "unconfirmed": True,
    },
    {"maker": ["Rexnord"], "bore": "2-7/16", "housing": "take-up", "travel": "12in"},
    {
        "line": "pt-select",
        "bore": "2-7/16",
        "rpm": 300,
        "service": "8-hour",
        "span": "20in",
        "loads": ["chain, power=5hp, diameter=10in, at=24in", "weight, weight=200lbf, at=10in"],
        "cycle": ["share=70", "share=30, rpm=200, load=50"],
        "fixed_bearing": "B",
        "shaft_length": "30in",
        "temperature_rise": "20F",
    },
]
SHAFT = REQUIREMENTS[-1] | {"torque": "900in-lbf", "shaft_diameter": "3in", "shaft_steel": "1045"}
REQUIREMENTS[:0] = [
    SHAFT,
    LOAD | {"line": "pt-select", "standstill_load": "900lbf"},
    REQUIREMENTS[-1] | {"no_shaft_check": True},
    {"element": "roller", "split": True, "bore": "100mm"},
]

_PLAIN_TYPES = {"text": (str,), "number": (int, float), "flag": (bool,)}


def assert_shape(value, shape, place="answer"):
    """Assert that JSON has the keys and types of `shape`, and give the result types seen in it."""
    if value is None or shape == "any":
        return set()
    if shape in _PLAIN_TYPES:
        assert isinstance(value, _PLAIN_TYPES[shape]), f"{place} is not {shape}"
        return set()
    container, _, inner = shape.partition(" of ")
    assert isinstance(value, list if container == "list" else Mapping), f"{place} is no {shape}"
    if container == "list":
        parts, seen = [(key, item, inner) for key, item in enumerate(value)], set()
    elif container == "map":
        parts, seen = [(key, item, inner) for key, item in value.items()], set()
    else:
        assert not RESULTS[shape].keys() - value.keys(), f"{place} lacks keys of {shape}"
        parts, seen = [(key, value[key], kind) for key, kind in RESULTS[shape].items()], {shape}
    return seen.union(*(assert_shape(item, kind, f"{place}.{key}") for key, item, kind in parts))
