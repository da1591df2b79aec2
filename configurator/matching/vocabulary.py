"""The word lists of catalogs/part-words.yaml, by which a list names its parts and their makers."""

import re
from functools import cache
from typing import Literal

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile, Spec, Texts
from configurator.lines.catalog import data_root
from configurator.nomenclature.text import any_word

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


class _NamesFile(CatalogFile):
    names: Texts


@cache
def maker_names() -> tuple[str, ...]:
    return tuple(read_model(data_root() / "catalogs" / "maker-names.yaml", _NamesFile).names)


@cache
def _any_name() -> re.Pattern[str]:
    return any_word(maker_names())


def other_maker_in(typed: str) -> str | None:
    """The name of another maker, if normalised text has one."""
    found = _any_name().search(typed)
    return found[0] if found else None
