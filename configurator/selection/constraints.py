"""What is asked of the unit itself, apart from the duty: its bore, housing and dimensions."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from configurator.application.schema import Application
from configurator.catalog.facts import Fact
from configurator.errors import one_of
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry
from configurator.solver.search import Constraint, restriction
from configurator.units import format_quantity

# Two decimals of an inch, and the same figure typed in millimetres, lie this far apart at most.
_ROUNDING = 0.005


class Want(NamedTuple):
    """`allows` takes the facts that `reads` names, all of them known, and then the value asked."""

    words: str
    reads: tuple[Fact, ...]
    allows: Callable[..., bool]


def _is(words: str, fact: Fact) -> Want:
    return Want(words, (fact,), lambda has, asked: str(has) == str(asked))


def _at_least(words: str, fact: Fact, slack: float = _ROUNDING) -> Want:
    return Want(words, (fact,), lambda has, asked: float(has) >= float(asked) - slack)


def _at_most(words: str, fact: Fact, slack: float = _ROUNDING) -> Want:
    return Want(words, (fact,), lambda has, asked: float(has) <= float(asked) + slack)


WANTS = {
    # By size alone: 63.5 mm is 2-1/2 in.
    "bore": Want("a bore of {}", ("shaft",), lambda has, asked: has.inches == asked.inches),
    "min_bore": _at_least("a bore of at least {}", "shaft", 0),
    "max_bore": _at_most("a bore of at most {}", "shaft", 0),
    "bore_system": Want(
        "{} bores", ("shaft",), lambda has, asked: has.metric == (asked == "metric")
    ),
    "housing": _is("the housing {}", "kind"),
    "bolts": _is("{} bolts", "bolts"),
    "lock": _is("the lock {}", "lock"),
    "seal": _is("the seal {}", "seal_type"),
    "travel": _at_least("a travel of at least {}", "travel_length"),
    "min_centre_height": _at_least("a centre height of at least {}", "centre_height"),
    "max_centre_height": _at_most("a centre height of at most {}", "centre_height"),
    "bolt_spacing": Want(
        "holes {} apart",
        ("spacing_min", "spacing_max"),
        lambda least, most, asked: least - _ROUNDING <= asked <= most + _ROUNDING,
    ),
    "min_spacing": _at_least("holes at least {} apart", "spacing_max"),
    "max_spacing": _at_most("holes at most {} apart", "spacing_min"),
}


def wants_of(application: Application) -> dict[str, Any]:
    asked = {key: getattr(application, key) for key in WANTS}
    return {key: value for key, value in asked.items() if value is not None}


def shown(value: object) -> str:
    """A value asked for, as people read it and as `select` takes it back."""
    return format_quantity(value, "in") if isinstance(value, float) else str(value)


@lru_cache(maxsize=2048)
def meeting(form: Form, key: str, asked: object) -> Constraint:
    """The constraint of one want. A unit whose figure is unknown does not meet it."""
    want = WANTS[key]

    def allows(unit: Configuration) -> bool:
        facts = [unit.facts[name] for name in want.reads]
        return None not in facts and want.allows(*facts, asked)

    return restriction(form, want.reads, allows)


def lines_wanted(application: Application) -> list[ProductLine]:
    lines = registry()
    named = [lines.line(name) for name in application.line] or list(lines.lines.values())
    if not application.maker:
        return list(dict.fromkeys(named))
    brands = {
        line: {word.lower().replace(" ", "-") for word in (spec.maker, *spec.brand_words)}
        for line in lines.lines.values()
        for spec in [line.catalog.spec]
    }
    known = sorted(set().union(*brands.values()))
    makers = {one_of(name, known, "maker") for name in application.maker}
    return [line for line in dict.fromkeys(named) if brands[line] & makers]
