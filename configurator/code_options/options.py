"""`options`: the values that each field of a code can still take.

>>> answer = options("pt-select", housing="P2B", bore="2-7/16")
>>> answer.fields["bore"].chosen, answer.conflict
('207', ())
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from configurator.catalog.schema import Role
from configurator.code_options.completion import Completer, accepts
from configurator.code_options.fields import CodeFields
from configurator.errors import one_of
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry
from configurator.results import Finding

# A value is first tried in this many of the valid codes found last, which is quicker than a search.
_RECENT_CODES = 4


@dataclass(frozen=True, slots=True)
class FieldOptions:
    """What one field can be, given the choices made for the other fields.

    `values` are the possible ones, where "" leaves the field out. `excluded` gives the reason
    against each of the others. `order` lists all values, possible or not, with sizes rising.
    """

    label: str
    role: Role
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
