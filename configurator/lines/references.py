"""Names and values that a line's files use but that nothing gives."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from configurator.catalog.conditions import texts_of
from configurator.catalog.reserved_names import RESERVED_TERMS
from configurator.catalog.tables import FactRow, FactTable
from configurator.catalog.templates import PLACEHOLDER
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.nomenclature.text import pack


class BrokenReference(NamedTuple):
    file: Path
    place: str
    cause: str


Broken = Iterator[BrokenReference]

_MOST_LOST_ZEROS = 3


class _Place:
    """The checks of what is written at one place of a file."""

    def __init__(
        self, forms: Sequence[Form], names: frozenset[str], file: Path, place: str
    ) -> None:
        self._forms, self._catalog = forms, forms[0].catalog
        self._names, self._file, self._place = names, file, place

    def among(self, used: Iterable[str], known: Iterable[str], what: str) -> Broken:
        known = list(known)
        for name in used:
            if name not in known:
                hint = "".join(f" Is {near!r} meant?" for near in get_close_matches(name, known, 1))
                yield BrokenReference(self._file, self._place, f"{name!r} is not {what}.{hint}")

    def names(self, used: Iterable[str]) -> Broken:
        return self.among(used, self._names, "a field, or a fact that the line gives")

    def fields(self, used: Iterable[str]) -> Broken:
        return self.among(used, self._catalog.spec.fields, "a field of this line")

    def forms(self, used: Iterable[str]) -> Broken:
        return self.among(used, self._catalog.spec.forms, "a form of this line")

    def templates(self, *texts: str | None, extra: str = "") -> Broken:
        used = PLACEHOLDER.findall(" ".join(filter(None, texts)))
        return self.names(name for name in used if name != extra)

    def values(self, name: str, used: Iterable[str]) -> Broken:
        field = self._catalog.spec.fields.get(name)
        if name == "form":
            yield from self.forms(used)
        elif name in RESERVED_TERMS and RESERVED_TERMS[name].choices:
            yield from self.among(used, RESERVED_TERMS[name].choices, f"a value of {name}")
        elif field:
            known = ["", *self._catalog.values_of(name)]
            unlisted = [
                v for v in used if v not in known and not _can_be_typed(self._forms, name, v)
            ]
            yield from self.among(unlisted, known, f"a value of {name}")

    def condition(self, spec: Mapping[str, Any] | None) -> Broken:
        for name, wanted in (spec or {}).items():
            if name == "any":
                for part in wanted:
                    yield from self.condition(part)
                continue
            tests = wanted if isinstance(wanted, dict) else {"not": wanted}
            yield from self.names([name, *filter(None, [tests.get("same_as")])])
            yield from self.values(name, sorted(texts_of(tests.get("not", []), name)))


def _can_be_typed(forms: Sequence[Form], name: str, value: str) -> bool:
    """Rules also judge values that the grammar reads but that no table lists."""
    for form in forms:
        if name in form.fields:
            for others in _plain_choices(form):
                code = Configuration(form, others | {name: value}).code
                parsed = form.catalog.grammar.parse(form.name, pack(code.upper()))
                read = parsed.fields if parsed and not parsed.tail else []
                if value in [
                    form.printed_value(name, text) for field, text in read if field == name
                ]:
                    return True
    return False


def _plain_choices(form: Form) -> Iterator[dict[str, str]]:
    """Values for the other fields of a trial code: their first ones, and then a whole unit's.

    One alternative without fields in a form's rule makes every field optional, and the first value
    of each is then to leave it out.
    """
    first = {name: values[0] for name, values in form.domains.items() if values}
    yield first
    main_fields = form.fields_with("housing", "series", "bore")
    yield first | {name: next(filter(None, form.domains[name]), "") for name in main_fields}


def broken_references(catalog: Catalog, forms: Sequence[Form]) -> Broken:
    names = catalog.own_names
    yield from _in_line_file(catalog, forms, names)
    for table in catalog.tables:
        at = _Place(forms, names, table.path, f"table {table.spec.id}")
        yield from at.condition(table.spec.when)
        yield from at.names(table.spec.keys)
        if table.spec.file:
            yield from _lost_zeros(table, forms)
        for key in table.spec.keys:
            yield from at.values(key, dict.fromkeys(table.key_values(key)))
    for rule in catalog.rules:
        at, spec = _Place(forms, names, rule.path, f"rule {rule.id}"), rule.spec
        yield from at.forms(rule.forms)
        yield from at.condition(spec.when)
        yield from at.condition(spec.require)
        yield from at.fields(spec.blame)
        yield from at.templates(spec.message, extra="choices")
        if successor := spec.successor:
            yield from at.forms(filter(None, [successor.form]))
            yield from at.fields(successor.set)
            yield from at.templates(*successor.set.values())
        elif spec.status == "obsolete":
            message = "An obsolete rule needs a successor."
            yield BrokenReference(rule.path, f"rule {rule.id}", message)


def _lost_zeros(table: FactTable, forms: Sequence[Form]) -> Broken:
    """Find the cells in which a spreadsheet has made 12 of a value that the line spells 012."""
    for name in (*table.spec.keys, *table.columns):
        elsewhere = _values_elsewhere(forms[0].catalog, name, table)
        for row in table.rows:
            for text in filter(str.isdecimal, _texts_in(table, row, name)):
                spellings = [text.zfill(len(text) + zeros) for zeros in range(_MOST_LOST_ZEROS + 1)]
                known = (s for s in spellings if s in elsewhere or _can_be_typed(forms, name, s))
                if (meant := next(known, text)) != text:
                    place = f"table {table.spec.id}, row {row.number}, column {name}"
                    cause = (
                        f"{text!r} is written {meant!r} in this line's grammar or other files. "
                        "If a spreadsheet dropped the zeros, format the column as text and type "
                        "the cell again; if not, correct those files"
                    )
                    yield BrokenReference(table.rows_path, place, cause)


def _texts_in(table: FactTable, row: FactRow, name: str) -> Sequence[str]:
    if name in table.spec.keys:
        return row.keys[table.spec.keys.index(name)] or ()
    value = row.facts.get(name)
    return [value] if isinstance(value, str) else []


def _values_elsewhere(catalog: Catalog, name: str, table: FactTable) -> set[str]:
    """The values of a field or fact in line.yaml, and in the tables other than `table`."""
    fields = catalog.spec.fields
    values = set(fields[name].values) if name in fields else set()
    values.update(v.facts.get(name, "") for field in fields.values() for v in field.values.values())
    for other in catalog.tables:
        if other is not table:
            values.update(text for row in other.rows for text in _texts_in(other, row, name))
    return values


def _in_line_file(catalog: Catalog, forms: Sequence[Form], names: frozenset[str]) -> Broken:
    def at(place: str) -> _Place:
        return _Place(forms, names, catalog.line_path, place)

    spec = catalog.spec
    for name, form in spec.forms.items():
        yield from at(f"forms.{name}").fields(form.values)
        for field_name, values in form.values.items():
            yield from at(f"forms.{name}").values(field_name, values)
    for name, field in spec.fields.items():
        yield from at(f"fields.{name}").templates(*field.meanings)
        yield from at(f"fields.{name}.default").values(name, filter(None, [field.default]))
    yield from at("facts").names(spec.facts)
    yield from at("same_housing").names(spec.same_housing)
    yield from at("needs_floating").condition(spec.needs_floating)
    if spec.reference:
        yield from at("reference.maker_field").fields(filter(None, [spec.reference.maker_field]))
        yield from at("reference.restates").fields(spec.reference.restates)
        yield from at("reference.restates").names(spec.reference.restates.values())
        for position, pairing in enumerate(spec.reference.pairings):
            place = at(f"reference.pairings.{position}")
            yield from place.condition(pairing.when)
            yield from place.templates(*[text for each in pairing.ours.values() for text in each])
    for position, spare in enumerate(spec.spares):
        yield from at(f"spares.{position}").forms(spare.forms)
        yield from at(f"spares.{position}").condition(spare.when)
        yield from at(f"spares.{position}").templates(spare.code, spare.note)
