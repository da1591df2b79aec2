"""Check, select and interchange order codes for mounted bearings.

Each name is imported on first use, so that one command does not pay for the others.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from configurator.checking.checker import check
    from configurator.errors import CatalogError, InputError
    from configurator.lines.library import use_catalogs
    from configurator.rating.checker import life
    from configurator.results import Finding, to_json

__all__ = [
    "CatalogError",
    "Finding",
    "InputError",
    "check",
    "life",
    "to_json",
    "use_catalogs",
]

_HOMES = {
    "CatalogError": "errors",
    "Finding": "results",
    "InputError": "errors",
    "check": "checking.checker",
    "check_file": "orders.checker",
    "find": "checking.finder",
    "interchange": "replacement.matcher",
    "life": "rating.checker",
    "options": "selection.choices",
    "select": "selection.selector",
    "select_for": "selection.selector",
    "show": "datasheet.sheet",
    "to_json": "results",
    "use_catalogs": "lines.library",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    found = globals()[name] = getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    return found


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
