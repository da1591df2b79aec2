"""Work out which lines `to` names. Another maker's line is searched only when it is named."""

from collections.abc import Iterable
from typing import NamedTuple

from configurator.errors import InputError, quoted
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.matching.makers import maker_key
from configurator.replacement.candidates import Required


class Target(NamedTuple):
    """A line to search. `required` names the maker, in a line whose codes many makers use."""

    line: ProductLine
    required: Required = ()


def targets_named(names: Iterable[object], installed: Registry) -> tuple[Target, ...]:
    """The lines for each name, which is the id of a line or the name of a maker."""
    return tuple(dict.fromkeys(target for name in names for target in _named(name, installed)))


def _named(name: object, installed: Registry) -> list[Target]:
    key = maker_key(str(name).replace("_", "-"))
    if ours := [Target(line) for line in installed.lines.values() if maker_key(line.id) == key]:
        return ours
    targets = [target for line in installed.all_lines.values() if (target := _target(line, key))]
    if not targets:
        known = ", ".join(installed.all_lines)
        raise InputError(f"to: {quoted(name)} is not one of {known}, or a maker of theirs.", "to")
    return targets


def _target(line: ProductLine, key: str) -> Target | None:
    spec = line.catalog.spec
    if maker_key(line.id) == key:
        return Target(line)
    if spec.reference and (field := spec.reference.maker_field):
        makers = [each for each in spec.fields[field].values if maker_key(each) == key]
        return Target(line, ((field, makers[0]),)) if makers else None
    return Target(line) if key in map(maker_key, (spec.maker, *spec.brand_words)) else None
