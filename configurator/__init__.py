"""Check, select and interchange order codes for mounted bearings.

Each name is imported on first use, so that one command does not pay for the others.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from configurator.catalog.json_schema import json_schema as json_schema
    from configurator.catalog_tools.errata import errata as errata
    from configurator.catalog_tools.export import export as export
    from configurator.catalog_tools.linter import lint as lint
    from configurator.checking.checker import check as check
    from configurator.checking.finder import find as find
    from configurator.code_options.options import options as options
    from configurator.datasheet.show import show as show
    from configurator.errors import CatalogError as CatalogError
    from configurator.errors import InputError as InputError
    from configurator.lines.registry import use_catalogs as use_catalogs
    from configurator.lists.files import check_file as check_file
    from configurator.lists.files import interchange_file as interchange_file
    from configurator.lists.files import select_file as select_file
    from configurator.rating.life import life as life
    from configurator.replacement.comparer import compare as compare
    from configurator.replacement.matcher import interchange as interchange
    from configurator.results import Finding as Finding
    from configurator.results import to_json as to_json
    from configurator.selection.curve import life_curve as life_curve
    from configurator.selection.selector import select as select
    from configurator.selection.selector import select_for as select_for

_HOMES = {
    "CatalogError": "errors",
    "Finding": "results",
    "InputError": "errors",
    "check": "checking.checker",
    "check_file": "lists.files",
    "compare": "replacement.comparer",
    "errata": "catalog_tools.errata",
    "export": "catalog_tools.export",
    "find": "checking.finder",
    "interchange": "replacement.matcher",
    "interchange_file": "lists.files",
    "json_schema": "catalog.json_schema",
    "life": "rating.life",
    "life_curve": "selection.curve",
    "lint": "catalog_tools.linter",
    "options": "code_options.options",
    "select": "selection.selector",
    "select_file": "lists.files",
    "select_for": "selection.selector",
    "show": "datasheet.show",
    "to_json": "results",
    "use_catalogs": "lines.registry",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    found = globals()[name] = getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    return found


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
