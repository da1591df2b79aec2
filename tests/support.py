"""What the test modules share."""

import csv
import io
import json
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from typing import NamedTuple

from configurator import use_catalogs
from configurator.cli.main import main
from configurator.lines.registry import registry
from configurator.solver.search import solve, standard_domains

ROOT = Path(__file__).parent.parent
DATA = Path(__file__).parent / "data"
LINES = list(registry().lines)
FORMS = [form for line in registry().lines.values() for form in line.forms.values()]
OTHER_MAKERS = [
    *("22215 CK", "UCP205-16", "P2B-SC-100", "P2BS2207R", "P4B5 USAF207", "FBSC100", "FCE106"),
    *("PU339", "P2B SC 100", "6205-2RS", "SAF 22515", "F4B-SCM-207", "LM44643", "VPS-216"),
]


def form_id(form):
    return f"{form.catalog.id}.{form.name}"


def read_tsv(name):
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@cache
def standard_units(line):
    """Every valid configuration of a line's selectable forms, with extras at their defaults."""
    forms = registry().line(line).selectable_forms
    return [unit for form in forms for unit in solve(form, standard_domains(form))]


def rules_of(result):
    return [finding.rule for finding in result.findings]


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def bearing(*arguments):
    """Run the command line in this process."""
    out, err = io.StringIO(), io.StringIO()
    status = 0
    with redirect_stdout(out), redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code or 0
    # A real command ends with its process, so its catalogs must not reach the next test.
    if "--catalog" in arguments:
        use_catalogs()
    return Run(status, out.getvalue(), err.getvalue())
