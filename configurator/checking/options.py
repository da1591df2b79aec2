"""`options`: the values that each field of a code can still take.

>>> answer = options("pt-select", housing="P2B", bore="2-7/16")
>>> answer.fields["bore"].chosen, answer.conflict
('207', ())
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from configurator.catalog.schema import FieldRole, FieldSpec
from configurator.errors import InputError, one_of, quoted
from configurator.frozen_dict import FrozenDict
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for, finding_for
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry
from configurator.nomenclature.text import normalise, squeeze
from configurator.quantities import Bore, parse_bore
from configurator.results import Finding
from configurator.solver.conflicts import Refutation, most_relevant, settle

# The ways in which a user can say that a field is left out of the code.
_LEFT_OUT = ("", "-", "none")


class CodeFields:
    """The fields of several forms of code, taken together.

    A field that one of the forms lacks counts as left out of that form's codes, with the value "".
    """

    def __init__(self, catalog: Catalog, forms: tuple[Form, ...]) -> None:
        self._forms = forms
        self.specs: FrozenDict[str, FieldSpec] = FrozenDict(
            (name, spec)
            for name, spec in catalog.spec.fields.items()
            if any(name in form.fields for form in forms)
        )
        self.meanings = FrozenDict({name: self._meanings_of(name) for name in self.specs})
        self.sorted_values = FrozenDict({name: self._sort_values(name) for name in self.specs})

    def read_choice(self, typed_name: str, typed_value: object) -> tuple[str, str]:
        """A field and its value in the catalog's spelling. A bore may be given as a shaft size."""
        name = one_of(typed_name, self.specs, "field")
        values, text = self.meanings[name], str(typed_value).strip()
        if text.lower() in _LEFT_OUT and "" in values:
            return name, ""
        spelling = squeeze(normalise(text))
        matches = [value for value in values if squeeze(value.upper()) == spelling]
        if not matches and self.specs[name].role == "bore":
            matches = self._values_for_shaft(name, text)
        if not matches:
            listed = ", ".join(value or "-" for value in values)
            raise InputError(f"{name}: {quoted(text)} is not one of {listed}.", name)
        return name, text if text in matches else matches[0]

    def _meanings_of(self, name: str) -> FrozenDict[str, str]:
        """Each value of a field in words, or "" where the catalog does not explain it."""
        meanings = {}
        for form in self._forms:
            for value in form.domains.get(name, ()):
                meanings[value] = Configuration(form, {name: value}).known_meaning_of(name) or ""
        if any(name not in form.fields for form in self._forms):
            left_out = self.specs[name].values.get("")
            meaning = "none" if left_out is None else left_out.meaning
            meanings[""] = Configuration(self._forms[0], {}).render(meaning)
        return FrozenDict(meanings)

    def _sort_values(self, name: str) -> tuple[str, ...]:
        """Bores rise, the inch sizes first. Other numbers rise too, and words keep their order."""

        def by_bore(value: str) -> tuple[bool, float]:
            shaft = self._shaft_of(name, value)
            return (shaft.metric, float(shaft)) if shaft else (True, math.inf)

        def by_number(value: str) -> tuple[bool, float]:
            return bool(value), float(value) if value.isdecimal() else 0

        key = by_bore if self.specs[name].role == "bore" else by_number
        return tuple(sorted(self.meanings[name], key=key))

    def _shaft_of(self, name: str, value: str) -> Bore | None:
        for form in self._forms:
            if value in form.domains.get(name, ()):
                return Configuration(form, {name: value})["shaft"]
        return None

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


# The value chosen for each of some fields.
Choices = Mapping[str, str]


@dataclass(frozen=True)
class Completer:
    """Looks for valid codes in some forms of one line, trying the forms in order."""

    catalog: Catalog
    forms: tuple[Form, ...]

    def complete(self, choices: Choices) -> Configuration | None:
        """A valid code that has these choices, or None if there is none."""
        for outcome in self._outcomes(choices):
            if isinstance(outcome, Configuration):
                return outcome
        return None

    def complete_in_order(
        self, choices: Choices, preferred: Mapping[str, Iterable[str]]
    ) -> Configuration | None:
        """Give each field of `preferred` in turn the first of its values that is still possible."""
        settled = dict(choices)
        for name, values in preferred.items():
            if name not in settled:
                settled[name] = next(
                    value for value in values if self.complete(settled | {name: value})
                )
        return self.complete(settled)

    def conflict_in(self, choices: Choices) -> dict[str, str]:
        """Reduce choices that no code has, until each one left is a part of the conflict."""
        conflict = dict(choices)
        for name in choices:
            fewer = {other: value for other, value in conflict.items() if other != name}
            if self.complete(fewer) is None:
                conflict = fewer
        return conflict

    def reason_against(self, choices: Choices, tried_field: str | None = None) -> Finding:
        """Why no code has these choices. A rule about `tried_field` is preferred."""
        for outcome in self._outcomes(choices):
            if isinstance(outcome, list) and outcome:
                return finding_for(*most_relevant(outcome, choices.keys(), tried_field))
        conflict = " with ".join(
            f"{self.catalog.label(name).lower()} {value or 'left out'}"
            for name, value in self.conflict_in(choices).items()
        )
        message = f"No form of code has {conflict}."
        return Finding("options.form", "error", message, self.catalog.cite(None), tuple(choices))

    def _outcomes(self, choices: Choices) -> Iterator[Configuration | list[Refutation]]:
        key = frozenset(choices.items())
        return (_complete_form(form, key) for form in self.forms)


