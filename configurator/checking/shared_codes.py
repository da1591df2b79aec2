"""The other makers' readings of a code that one of our own lines reads too."""

import re
from collections.abc import Mapping
from fnmatch import translate
from functools import lru_cache

from configurator.checking.whole_code import WholeText
from configurator.lines.catalog import Catalog
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry


def lines_that_may_share(whole: WholeText, installed: Registry) -> list[ProductLine]:
    """The reference lines that are worth trying on a code of ours. Most codes have none."""
    if whole.best is None or whole.hinted:
        return []
    unit = whole.best.unit
    patterns = _patterns_by_line(unit.catalog, installed)
    return [line for line, pattern in patterns.items() if pattern.match(unit.code)]


@lru_cache(maxsize=64)
def _patterns_by_line(ours: Catalog, installed: Registry) -> Mapping[ProductLine, re.Pattern[str]]:
    """A built-in reference line is not loaded unless our line says that it shares codes with it."""
    patterns = {}
    for line in installed.reference_lines.values():
        shared = ours.spec.shares_codes_with.get(line.id) if line.catalog.is_built_in else ["*"]
        if shared:
            patterns[line] = re.compile("|".join(map(translate, shared)))
    return patterns
