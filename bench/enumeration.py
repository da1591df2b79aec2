"""Every Rex configuration for one bore, beside OR-Tools CP-SAT."""

import time
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from ortools.sat.python import cp_model

from bench.measure import Result
from configurator.lines.catalog import Catalog, data_root
from configurator.lines.field_cache import Key
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.solver.search import rule_constraints, solve

_CHOSEN = {"bore": ("207",)}


def _fresh_forms() -> list[Form]:
    """With their files read, but no rule evaluated."""
    forms = ProductLine(Catalog("rex", [data_root()])).selectable_forms
    for table in forms[0].catalog.tables:
        _ = table.rows
    _ = [form.rule_groups for form in forms]
    return forms


class _Collector(cp_model.CpSolverSolutionCallback):
    def __init__(self, variables: list[cp_model.IntVar]) -> None:
        super().__init__()
        self._variables = variables
        self.solutions: list[list[int]] = []

    def on_solution_callback(self) -> None:
        self.solutions.append([self.value(each) for each in self._variables])


def _by_cp_sat(form: Form) -> tuple[set[Key], float]:
    """Each group of rules is a table of its allowed cases. Only the search is timed."""
    domains = form.domains | _CHOSEN
    model = cp_model.CpModel()
    variables = {n: model.new_int_var(0, len(values) - 1, n) for n, values in domains.items()}
    for scope, _, allowed in rule_constraints(form):
        cases = product(*[range(len(domains[name])) for name in scope])
        table = [
            c for c in cases if allowed[tuple(domains[n][i] for n, i in zip(scope, c, strict=True))]
        ]
        model.add_allowed_assignments([variables[name] for name in scope], table)
    solver, collector = cp_model.CpSolver(), _Collector(list(variables.values()))
    solver.parameters.enumerate_all_solutions = True
    solver.parameters.num_workers = 1
    start = time.perf_counter()
    solver.solve(model, collector)
    seconds = time.perf_counter() - start
    values = list(domains.values())
    found = {tuple(v[i] for v, i in zip(values, each, strict=True)) for each in collector.solutions}
    return found, seconds


def measure(_: Path) -> Iterator[Result]:
    ours = theirs = count = 0.0
    for form in _fresh_forms():
        start = time.perf_counter()
        found = {unit.key for unit in solve(form, _CHOSEN)}
        ours += time.perf_counter() - start
        expected, seconds = _by_cp_sat(form)
        assert found == expected, f"the solvers disagree on {form}"
        theirs, count = theirs + seconds, count + len(found)
    work = f"All {count:,.0f} Rex configurations for 2-7/16 in"
    measured = f"{ours:.2f} s against {theirs:.1f} s: {theirs / ours:.1f}× faster"
    yield Result(work, measured)
