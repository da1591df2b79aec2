"""A maker's article numbers, which stand for whole codes in distributors' lists.

>>> from configurator.lines.registry import registry
>>> unit_of_article(registry().line("rex"), "123456") is None
True
"""

from collections.abc import Iterator
from functools import lru_cache

from configurator.catalog.tables import Table
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine

# Shorter numbers are sizes, quantities or insert numbers.
_SHORTEST_ARTICLE = 5


def may_be_article(typed: str) -> bool:
    return len(typed) >= _SHORTEST_ARTICLE and typed.isdecimal()


def unit_of_article(line: ProductLine, number: str) -> Configuration | None:
    """The unit to which one of the line's tables gives this article number."""
    return _units_by_article(line).get(number)


@lru_cache(maxsize=64)
def _units_by_article(line: ProductLine) -> dict[str, Configuration]:
    return {
        number: unit
        for form in line.forms.values()
        for unit in _units_in_article_tables(form)
        if (number := unit["article"])
    }


def _units_in_article_tables(form: Form) -> Iterator[Configuration]:
    """The unit of each row that names one code. A field without a column is at its default."""
    for table in form.facts.providers.get("article", ()):
        if not isinstance(table, Table) or not set(table.spec.keys) <= set(form.fields):
            continue
        for row in table.rows:
            values = [cell[0] for cell in row.keys if cell and len(cell) == 1]
            if "article" in row.facts and len(values) == len(row.keys):
                fields = dict(zip(table.spec.keys, values, strict=True))
                yield Configuration(form, form.defaults | fields)
