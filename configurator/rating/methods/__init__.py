"""The makers' life methods: one module each, named as in `line.yaml`, with `assess(sheet)`."""

from collections.abc import Callable
from functools import lru_cache
from importlib import import_module
from pkgutil import iter_modules

from configurator.errors import CatalogError
from configurator.lines.catalog import Catalog
from configurator.rating.worksheet import Worksheet


@lru_cache(maxsize=64)
def method_of(catalog: Catalog) -> Callable[[Worksheet], None]:
    public = [module.name for module in iter_modules(__path__) if module.name[0] != "_"]
    modules = {module.replace("_", "-"): module for module in public}
    name = catalog.spec.life.method
    if name not in modules:
        cause = f"{name!r} is not one of {', '.join(modules)}"
        raise CatalogError(catalog.line_path, "life.method", cause)
    method: Callable[[Worksheet], None] = import_module(f"{__name__}.{modules[name]}").assess
    return method
