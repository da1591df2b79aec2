"""Which fact names belong to the engine, and which a catalog may use in a sense of its own.

Format 1 reserves the names below, so a catalog that gives one of them in the wrong unit is refused.
Every other name was free for a catalog's own fields and facts, and it stays free when the engine
declares it. The engine reads such a fact only where the catalog writes it as the engine expects,
and takes it as unknown elsewhere. So a newly declared fact is never added to the list below.
"""

import re
from typing import get_args

from configurator.catalog.facts import DECLARED_FACTS, TERMS, NumberFact, Term
from configurator.catalog.vocabulary import Value

_RESERVED = """
    abutment_step axial_float axial_load_factor base_length base_width bearing_type bolt_circle
    bolt_size bolt_square bolts cage_frequency caps casting_load_share casting_thrust_share
    centre_height close_shaft_tolerance cross_spacing e expansion fixed_housing formula1
    formula2 frame_load guide_spacing heatgard_plus_rpm heatgard_rpm heatgard_ultra_rpm
    high_speed higher_rating housing housing_thrust inner_frequency inner_spacing k kind length
    listed load_cap lock long_life_load_cap max_dn max_load max_rpm max_temperature
    min_temperature most_thrust_share normal_temperature outer_frequency outside_diameter
    overall_height pattern pilot_diameter progard_rpm pure_thrust_factor rating roller_frequency
    safegard_rpm seal_abrasive seal_chemicals seal_dust seal_fibres seal_type seal_vertical
    seal_vibration seal_washdown seal_wet series shaft single_row_rating slip_factor slot_width
    spacing_max spacing_min static_rating thrust_plate thrust_rating travel_length ultragard_rpm
    weight x0 x1 x2 y0 y1 y2
"""
RESERVED_FACTS = frozenset(_RESERVED.split())
UNRESERVED_FACTS = DECLARED_FACTS - RESERVED_FACTS
RESERVED_TERMS: dict[str, Term] = {name: TERMS[name] for name in TERMS if name in RESERVED_FACTS}

PLAIN_NUMBER = re.compile(r"\d*\.?\d+")
_NUMBER_FACTS = frozenset(get_args(NumberFact))


def is_as_declared(name: str, unit: str, value: Value) -> bool:
    """Whether a value, in this internal unit, is of the type that the engine declares for `name`.

    >>> is_as_declared("split", "", "yes"), is_as_declared("split", "", "on request")
    (True, False)
    """
    term = TERMS.get(name)
    if term and term.unit != unit:
        return False
    if not isinstance(value, str):
        return True
    if term and term.choices:
        return value in term.choices
    return name not in _NUMBER_FACTS or bool(PLAIN_NUMBER.fullmatch(value.removeprefix("-")))
