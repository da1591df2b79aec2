"""`bearing catalog`: new, lint, errata, export and schema."""

import sys
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer

from configurator.catalog.json_schema import json_schema
from configurator.catalog_tools.errata import Correction, ErratumKind, errata
from configurator.catalog_tools.export import as_rows, export
from configurator.catalog_tools.lint.faults import Fault
from configurator.catalog_tools.lint.linter import lint
from configurator.catalog_tools.scaffold import new_catalog
from configurator.cli.flags import Common, JsonFlag, argument, option, shared_flags, switch
from configurator.cli.output import finish, say, say_json, say_wrapped
from configurator.errors import InputError
from configurator.quantities import counted
from configurator.results import rendered
from configurator.spreadsheets.writing.csv_output import write_csv
from configurator.spreadsheets.writing.saving import atomic_write


def _new(
    name: Annotated[str, argument("NAME")],
    folder: Annotated[Path, argument("DIR")],
    json: JsonFlag = False,
) -> None:
    """Write a small working product line, for you to edit.

    NAME is the line's name, such as acme, and DIR is the folder to write it into.
    """
    written = new_catalog(name, folder)
    if json:
        return say_json(written)
    say(f"Wrote the line {written.line}, with sample figures for you to replace:")
    for file in written.files:
        say(f"  {file}")
    place = f'"{written.folder}"' if " " in written.folder else written.folder
    say("Try it, and lint it after each change:")
    say(f"  bearing check {written.code} --catalog {place}")
    say(f"  bearing catalog lint --line {written.line} --catalog {place}")


@shared_flags
def _lint(
    common: Common,
    strict: Annotated[bool, switch("--strict", "Exit with 1 for a warning too.")] = False,
) -> None:
    """Find mistakes in a line's grammar, rules and tables."""
    report = lint(common.line, strict=strict)
    if common.json:
        say_json(report)
    elif report.findings:
        _say_faults(rendered(report.findings, common.style))
    else:
        checked = ", ".join([*report.lines, *report.reference_lines])
        say(f"No faults in {checked}.", colour="green")
    finish(report.ok)


def _say_faults(faults: Sequence[Fault]) -> None:
    for fault in faults:
        mark = "Warning: " if fault.severity == "warning" else ""
        say_wrapped(f"{fault.file}: {fault.place}: {mark}{fault.message} [{fault.rule}]")
    warnings = sum(fault.severity == "warning" for fault in faults)
    counts = {"fault": len(faults) - warnings, "warning": warnings}
    summary = " and ".join(counted(count, noun) for noun, count in counts.items() if count)
    say(f"{summary}.", colour="red" if counts["fault"] else "yellow", bold=True)


@shared_flags
def _errata(common: Common) -> None:
    """List the catalog figures that are corrected or lost."""
    corrections = errata(common.line)
    if common.json:
        return say_json(corrections)
    for source, group in groupby(rendered(corrections, common.style), key=lambda each: each.source):
        say(source, bold=True)
        for each in group:
            say_wrapped(f"{each.row}, {each.column}: {_outcome(each)}. {each.why}", 2)
    say(f"{len(corrections)} in all.")


def _outcome(each: Correction) -> str:
    outcomes: dict[ErratumKind, str] = {
        "corrected": f"taken as {each.value}",
        "lost": "lost",
        "as-printed": "kept",
    }
    outcome = outcomes[each.kind]
    if each.doubtful:
        outcome += " (in doubt)"
    return f"printed {each.printed or 'nothing'}, {outcome}"


@shared_flags
def _export(
    common: Common,
    output: Annotated[Path | None, option("The CSV file; else standard output.", "FILE")] = None,
) -> None:
    """Write the standard codes and their attributes as CSV."""
    if output and (common.json or output.suffix.lower() != ".csv"):
        raise InputError("output: the export is a .csv file; JSON goes to standard output.")
    items = export(common.line)
    if common.json:
        say_json(items)
    elif output is None:
        write_csv(sys.stdout, as_rows(items, metric=common.style.metric), line_end="\n")
    else:
        with atomic_write(output) as draft, draft.open("w", encoding="utf-8", newline="") as file:
            write_csv(file, as_rows(items, metric=common.style.metric))
        say(f"Wrote {len(items):,} codes to {output}.", err=True)


def _schema(kind: Annotated[str, argument("line|tables|rules")]) -> None:
    """Print the JSON Schema of a kind of catalog file."""
    say_json(json_schema(kind))


catalog_command = typer.Typer(
    no_args_is_help=True, help="Start, lint, list and export catalog data."
)
catalog_command.command("new")(_new)
catalog_command.command("lint")(_lint)
catalog_command.command("errata")(_errata)
catalog_command.command("export")(_export)
catalog_command.command("schema")(_schema)
