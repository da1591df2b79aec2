"""A code in one line of words, for the item master of an ERP or CMMS."""

import re
from collections.abc import Iterator
from functools import lru_cache

from configurator.catalog.providers import Defaults
from configurator.catalog.schema import Role
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form

# Stock lists sort and truncate descriptions, so what tells units apart most comes first.
_ROLE_ORDER: tuple[Role, ...] = ("housing", "bore", "series", "follows", "choice", "seal", "extra")
_SAYS_EXPANSION = re.compile("fixed|expansion|floating")
_EXPANSION = {"yes": "expansion", "no": "fixed"}


def describe(unit: Configuration) -> str:
    """Such as `Rex roller bearing unit, normal-duty pillow block, 2-7/16 in shaft, …`."""
    title = unit.form.spec.title
    parts = [f"{unit.catalog.spec.name} {title[:1].lower()}{title[1:]}", *_meanings(unit)]
    if unit.form.spec.selectable:
        parts += _implied(unit, " ".join(parts))
    return " ".join(", ".join(parts).split())


@lru_cache(maxsize=256)
def _fields_in_order(form: Form) -> list[str]:
    return [name for role in _ROLE_ORDER for name in form.fields_with(role)]


def _meanings(unit: Configuration) -> Iterator[str]:
    fields = unit.catalog.spec.fields
    for name in _fields_in_order(unit.form):
        if unit.fields[name] or "" in fields[name].values:
            yield unit.meaning_of(name)


def _implied(unit: Configuration, said: str) -> Iterator[str]:
    """What a buyer must know although no field of the code spells it."""
    if unit["seal_type"] not in (None, "none") and not re.search("seal|packing", said):
        yield f"{unit['seal_type']} seal"
    if isinstance(unit.provider_of("lock"), Defaults):
        yield f"{unit['lock']} lock"
    if unit["bolts"] and "bolt" not in said:
        yield f"{unit['bolts']}-bolt"
    if unit["expansion"] in _EXPANSION and not _SAYS_EXPANSION.search(said):
        yield _EXPANSION[unit["expansion"]]
