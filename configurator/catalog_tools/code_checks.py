"""The lint checks that make codes: dead options, idle rules, wrong examples and spares."""

from collections.abc import Iterator
from functools import cache

from configurator.catalog_tools.faults import Fault, FaultKind, fault
from configurator.catalog_tools.standard_codes import standard_units
from configurator.checking.checker import check, identify
from configurator.datasheet.spares import spare_rules
from configurator.lines.catalog import Catalog
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.rules import Rule
from configurator.solver.search import Constraint, restriction, satisfy, standard_domains


def dead_options(line: ProductLine) -> Iterator[Fault]:
    """Report the values that no code can have. An obsolete or unconfirmed code counts too."""
    catalog = line.catalog
    # A user's rules may well ban values of the line that they add to.
    base = Catalog(line.id, catalog.roots[:1]) if catalog.roots[1:] else None
    for name in catalog.spec.fields:
        forms = [form for form in line.forms.values() if name in form.fields]
        if not forms:
            message = f"No form's grammar has a terminal {name.upper()}."
            yield fault("dead-option", catalog.line_path, f"fields.{name}", message)
            continue
        standard = {unit.fields[name] for form in forms for unit in standard_units(form)}
        inherited = base.values_of(name) if base and name in base.spec.fields else []
        passed = standard.union(inherited)
        for value in catalog.values_of(name):
            if value not in passed and not any(_has_code(form, name, value) for form in forms):
                message = f"No valid, unconfirmed or obsolete code has {name} {value!r}."
                yield fault("dead-option", catalog.line_path, f"fields.{name}", message)


def _has_code(form: Form, name: str, value: str) -> bool:
    if value not in form.domains[name]:
        return False
    constraints = [_no_rule_refuses(form, group) for group in form.rule_groups]
    # Most values need no other extra, and that search is far smaller.
    return any(
        next(satisfy(form, {**domains, name: (value,)}, constraints), None)
        for domains in (standard_domains(form), form.domains)
    )


def _no_rule_refuses(form: Form, group: FieldCache[tuple[Rule, ...]]) -> Constraint:
    scope, key_of, broken = group
    return restriction(
        form,
        scope,
        lambda unit: all(
            r.status not in ("invalid", "incomplete") for r in broken[key_of(unit.fields)]
        ),
    )


def faulty_rules(line: ProductLine) -> Iterator[Fault]:
    seen: set[str] = set()
    base, *added = line.catalog.roots
    for rule in line.catalog.rules:
        if added and rule.path.parent.parent == base:
            continue  # its examples were written without the user's rules
        problems: list[tuple[FaultKind, str]] = []
        if rule.id in seen:
            problems.append(("duplicate", "An earlier rule has this id."))
        seen.add(rule.id)
        if problem := _accepts_problem(line, rule):
            problems.append(("example", problem))
        if problem := _refuses_problem(line, rule):
            if _can_be_broken(line, rule):
                problems.append(("example", problem))
            else:
                problems.append(("idle-rule", "No code breaks it."))
        for kind, message in problems:
            yield fault(kind, rule.path, f"rule {rule.id}", message)


def _accepts_problem(line: ProductLine, rule: Rule) -> str | None:
    code = rule.spec.accepts
    verdict, unit = identify(code, line.id)
    if unit is None or verdict.status != "valid":
        return f"accepts: {code} is {verdict.status}, not valid."
    return f"accepts: {code} breaks this rule." if rule in unit.broken_rules() else None


def _refuses_problem(line: ProductLine, rule: Rule) -> str | None:
    code = rule.spec.refuses
    unit = identify(code, line.id)[1]
    broken = unit.broken_rules() if unit else []
    if rule not in broken:
        return f"refuses: {code} {'keeps this rule' if unit else 'is not a code of this line'}."
    as_severe = [
        other.id
        for other in broken
        if other is not rule and other.severity_rank >= rule.severity_rank
    ]
    if rule.severity_rank and as_severe:
        others = ", ".join(as_severe)
        return f"refuses: {code} also breaks {others}, so it proves nothing of this one."
    return None


def _can_be_broken(line: ProductLine, rule: Rule) -> bool:
    # The example comes first, because it may use a value that no table lists and no search tries.
    example = identify(rule.spec.refuses, line.id)[1]
    if example is not None and rule in example.broken_rules():
        return True
    for form in line.forms.values():
        if rule in form.rules:
            breaks_rule = restriction(form, rule.reads, lambda unit: rule.is_broken(unit.facts))
            if next(satisfy(form, {}, [breaks_rule]), None):
                return True
    return False


def invalid_spares(line: ProductLine) -> Iterator[Fault]:
    """Report each entry of `spares` that gives a code that is not valid, with one example."""
    status_of = cache(lambda code: check(code, line.id).status)
    for form in line.forms.values():
        for position, spec, when in spare_rules(form):
            if not spec.code:
                continue
            for unit in standard_units(form):
                if not when.test(unit.facts):
                    continue
                code = unit.render(spec.code)
                if (status := status_of(code)) != "valid":
                    message = f"{spec.name} {code} of {unit.code} is {status}, not valid."
                    yield fault("spare", line.catalog.line_path, f"spares.{position}", message)
                    break
