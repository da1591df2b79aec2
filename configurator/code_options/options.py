"""`options`: the values that each field of a code can still take."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from configurator.catalog.schema import FieldSpec
from configurator.errors import InputError, one_of, quoted
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for, finding_for
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry
from configurator.nomenclature.text import normalise, squeeze
from configurator.results import Finding
from configurator.solver.conflicts import Refutation, most_relevant, settle
from configurator.units import parse_bore

Chosen = frozenset[tuple[str, str]]

_LEFT_OUT = ("", "-", "none")


@dataclass(frozen=True, slots=True)
class FieldOptions:
    """`values` go with the choices made for the other fields; "" leaves the field out.

    `order` is all the values, possible or not, with sizes rising.
    """

    label: str
    role: str
    chosen: str | None
    values: tuple[str, ...]
    excluded: Mapping[str, Finding]
    meanings: Mapping[str, str]
    order: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Options:
    """`example` is the plainest valid code with the choices, and `code` the same once nothing
    is left in `pending`. Where no code has them all, `conflict` names the fewest that clash.
    """

    line: str
    fields: Mapping[str, FieldOptions]
    code: str | None
    example: str | None
    pending: tuple[str, ...]
    conflict: tuple[str, ...]
    findings: tuple[Finding, ...]


def options(
    line: str,
    choices: Mapping[str, object] | None = None,
    /,
    *,
    form: str | None = None,
    **named: object,
) -> Options:
    """For each field of a line's units, the values that some valid code has with the choices.

    Choices are keywords, or a mapping, of field and value. `form` asks about another form of
    code, such as a kit.
    """
    product = registry().line(line)
    forms = product.selectable_forms or list(product.forms.values())
    if form is not None:
        forms = [product.forms[one_of(form, product.forms, "form")]]
    space = _space(product, tuple(forms))
    given = {**(choices or {}), **named}
    return space.options(
        dict(space.read(n, value) for n, value in given.items() if value is not None)
    )


@lru_cache(maxsize=16384)
def _settle(form: Form, chosen: Chosen) -> Configuration | list[Refutation]:
    """No rule is named where the form has no place for one of the choices."""
    if any(value not in form.domains.get(name, ("",)) for name, value in chosen):
        return []
    return settle(form, {name: (value,) for name, value in chosen if name in form.fields})


class _Space:
    """Several forms as one: a field that a form lacks is left out in its codes."""

    def __init__(self, line: ProductLine, forms: tuple[Form, ...]) -> None:
        self._catalog = line.catalog
        self._forms = forms
        self._specs: dict[str, FieldSpec] = {
            name: spec
            for name, spec in line.catalog.spec.fields.items()
            if any(name in form.fields for form in forms)
        }
        self._meanings = {name: FrozenDict(dict(self._meanings_of(name))) for name in self._specs}
        self._orders = {name: self._in_order(name) for name in self._specs}

    def _in_order(self, name: str) -> tuple[str, ...]:
        def size(value: str) -> tuple[bool, float]:
            if self._specs[name].role != "bore":
                return bool(value), float(value) if value.isdecimal() else 0
            forms = [form for form in self._forms if value in form.domains.get(name, ())]
            shaft = Configuration(forms[0], {name: value})["shaft"] if forms else None
            return (shaft.metric, float(shaft)) if shaft else (True, math.inf)

        return tuple(sorted(self._meanings[name], key=size))

    def _meanings_of(self, name: str) -> Iterator[tuple[str, str]]:
        for form in self._forms:
            for value in form.domains.get(name, ()):
                meaning = Configuration(form, {name: value}).meaning_of(name)
                yield value, "" if meaning == "not in the catalog" else meaning
        if any(name not in form.fields for form in self._forms):
            yield (
                "",
                self._specs[name].values[""].meaning if "" in self._specs[name].values else "none",
            )

    def read(self, typed_name: str, typed: object) -> tuple[str, str]:
        """A choice in the catalog's spelling. A bore may also be given as the shaft's size."""
        name = one_of(typed_name, self._specs, "field")
        known, text = self._meanings[name], str(typed).strip()
        if text.lower() in _LEFT_OUT and "" in known:
            return name, ""
        alike = [value for value in known if squeeze(value.upper()) == squeeze(normalise(text))]
        if not alike and self._specs[name].role == "bore":
            alike = self._values_for_shaft(name, text)
        if not alike:
            values = ", ".join(value or "-" for value in known)
            raise InputError(f"{name}: {quoted(text)} is not one of {values}.", name)
        return name, text if text in alike else alike[0]

    def _values_for_shaft(self, name: str, text: str) -> list[str]:
        try:
            shaft = parse_bore(text)
        except InputError:
            return []
        return [
            value
            for form in self._forms
            for value in form.domains.get(name, ())
            if Configuration(form, {name: value})["shaft"] == shaft
        ]

    def _witness(self, chosen: Mapping[str, str]) -> Configuration | None:
        key = frozenset(chosen.items())
        outcomes = (_settle(form, key) for form in self._forms)
        return next((each for each in outcomes if isinstance(each, Configuration)), None)

    def _reason(self, chosen: Mapping[str, str], tried: str | None = None) -> Finding:
        key = frozenset(chosen.items())
        for outcome in (_settle(form, key) for form in self._forms):
            if isinstance(outcome, list) and outcome:
                return finding_for(*most_relevant(outcome, chosen.keys(), tried))
        apart = " with ".join(
            f"{self._catalog.label(name).lower()} {chosen[name] or 'left out'}"
            for name in self._clashing(chosen)
        )
        message = f"No form of code has {apart}."
        return Finding("options.form", "error", message, self._catalog.cite(None), tuple(chosen))

    def _clashing(self, chosen: Mapping[str, str]) -> list[str]:
        kept = dict(chosen)
        for name in chosen:
            fewer = {other: value for other, value in kept.items() if other != name}
            if self._witness(fewer) is None:
                kept = fewer
        return list(kept)

    def _field(self, name: str, chosen: dict[str, str], known: list[Configuration]) -> FieldOptions:
        """`known` holds valid codes with all the choices; changing one spares most searches."""
        possible, excluded = [], {}
        for value in self._meanings[name]:
            if any(_takes(unit, name, value) for unit in known[-4:]):
                possible.append(value)
            elif witness := self._witness(chosen | {name: value}):
                possible.append(value)
                known += [] if name in chosen else [witness]
            else:
                excluded[value] = self._reason(chosen | {name: value}, name)
        spec, meanings = self._specs[name], self._meanings[name]
        return FieldOptions(
            spec.label,
            spec.role,
            chosen.get(name),
            tuple(possible),
            FrozenDict(excluded),
            meanings,
            self._orders[name],
        )

    def options(self, chosen: dict[str, str]) -> Options:
        witness = self._witness(chosen)
        known = [witness] if witness else []
        fields = FrozenDict({name: self._field(name, chosen, known) for name in self._specs})
        if witness is None:
            clashing = self._clashing(chosen)
            reason = self._reason({name: chosen[name] for name in clashing})
            return Options(self._catalog.id, fields, None, None, (), tuple(clashing), (reason,))
        plainest = self._plainest(chosen, fields) or witness
        pending = tuple(
            name
            for name, field in fields.items()
            if name not in chosen
            and field.role != "follows"
            and len(field.values) > 1
            and plainest.fields[name] != plainest.form.defaults.get(name, "")
        )
        advice = () if pending else advice_for(plainest)
        code = plainest.code
        return Options(
            self._catalog.id, fields, None if pending else code, code, pending, (), advice
        )

    def _plainest(
        self, chosen: dict[str, str], fields: Mapping[str, FieldOptions]
    ) -> Configuration | None:
        """Extras are settled first, so that none is added merely to keep a preferred housing."""
        settled = dict(chosen)
        for name in sorted(fields, key=lambda name: fields[name].role != "extra"):
            if name not in settled:
                values = (v for v in fields[name].values if self._witness(settled | {name: v}))
                settled[name] = next(values)
        return self._witness(settled)


def _takes(unit: Configuration, name: str, value: str) -> bool:
    if value not in unit.form.domains.get(name, ("",)):
        return False
    return not any(rule.severity_rank for rule in unit.replace(**{name: value}).broken_rules())


_space = lru_cache(maxsize=64)(_Space)
