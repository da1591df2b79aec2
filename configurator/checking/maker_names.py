"""The names of other makers. Beside one, a code is that maker's, even if it looks like ours."""

import re
from functools import cache

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile, Texts
from configurator.lines.catalog import data_root
from configurator.nomenclature.text import any_word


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
