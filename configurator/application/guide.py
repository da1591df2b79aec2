"""The figures of `catalogs/application-guide.yaml`."""

from functools import cache

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile, Cited, Positive
from configurator.lines.catalog import data_root


class Choices(Cited):
    values: dict[str, Positive]


class Constant(Cited):
    value: Positive


class Guide(CatalogFile):
    services: Choices
    drive_factors: Choices
    steel_expansion: Constant
    growth_without_float: Constant


@cache
def guide() -> Guide:
    return read_model(data_root() / "catalogs" / "application-guide.yaml", Guide)
