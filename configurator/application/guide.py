"""The figures of `catalogs/application-guide.yaml`."""

from functools import cache
from typing import Annotated

from pydantic import PlainValidator

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile, Cited, Positive, Spec
from configurator.lines.catalog import data_root
from configurator.quantities import Bore, parse_bore
from configurator.shaft.model import ShaftMethod


class NamedFigures(Cited):
    values: dict[str, Positive]


class Constant(Cited):
    value: Positive


class ShockFactors(Cited):
    values: dict[str, dict[str, Positive]]


class SafetyFactors(Spec):
    least: Positive
    usual: Positive


class StaticSafety(Cited):
    steady: SafetyFactors
    with_shock: SafetyFactors


UsualShaft = Annotated[Bore, PlainValidator(lambda value: parse_bore(value))]


class Guide(CatalogFile):
    services: NamedFigures
    hours_per_week: dict[str, Positive]
    drive_factors: NamedFigures
    steel_expansion: Constant
    growth_without_float: Constant
    shaft: ShaftMethod
    shaft_shock: ShockFactors
    belt_friction: Constant
    usual_shafts: dict[str, list[UsualShaft]]
    static_safety: StaticSafety


@cache
def guide() -> Guide:
    return read_model(data_root() / "catalogs" / "application-guide.yaml", Guide)
