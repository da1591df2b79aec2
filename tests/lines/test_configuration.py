"""A configuration is an immutable value, and a misspelt fact is an error."""

from dataclasses import FrozenInstanceError
from typing import get_args

import pytest

from configurator.catalog.facts import DECLARED_FACTS, TERMS, QuantityFact
from configurator.lines.configuration import Configuration
from configurator.lines.fact_lookup import UndeclaredFactError
from configurator.lines.registry import registry


def pillow_block(**changes):
    form = registry().line("pt-select").forms["unit"]
    return Configuration(form, {"housing": "P2B", "bore": "207", "seal": "T"} | changes)


def test_it_equals_another_with_the_same_fields_whatever_has_been_read():
    read, unread = pillow_block(), pillow_block(expansion_mark="")
    assert read["centre_height"] == 2.75
    assert read == unread
    assert len({read, unread, pillow_block(seal="C")}) == 2


def test_it_cannot_be_changed():
    unit = pillow_block()
    with pytest.raises(FrozenInstanceError):
        unit.fields = {}
    for mapping in (unit, unit.fields, unit.facts):
        with pytest.raises(TypeError):
            mapping["seal"] = "C"
    assert unit.code == "P2B-207-T"


def test_a_misspelt_fact_is_an_error_and_one_not_given_is_unknown():
    unit = pillow_block()
    assert unit["pilot_diameter"] is None
    for read in (unit.__getitem__, unit.number, unit.source_of):
        with pytest.raises(UndeclaredFactError, match="centre_hieght"):
            read("centre_hieght")


def test_every_term_is_declared_and_every_quantity_has_a_unit():
    assert TERMS.keys() <= DECLARED_FACTS
    assert [name for name in get_args(QuantityFact) if not TERMS[name].unit] == []
