"""A code in one line of words, for the item list of a purchasing or maintenance system."""

from collections.abc import Iterator
from functools import lru_cache

from configurator.catalog.providers import Defaults
from configurator.catalog.schema import FieldRole
from configurator.catalog.vocabulary import Expansion
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.messages import Message, joined

# Stock lists sort and truncate descriptions, so the most distinctive fields come first.
_ROLE_ORDER: tuple[FieldRole, ...] = (
    "housing",
    "bore",
    "series",
    "follows",
    "choice",
    "seal",
    "extra",
)
_EXPANSION_WORDS: dict[Expansion | None, str] = {"yes": "expansion", "no": "fixed"}


@lru_cache(maxsize=4096)
def describe(unit: Configuration) -> str:
    """The line, the kind of product, and then the meaning of each part of the code.

    >>> from configurator.checking.checker import identify
    >>> verdict, unit = identify("ZA-2207")
    >>> describe(unit).split(", ")[:3]
    ['Rex roller bearing unit', 'normal-duty pillow block', '2-7/16 in shaft']
    """
    title = unit.form.spec.title
    parts = [f"{unit.catalog.spec.name} {title[:1].lower()}{title[1:]}", *_meanings(unit)]
    if unit.form.spec.selectable:
        parts += _implied_features(unit, " ".join(parts))
    if any(isinstance(part, Message) for part in parts):
        return joined(parts, ", ")
    return " ".join(", ".join(parts).split())


@lru_cache(maxsize=256)
def _fields_in_order(form: Form) -> tuple[str, ...]:
    return tuple(name for role in _ROLE_ORDER for name in form.fields_with(role))


def _meanings(unit: Configuration) -> Iterator[str]:
    """The meaning of each field that is written, or that has a meaning when it is left out."""
    fields = unit.catalog.spec.fields
    for name in _fields_in_order(unit.form):
        if unit.fields[name] or "" in fields[name].values:
            yield unit.meaning_of(name)


def _implied_features(unit: Configuration, so_far: str) -> Iterator[str]:
    """What a buyer must know although no field of the code spells it out.

    The facts decide what each feature is. The description `so_far` is read only to avoid saying a
    thing twice, because a catalog is free to mention it in any meaning, as in "four-bolt flange".
    """
    if unit["seal_type"] not in (None, "none") and not _mentions(so_far, "seal", "packing"):
        yield f"{unit['seal_type']} seal"
    if isinstance(unit.provider_of("lock"), Defaults):
        yield f"{unit['lock']} lock"
    if unit["bolts"] and not _mentions(so_far, "bolt"):
        yield f"{unit['bolts']}-bolt"
    expansion = _EXPANSION_WORDS.get(unit["expansion"])
    if expansion and not _mentions(so_far, "fixed", "expansion", "floating"):
        yield expansion


def _mentions(text: str, *words: str) -> bool:
    return any(word in text for word in words)
