"""The lint checks that make codes: options, rules, spares, pairings and spellings."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from itertools import pairwise

from configurator.catalog.conditions import compile_condition
from configurator.catalog.schema import Pairing
from configurator.catalog.templates import PLACEHOLDER
from configurator.catalog_tools.lint.faults import Fault, FaultKind, and_more, fault
from configurator.catalog_tools.standard_codes import one_of_each_case, standard_codes
from configurator.checking.checker import identify, verdict_of
from configurator.datasheet.spares import spare_rules
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry
from configurator.lines.rules import Rule
from configurator.matching.readings import reader_for
from configurator.nomenclature.text import normalise, pack, squeeze
from configurator.solver.search import Constraint, restriction, satisfy, solve, standard_domains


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
        standard = {unit.fields[name] for form in forms for unit in standard_codes(form)}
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
    status_of = cache(lambda code: verdict_of(code, line.id).status)
    for form in line.forms.values():
        for position, spec, when in spare_rules(form):
            if not spec.code:
                continue
            for unit in standard_codes(form):
                if not when.test(unit.facts):
                    continue
                code = unit.render(spec.code)
                if (status := status_of(code)) != "valid":
                    message = f"{spec.name} {code} of {unit.code} is {status}, not valid."
                    yield fault("spare", line.catalog.line_path, f"spares.{position}", message)
                    break


def unreadable_codes(line: ProductLine) -> Iterator[Fault]:
    """Report each form that writes a valid code which `check` then reads as something else."""
    for form in line.forms.values():
        problems = list(filter(None, map(_reading_problem, _spelling_samples(form))))
        if problems:
            message = (
                f"{problems[0]}{and_more(len(problems) - 1, 'code')} The grammar must match "
                "each value in capitals, without its spaces and dashes."
            )
            yield fault("read-back", line.catalog.grammar_path, f"form {form.name}", message)


def _spelling_samples(form: Form) -> list[Configuration]:
    """Codes that have every value of every field, beside every value of the next field."""
    groups: list[tuple[str, ...]] = [*pairwise(form.fields)] or [form.fields]
    units = [unit for names in groups for unit in one_of_each_case(form, names)]
    for name in form.fields_with("extra"):
        for value in form.domains[name]:
            with_extra = solve(form, {**standard_domains(form), name: (value,)})
            units += filter(None, [next(iter(with_extra), None)])
    return list(dict.fromkeys(units))


def _reading_problem(unit: Configuration) -> str | None:
    verdict, read = identify(unit.code, unit.catalog.id)
    if read is None or verdict.status != "valid":
        return f"The line writes {unit.code}, but reads it back as {verdict.status}."
    if read.code != unit.code:
        return f"The line writes {unit.code}, but reads it back as {read.code}."
    return None


def collisions(line: ProductLine) -> Iterator[Fault]:
    """Report each other line that reads a code of this one, unless either declares that code."""
    for other in registry().lines.values():
        # Our own lines are not at fault for a user's line. That one gets the finding.
        if other is line or (line.catalog.is_built_in and not other.catalog.is_built_in):
            continue
        codes = [
            ours
            for ours, theirs in _shared_codes(line, other)
            if not _is_declared(line, other, ours) and not _is_declared(other, line, theirs)
        ]
        if codes:
            message = (
                f"{codes[0]} is also a code of the line {other.id}, and `check` takes it for "
                f"{identify(codes[0])[0].line}.{and_more(len(codes) - 1, 'code')} If both makers "
                f"print it, write `shares_codes_with: {{{other.id}: [{codes[0]}]}}`; a brand word "
                "or naming the line then settles it."
            )
            yield fault("collision", line.catalog.line_path, "forms", message)


def _is_declared(line: ProductLine, other: ProductLine, code: str) -> bool:
    patterns = line.catalog.spec.shares_codes_with.get(other.id, ())
    return any(fnmatchcase(code, pattern) for pattern in patterns)


def _shared_codes(line: ProductLine, other: ProductLine) -> Iterator[tuple[str, str]]:
    """Each standard code of `line` that `other` reads whole, with the way `other` spells it."""
    reader = reader_for(registry())
    gates = [re.compile(gate).match for gate in other.catalog.grammar.gates.values()]
    for form in line.forms.values():
        for code, spellings in _spellings(form):
            if any(gate(text) for text in spellings for gate in gates):
                readings = reader.read(normalise(code), set())
                theirs = [each for each in readings if each.line == other.id and each.is_plausible]
                if theirs:
                    yield code, theirs[0].code


@lru_cache(maxsize=16)
def _spellings(form: Form) -> list[tuple[str, set[str]]]:
    """Each standard code, with the texts that a grammar may be given for it."""
    typed = {unit.code: normalise(unit.code) for unit in standard_codes(form)}
    return [(code, {pack(text), squeeze(text)}) for code, text in typed.items()]


def faulty_pairings(line: ProductLine) -> Iterator[Fault]:
    """Report a pairing with a line, a field or a value that does not exist."""
    reference = line.catalog.spec.reference
    for position, pairing in enumerate(reference.pairings if reference else ()):
        for problem in _problems_of(pairing):
            place = f"reference.pairings.{position}"
            yield fault("reference", line.catalog.line_path, place, problem)


def _problems_of(pairing: Pairing) -> Iterator[str]:
    try:
        compile_condition(pairing.when)
    except ValueError as error:
        yield str(error)
    ours = registry().lines.get(pairing.line)
    if ours is None:
        yield f"{pairing.line!r} is not one of the lines {', '.join(registry().lines)}."
        return
    for name, values in pairing.ours.items():
        if name not in ours.catalog.own_names:
            yield f"{name!r} is no field or fact of {ours.id}."
        elif name in ours.catalog.spec.fields:
            known = ["", *ours.catalog.values_of(name)]
            for value in values:
                if value not in known and not PLACEHOLDER.search(value):
                    yield f"{value!r} is not a value of {name} in {ours.id}."
