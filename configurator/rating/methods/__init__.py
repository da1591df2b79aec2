"""The makers' life methods. Each is a module that declares its `METHOD`."""

from collections.abc import Callable
from functools import lru_cache
from importlib import import_module
from typing import NamedTuple

from configurator.catalog.facts import NumberFact
from configurator.errors import CatalogError
from configurator.inputs.duty import Duty
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.rating.gaps import Bound
from configurator.rating.worksheet import Worksheet

# The module for each name that `life.method` may have. Users' line.yaml files hold these names.
_MODULES = {
    "cooper": "cooper",
    "pt-select": "pt_select",
    "rex": "rex",
    "sealmaster-ball": "sealmaster_ball",
    "sealmaster-spherical": "sealmaster_spherical",
    "sealmaster-tapered": "sealmaster_tapered",
    "xy-factors": "xy_factors",
}


class Method(NamedTuple):
    """A maker's way to rate a unit.

    `check_conditions` judges what needs no load, such as heat or a vertical shaft, and runs for
    every duty. `assess` runs when there is a load. It checks the maker's limits on that, finds the
    equivalent load, and calls `procedure.rate` unless the maker has a procedure of its own.
    `extras_for` names the options that the maker adds to a code for a duty. `bound_for` finds a
    bound for a speed or temperature limit that is not at hand. `seal_remark` says more about a seal
    that is of limited use in a condition. `pitch_diameter` works that out in inches, if it can.
    """

    check_conditions: Callable[[Worksheet], None]
    assess: Callable[[Worksheet], None]
    extras_for: Callable[[Configuration, Duty], dict[str, str]] | None = None
    bound_for: Callable[[Configuration, NumberFact], Bound | None] | None = None
    seal_remark: Callable[[Configuration, str], str] = lambda unit, condition: ""
    pitch_diameter: Callable[[Configuration], float | None] = lambda unit: None


@lru_cache(maxsize=64)
def method_of(catalog: Catalog) -> Method:
    """The life method that a line names. Its module is imported on first use."""
    name = catalog.spec.life.method
    if name not in _MODULES:
        cause = f"{name!r} is not one of {', '.join(_MODULES)}"
        raise CatalogError(catalog.line_path, "life.method", cause)
    method: Method = import_module(f"{__name__}.{_MODULES[name]}").METHOD
    return method


def makers_bound(unit: Configuration, limit: NumberFact) -> Bound | None:
    """The bound that the unit's life method knows for a limit that is not at hand."""
    bound_for = method_of(unit.catalog).bound_for
    return bound_for(unit, limit) if bound_for else None
