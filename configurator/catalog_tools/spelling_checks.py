"""The lint checks that type a line's own codes: they must read back, and as this line's alone."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import lru_cache
from itertools import pairwise

from configurator.catalog_tools.faults import Fault, and_more, fault
from configurator.catalog_tools.standard_codes import one_of_each_case, standard_units
from configurator.checking.checker import identify
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry
from configurator.matching.readings import reader_for
from configurator.nomenclature.text import normalise, pack, squeeze
from configurator.solver.search import solve, standard_domains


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
                "or --line then settles it."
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
    typed = {unit.code: normalise(unit.code) for unit in standard_units(form)}
    return [(code, {pack(text), squeeze(text)}) for code, text in typed.items()]
