"""The flags that commands share.

Typer makes a flag of each parameter of a command. `@shared_flags` lets one parameter stand for a
whole group of flags, so that each flag is declared once:

- `common: Common` stands for --line, --units, --json and --catalog.
- `duty: DutyFlags` stands for --radial, --rpm and the other flags of a duty.
- `file_flags: FileFlags` stands for --file, --sheet, --encoding and --output.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from inspect import Parameter, signature
from pathlib import Path
from typing import Annotated, Any

import typer

from configurator.errors import InputError, one_of
from configurator.lines.registry import use_catalogs

# The duty's flags that were given, as keywords for the Python API.
DutyFlags = dict[str, Any]
Text = str | None
Texts = list[str] | None


@dataclass(frozen=True)
class Common:
    json: bool = False
    metric: bool = False
    line: str | None = None


@dataclass(frozen=True)
class FileFlags:
    file: str | None
    sheet: str | None
    encoding: str | None
    output: Path | None


def option(text: str, metavar: str, *names: str) -> Any:
    return typer.Option(*names, help=text, metavar=metavar)


def switch(name: str, text: str) -> Any:
    return typer.Option(name, help=text)


# Typer would list an argument with its Python type, so each command's own help describes it.
def argument(metavar: str) -> Any:
    return typer.Argument(metavar=metavar, hidden=True)


Column = Annotated[Text, option("The codes' column in --file: heading, letter or number.", "NAME")]


def _flag(name: str, kind: Any, default: object, text: str, metavar: str = "") -> Parameter:
    flag = typer.Option(f"--{name.replace('_', '-')}", help=text, metavar=metavar or None)
    annotation = Annotated[kind, flag]
    return Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=annotation)


def _text_flag(name: str, metavar: str, text: str) -> Parameter:
    return _flag(name, str | None, None, text, metavar)


_COMMON = [
    _text_flag("line", "LINE", "Only this product line, such as rex or cooper."),
    _flag("units", str, "inch", "The units to print in; JSON stays in inches.", "inch|metric"),
    _flag("json", bool, False, "Print only JSON, for another program."),
    _flag("catalog", list[Path] | None, None, "Also load this catalog folder; repeatable.", "DIR"),
]
_DUTY = [
    _text_flag("radial", "LOAD", "Radial load with its unit: 1200lbf, 5.3kN."),
    _text_flag("thrust", "LOAD", "Thrust load with its unit."),
    _text_flag(
        "load_angle",
        "ANGLE",
        "The radial load's direction: down, up, left, right, degrees or rotating.",
    ),
    _text_flag("rpm", "N", "Shaft speed; with --oscillation, cycles a minute."),
    _text_flag("hours", "N", "The life required, in hours."),
    _text_flag("fit", "slip|press", "Fit on the shaft; slip, the default, is derated."),
    _text_flag("shock", "none|light|moderate|heavy", "How hard the shocks are."),
    _text_flag(
        "shock_frequency",
        "WORD",
        "How often shocks come: occasional, frequent or continuous (the default).",
    ),
    _text_flag("reliability", "PERCENT", "Reliability; 90 by default."),
    _text_flag("temperature", "T", "Running temperature with its unit: 180F, 80C."),
    _flag(
        "environment",
        list[str] | None,
        None,
        "The surroundings: dust, abrasive, wet, washdown, fibres or chemicals; repeatable.",
        "WORD",
    ),
    _flag("vertical", bool, False, "The shaft is vertical."),
    _text_flag("oscillation", "DEGREES", "The angle that an oscillating shaft sweeps."),
]
_FILE = [
    _text_flag(
        "file", "FILE", "A whole list: CSV, TSV, text, xlsx, xls or ods; - is standard input."
    ),
    _text_flag("sheet", "NAME", "The workbook's sheet, by name or number."),
    _text_flag("encoding", "NAME", "The text file's encoding, if letters look wrong: cp1250."),
    _flag(
        "output",
        Path | None,
        None,
        "Write the list with its answers: .xlsx, .xlsm, .csv, .tsv or .jsonl.",
        "FILE",
    ),
]
_GROUPS = {"file_flags": _FILE, "duty": _DUTY, "common": _COMMON}


def _take_common(flags: dict[str, Any]) -> Common:
    """Take the common flags out of `flags`, and load the catalogs that they name."""
    if folders := flags.pop("catalog"):
        use_catalogs(*folders)
    units = one_of(flags.pop("units"), ("inch", "metric"), "units")
    return Common(json=flags.pop("json"), metric=units == "metric", line=flags.pop("line"))


def _take_duty(flags: dict[str, Any]) -> DutyFlags:
    values = {flag.name: flags.pop(flag.name) for flag in _DUTY}
    return {name: value for name, value in values.items() if value not in (None, False)}


def _take_file_flags(flags: dict[str, Any]) -> FileFlags:
    if flags["file"] is None:
        for name in ("column", "sheet", "encoding", "output"):
            if flags.get(name) is not None:
                raise InputError(f"{name}: it goes with --file.", name)
    return FileFlags(**{flag.name: flags.pop(flag.name) for flag in _FILE})


def shared_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Replace a command's group parameters with the flags of those groups."""
    declared = signature(command).parameters

    @wraps(command)
    def run(**flags: Any) -> None:
        if "common" in declared:
            flags["common"] = _take_common(flags)
        if "duty" in declared:
            flags["duty"] = _take_duty(flags)
        if "file_flags" in declared:
            flags["file_flags"] = _take_file_flags(flags)
        command(**flags)

    parameters = [
        parameter.replace(kind=Parameter.KEYWORD_ONLY)
        for name, parameter in declared.items()
        if name not in _GROUPS
    ]
    for name, group in _GROUPS.items():
        if name in declared:
            parameters += group
    run.__signature__ = signature(command).replace(parameters=parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run
