"""The flags of the commands, made from the declarations of their inputs.

Typer makes a flag of each parameter of a command. `@shared_flags` lets one parameter stand for a
whole group of flags:

- `common: Common` stands for --line, --units, --details, --json and --catalog.
- `file_flags: FileFlags` stands for --file, --sheet, --encoding and --output.
- `duty: Annotated[Keywords, inputs_of(Duty)]`, or the same with any other inputs, stands for a
  flag for each of them. It gets those that were given, as keywords for the public function.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import wraps
from inspect import Parameter, signature
from pathlib import Path
from typing import Annotated, Any, get_args

import typer

from configurator.cli.output import say, say_json, terminal_width
from configurator.cli.screen import Screen
from configurator.errors import InputError
from configurator.inputs.common import COLUMN, DETAILS, LINE, SHEET_READING
from configurator.inputs.declaration import Input
from configurator.inputs.styles import flag_of, style_for
from configurator.lines.registry import use_catalogs
from configurator.messages import Style, render
from configurator.results import AnyResult, Finding, rendered

Keywords = dict[str, Any]

# Choices that are longer than this together are listed in the help, not beside the flag.
_LONGEST_PLACEHOLDER = 26


@dataclass(frozen=True)
class Common:
    json: bool
    style: Style
    line: str | None
    details: bool
    # None unless --units was given.
    units: str | None

    def answer(self, result: AnyResult, write: Callable[..., None], **options: object) -> None:
        """Print a result as JSON, or as `write` puts it on a screen."""
        if self.json:
            return say_json(result)
        self.print(write, rendered(result, self.style), **options)

    def print(self, write: Callable[..., None], *parts: object, **options: object) -> None:
        screen = Screen(self.style, self.details, terminal_width())
        write(screen, *parts, **options)
        for text, colour, bold in screen.lines():
            say(text, colour=colour, bold=bold)

    def warn(self, findings: Iterable[Finding]) -> None:
        """Print findings for which the JSON has no place."""
        for each in findings:
            say(Screen(self.style).cited(each), err=True)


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


_CATALOG = option("Also load this catalog folder. Repeatable.", "DIR")
_JSON = switch("--json", "Print only JSON, for another program.")
JsonFlag = Annotated[bool, _JSON]
Catalogs = Annotated[list[Path] | None, _CATALOG]
ColumnFlag = Annotated[str | None, option(COLUMN.help, COLUMN.reader.placeholder)]


def _parameter(name: str, kind: Any, default: object, flag: object) -> Parameter:
    annotation = Annotated[kind, flag]
    return Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=annotation)


def _flag_for(key: str, declared: Input) -> Parameter:
    name, reader, text = flag_of(key, declared), declared.reader, declared.help or declared.label
    if reader.kind == "switch":
        return _parameter(key, bool, False, switch(name, text))
    placeholder = reader.placeholder
    if reader.kind == "choice" and len("|".join(reader.choices)) <= _LONGEST_PLACEHOLDER:
        placeholder = "|".join(reader.choices)
    elif reader.choices:
        text += f" The words are {', '.join(reader.choices)}."
    if reader.is_repeatable:
        text += " Repeatable."
    names = dict.fromkeys([name, name.replace("centre", "center")])
    kind = list[str] | None if reader.is_repeatable else str | None
    return _parameter(key, kind, None, option(text, placeholder, *names))


def _flags_for(inputs: Mapping[str, Input]) -> list[Parameter]:
    """`line` is left out, because it is among the common flags."""
    return [
        _flag_for(key, declared)
        for key, declared in inputs.items()
        if declared.flag is not None and key != "line"
    ]


_COMMON = [
    _flag_for("line", LINE),
    _parameter(
        "units",
        str | None,
        None,
        option("The units to print in; JSON stays in inches.", "inch|metric"),
    ),
    _flag_for("details", DETAILS),
    _parameter("json", bool, False, _JSON),
    _parameter("catalog", list[Path] | None, None, _CATALOG),
]
_FILE = [
    _parameter(
        "file",
        str | None,
        None,
        option(
            "A whole list: CSV, TSV, text, xlsx, xls or ods; - is standard input.", "FILE", "--file"
        ),
    ),
    *_flags_for(SHEET_READING),
    _parameter(
        "output",
        Path | None,
        None,
        option("Write the list with its answers: .xlsx, .xlsm, .csv, .tsv or .jsonl.", "FILE"),
    ),
]


def _group_of(parameter: Parameter) -> list[Parameter] | None:
    """The flags that a command's parameter stands for, or None if it is a flag itself."""
    if parameter.annotation is Common:
        return _COMMON
    if parameter.annotation is FileFlags:
        return _FILE
    inputs = [each for each in get_args(parameter.annotation) if isinstance(each, Mapping)]
    return _flags_for(inputs[0]) if inputs else None


def _common(flags: Keywords) -> Common:
    """The common flags, after loading the catalogs that they name."""
    if folders := flags["catalog"]:
        use_catalogs(*folders)
    style = style_for("terminal", "inch" if flags["units"] is None else flags["units"])
    return Common(flags["json"], style, flags["line"], flags["details"], flags["units"])


def _file_flags(flags: Keywords, column: str | None) -> FileFlags:
    if flags["file"] is None:
        for name, value in {"column": column, **flags}.items():
            if value is not None:
                raise InputError(f"{name}: it goes with --file.", name)
    return FileFlags(**flags)


def shared_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Replace a command's group parameters with the flags of those groups."""
    declared = signature(command).parameters
    groups = {name: group for name, each in declared.items() if (group := _group_of(each))}

    @wraps(command)
    def run(**flags: Any) -> None:
        taken = {name: {f.name: flags.pop(f.name) for f in group} for name, group in groups.items()}
        style = style_for("terminal")
        for name, values in taken.items():
            if groups[name] is _COMMON:
                flags[name] = _common(values)
                style = flags[name].style
            elif groups[name] is _FILE:
                flags[name] = _file_flags(values, flags.get("column"))
            else:
                flags[name] = {
                    key: value for key, value in values.items() if value not in (None, False)
                }
        try:
            command(**flags)
        except InputError as error:
            raise InputError(render(error.message, style), error.field) from None

    parameters = [
        flag.replace(kind=Parameter.KEYWORD_ONLY)
        for name, parameter in sorted(
            declared.items(), key=lambda each: each[1].annotation is Common
        )
        for flag in groups.get(name, [parameter])
    ]
    run.__signature__ = signature(command).replace(parameters=parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run
