"""The product lines that are installed, and those of the user's own catalogs."""

import os
import re
import threading
from collections.abc import Iterable
from functools import cache
from operator import attrgetter
from pathlib import Path

from configurator.catalog.files import read_text
from configurator.errors import CatalogError, one_of
from configurator.lines.catalog import Catalog, data_root
from configurator.lines.product_line import ProductLine, verify

CATALOG_VARIABLE = "BEARING_CATALOG"
# This folder of the built-in catalogs holds the words of the trade, and is no line.
VOCABULARY_FOLDER = "vocabulary"

_LINE_FILES = {"catalogs": "*/*.yaml", "grammar": "*.lark", "rules": "*.yaml"}


class Registry:
    """Every line in the folders `roots`, each of which holds grammar/, rules/ and catalogs/.

    `lines` has the product lines, which are offered and vouched for. `reference_lines` has those
    that only describe other makers' units. None of these is read until a question needs it.
    """

    def __init__(self, *roots: Path) -> None:
        self.roots = roots
        homes: dict[str, list[Path]] = {}
        for root in roots:
            for name in _lines_under(root):
                homes.setdefault(name, []).append(root)
        found = [_line_from(name, layers) for name, layers in homes.items()]
        products = [line for line in found if not line.catalog.is_reference]
        products.sort(key=lambda line: (line.catalog.spec.order, line.id))
        self.lines = {line.id: line for line in products}
        references = [line for line in found if line.catalog.is_reference]
        self.reference_lines = {line.id: line for line in sorted(references, key=attrgetter("id"))}
        self.all_lines = self.lines | self.reference_lines

    def line(self, name: object) -> ProductLine:
        return self.lines.get(str(name)) or self.lines[one_of(name, self.lines, "line")]

    def id_of(self, name: object | None) -> str | None:
        """The id of the line of this name, if one is named."""
        return None if name is None else self.line(name).id

    def narrowed(self, name: object | None) -> list[ProductLine]:
        """The line of this name, or all of them."""
        return list(self.lines.values()) if name is None else [self.line(name)]

    def lines_to_review(self, name: object | None) -> list[ProductLine]:
        """The product line or reference line of this name, or all but the built-in references."""
        if name is None:
            added = [line for line in self.reference_lines.values() if not line.catalog.is_built_in]
            return [*self.lines.values(), *added]
        return [self.all_lines[one_of(name, self.all_lines, "line")]]


@cache
def _built_in_line(name: str) -> ProductLine:
    return ProductLine(Catalog(name, [data_root()]))


def _line_from(name: str, roots: list[Path]) -> ProductLine:
    """Built-in lines never change, so they are reused when other catalogs are loaded."""
    is_added_to = roots[0] == data_root() and len(roots) > 1
    if is_added_to and _built_in_line(name).catalog.is_reference and _is_whole(name, roots[1]):
        # A user's own line may have a name, such as `skf`, that a reference line has too.
        roots = roots[1:]
    return _built_in_line(name) if roots == [data_root()] else ProductLine(Catalog(name, roots))


def _is_whole(name: str, root: Path) -> bool:
    """Whether a folder defines a line of this name by itself, and does not only add to one."""
    path = root / "catalogs" / name / "line.yaml"
    return path.exists() and bool(re.search(r"""(?m)^["']?maker["']? *:""", read_text(path)))


def _lines_under(root: Path) -> set[str]:
    if not root.is_dir():
        raise CatalogError(root, "folder", "does not exist")
    names = set()
    for folder, pattern in _LINE_FILES.items():
        for path in (root / folder).glob(pattern.replace("*.yaml", "*.y*ml")):
            name = path.parent.name if folder == "catalogs" else path.stem
            if path.name.startswith("."):  # Editors and file servers leave hidden files.
                continue
            if not path.match(pattern):
                raise CatalogError(path, "file", "would not be read; end its name in .yaml")
            if not re.fullmatch("[a-z0-9][a-z0-9-]*", name):
                raise CatalogError(path, "file", "name a line in lower case, digits and dashes")
            names.add(name)
    if root == data_root():
        names.discard(VOCABULARY_FOLDER)
    if not names:
        expected = "catalogs/LINE/*.yaml, grammar/LINE.lark or rules/LINE.yaml"
        raise CatalogError(root, "folder", f"holds no {expected}")
    return names


def _absolute(folder: str | Path) -> Path:
    return Path(os.path.realpath(os.path.expanduser(folder)))


def _load(named_folders: Iterable[str | Path]) -> Registry:
    listed = filter(None, os.environ.get(CATALOG_VARIABLE, "").split(os.pathsep))
    own = [_absolute(folder) for folder in (*listed, *named_folders)]
    loaded = Registry(*dict.fromkeys([data_root(), *own]))
    # Built-in lines are read only as far as a question needs. A user's are read whole, so that
    # a mistake in them shows at once.
    for line in loaded.all_lines.values():
        if not line.catalog.is_built_in:
            _verify_own(line)
    return loaded


def _verify_own(line: ProductLine) -> None:
    # Imported here because a start with only the built-in lines has no use for it.
    from configurator.lines.references import broken_references

    forms = list(line.forms.values())
    verify(line.catalog, forms)
    # A rule that reads a misspelt name would never fire, and pass what it is there to refuse.
    if broken := next(broken_references(line.catalog, forms), None):
        raise CatalogError(*broken)


# The lock lets one thread load at a time. A registry is put in use only when it is complete.
_loading = threading.Lock()
_in_use: Registry | None = None
_has_named_folders = False


def registry() -> Registry:
    """The built-in lines, then the folders of BEARING_CATALOG, then those of `use_catalogs`."""
    global _in_use
    if _in_use is None:
        with _loading:
            if _in_use is None:
                _in_use = _load(())
    return _in_use


def use_catalogs(*folders: str | Path) -> None:
    """Load these folders beside the built-in lines, in place of any named before.

    A mistake in one raises CatalogError, and leaves the earlier ones in use.
    """
    global _in_use, _has_named_folders
    with _loading:
        if folders or _has_named_folders:
            _in_use = _load(folders)
            _has_named_folders = bool(folders)
