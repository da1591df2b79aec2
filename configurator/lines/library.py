"""The product lines that are installed."""

from functools import cache, cached_property
from pathlib import Path

from configurator.errors import one_of
from configurator.lines.catalog import Catalog
from configurator.lines.form import Form


class Line:
    """A product line: its catalog, and the forms of its codes."""

    def __init__(self, catalog: Catalog) -> None:
        self.id = catalog.id
        self.catalog = catalog

    @cached_property
    def forms(self) -> dict[str, Form]:
        return {name: Form(self.catalog, name) for name in self.catalog.spec.forms}

    @property
    def selectable_forms(self) -> list[Form]:
        return [form for form in self.forms.values() if form.spec.selectable]


class Library:
    """Every line under a root that holds grammar/, rules/ and catalogs/."""

    def __init__(self, *roots: Path) -> None:
        found = [
            Line(Catalog(path.parent.name, root))
            for root in roots
            for path in root.glob("catalogs/*/line.yaml")
        ]
        found.sort(key=lambda line: (line.catalog.spec.order, line.id))
        self.lines = {line.id: line for line in found}

    def line(self, name: object) -> Line:
        return self.lines[one_of(name, self.lines, "line")]

    def narrowed(self, name: object | None) -> list[Line]:
        """The line of this name, or all of them."""
        return list(self.lines.values()) if name is None else [self.line(name)]


def data_root() -> Path:
    """The data folders: inside the package in a wheel, beside it in a clone."""
    package = Path(__file__).parent.parent
    return package / "data" if (package / "data").is_dir() else package.parent


_own_folders: list[Path] = []


@cache
def library() -> Library:
    return Library(data_root(), *_own_folders)


def use_catalogs(*folders: str | Path) -> None:
    """Load these folders beside the built-in lines, in place of any named before."""
    if (wanted := list(map(Path, folders))) != _own_folders:
        _own_folders[:] = wanted
        library.cache_clear()
