"""The lint checks that only a reference line needs."""

from collections.abc import Iterator

from configurator.catalog.conditions import compile_condition
from configurator.catalog.schema import Pairing
from configurator.catalog_tools.faults import Fault, fault
from configurator.lines.configuration import PLACEHOLDER
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry


def faulty_pairings(line: ProductLine) -> Iterator[Fault]:
    """Report a pairing with a line, a field or a value that does not exist."""
    reference = line.catalog.spec.reference
    for position, pairing in enumerate(reference.pairings if reference else ()):
        for problem in _problems_of(pairing):
            place = f"reference.pairings.{position}"
            yield fault("reference", line.catalog.line_path, place, problem)


def _problems_of(pairing: Pairing) -> Iterator[str]:
    try:
        compile_condition(pairing.when)
    except ValueError as error:
        yield str(error)
    ours = registry().lines.get(pairing.line)
    if ours is None:
        yield f"{pairing.line!r} is not one of the lines {', '.join(registry().lines)}."
        return
    for name, values in pairing.ours.items():
        if name not in ours.catalog.own_names:
            yield f"{name!r} is no field or fact of {ours.id}."
        elif name in ours.catalog.spec.fields:
            known = ["", *ours.catalog.values_of(name)]
            for value in values:
                if value not in known and not PLACEHOLDER.search(value):
                    yield f"{value!r} is not a value of {name} in {ours.id}."