def accepts(unit: Configuration, name: str, value: str) -> bool:
    """Whether a valid code stays valid when this one field is changed."""
    if value not in unit.form.domains.get(name, ("",)):
        return False
    return not any(rule.severity_rank for rule in unit.broken_rules_with(name, value))


@lru_cache(maxsize=16384)
def _complete_form(
    form: Form, choices: frozenset[tuple[str, str]]
) -> Configuration | list[Refutation]:
    """A valid code of this form with the choices, or else the rules that forbid one.

    The list of rules is empty when the form has no place for one of the choices.
    """
    if any(value not in form.domains.get(name, ("",)) for name, value in choices):
        return []
    return settle(form, {name: (value,) for name, value in choices if name in form.fields})


# A value is first tried in this many of the valid codes found last, which is quicker than a search.
_RECENT_CODES = 4


@dataclass(frozen=True, slots=True)
class FieldOptions:
    """What one field can be, given the choices made for the other fields.

    `values` are the possible ones, where "" leaves the field out. `excluded` gives the reason
    against each of the others. `order` lists all values, possible or not, with sizes rising.
    """

    label: str
    role: FieldRole
    chosen: str | None
    values: tuple[str, ...]
    excluded: Mapping[str, Finding]
    meanings: Mapping[str, str]
    order: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Options:
    """The answer of `options`.

    `example` is the plainest valid code with the choices. `pending` names the fields that still
    have to be chosen; once there are none, `code` is that same code. When no code has all the
    choices, `conflict` names a smallest set of them that cannot go together.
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
    """For each field of a line's units, list the values that go with the choices made so far.

    Give the choices as keywords or as a mapping, from field to value. `form` asks about another
    form of code, such as a kit.
    """
    product = registry().line(line)
    if form is None:
        forms = tuple(product.selectable_forms or product.forms.values())
    else:
        forms = (product.forms[one_of(form, product.forms, "form")],)
    code_fields = _code_fields(product, forms)
    given = {**(choices or {}), **named}
    chosen = dict(
        code_fields.read_choice(name, value) for name, value in given.items() if value is not None
    )
    return _options_with(chosen, code_fields, Completer(product.catalog, forms))


@lru_cache(maxsize=64)
def _code_fields(line: ProductLine, forms: tuple[Form, ...]) -> CodeFields:
    return CodeFields(line.catalog, forms)


def _options_with(chosen: dict[str, str], code_fields: CodeFields, completer: Completer) -> Options:
    valid_code = completer.complete(chosen)
    found = [valid_code] if valid_code else []
    fields = FrozenDict(
        (name, _field_options(name, chosen, code_fields, completer, found))
        for name in code_fields.specs
    )
    if valid_code is None:
        conflict = completer.conflict_in(chosen)
        return Options(
            line=completer.catalog.id,
            fields=fields,
            code=None,
            example=None,
            pending=(),
            conflict=tuple(conflict),
            findings=(completer.reason_against(conflict),),
        )
    # Extras are settled first, so that none is added merely to keep a preferred housing.
    extras_first = sorted(fields, key=lambda name: fields[name].role != "extra")
    preferred = {name: fields[name].values for name in extras_first}
    plainest = completer.complete_in_order(chosen, preferred) or valid_code
    pending = tuple(
        name
        for name, field in fields.items()
        if name not in chosen
        and field.role != "follows"
        and len(field.values) > 1
        and plainest.fields[name] != plainest.form.defaults.get(name, "")
    )
    return Options(
        line=completer.catalog.id,
        fields=fields,
        code=None if pending else plainest.code,
        example=plainest.code,
        pending=pending,
        conflict=(),
        findings=() if pending else advice_for(plainest),
    )


def _field_options(
    name: str,
    chosen: dict[str, str],
    code_fields: CodeFields,
    completer: Completer,
    found: list[Configuration],
) -> FieldOptions:
    """Try each value of one field. Valid codes that have all the choices are added to `found`."""
    possible, excluded = [], {}
    for value in code_fields.meanings[name]:
        with_value = chosen | {name: value}
        if any(accepts(unit, name, value) for unit in found[-_RECENT_CODES:]):
            possible.append(value)
        elif unit := completer.complete(with_value):
            possible.append(value)
            if name not in chosen:
                found.append(unit)
        else:
            excluded[value] = completer.reason_against(with_value, name)
    return FieldOptions(
        label=code_fields.specs[name].label,
        role=code_fields.specs[name].role,
        chosen=chosen.get(name),
        values=tuple(possible),
        excluded=FrozenDict(excluded),
        meanings=code_fields.meanings[name],
        order=code_fields.sorted_values[name],
    )
