"""The word lists of catalogs/part-words.yaml, by which a list names its parts and their makers."""

from functools import cache
from typing import Literal

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile, Spec
from configurator.lines.catalog import data_root

# The file explains each class of names.
NameClass = Literal[
    "mounted bearing", "bearing", "shape", "other bearing", "accessory", "neighbour", "other part"
]


class MakerWords(Spec):
    sisters: dict[str, list[str]]
    shared_names: list[str]
    company_words: list[str]
    owners: list[str]
    distributors: list[str]
    placeholders: list[str]


class PartWords(CatalogFile):
    part_names: dict[NameClass, list[str]]
    contains: list[str]
    serves: list[str]
    makers: MakerWords


@cache
def part_words() -> PartWords:
    return read_model(data_root() / "catalogs" / "part-words.yaml", PartWords)
