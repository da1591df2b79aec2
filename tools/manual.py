"""Write the parts of the manual that copy the code: docs/tables.md and docs/schemas.

`make docs` runs this, and tests/test_docs.py fails while one of those files is out of date.
"""

import inspect
import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, Literal, get_args, get_origin, get_type_hints

import configurator
from configurator.catalog.facts import TERMS, Term
from configurator.inputs.application import Application
from configurator.inputs.browsing import SizeFilters, TableOptions
from configurator.inputs.common import LIST_READING
from configurator.inputs.declaration import Input, inputs_of
from configurator.inputs.duty import Duty
from configurator.inputs.interchange import InterchangeOptions, Measurements
from configurator.inputs.loads import CyclePhase, Load
from configurator.lines.registry import registry
from configurator.operations.operation import http_method, operation_named, operations

DOCS = Path(__file__).resolve().parent.parent / "docs"
PUBLIC = {name: getattr(configurator, name) for name in vars(configurator)["__all__"]}

INTRODUCTION = """# Tables of names

`make docs` writes this page from the code, so do not edit it. [For programs](python.md) explains \
the names. An input's flag is its key with dashes, as in `--min-bore`, and `bearing COMMAND \
--help` describes it."""

# The sets of inputs that several routes share. A set comes before any other that it contains.
SHARED_INPUTS = {
    "application": {key: each for key, each in inputs_of(Application).items() if key != "format"},
    "duty": inputs_of(Duty),
    "interchange": {**inputs_of(InterchangeOptions), **inputs_of(Measurements)},
    "browse": {**inputs_of(SizeFilters), **inputs_of(TableOptions)},
    "list": LIST_READING,
}
# The placeholders of a usage line that are no words by themselves.
PLACEHOLDER_WORDS = {"": "switch", "B": "bore", "N": "number", "T": "temperature", "CST": "cSt"}


def named(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def table(headings: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    head, *body = (f"| {' | '.join(row)} |" for row in (headings, *rows))
    return "\n".join([head, "|" + "---|" * len(headings), *body])


def grouped(values: Mapping[str, str]) -> str:
    """A list with one item for all the names that take the same sort of value."""
    names = defaultdict(list)
    for name, value in values.items():
        names[value].append(name)
    return "\n".join(f"- {named(alike)}: {value}" for value, alike in names.items())


def housings(line: str) -> str:
    letters = defaultdict(list)
    for shape in operation_named("housing-shapes").call({"line": line}):
        letters[shape.kind].append(shape.value)
    return "; ".join(f"{kind} {named(filter(None, each))}" for kind, each in letters.items())


def lines() -> str:
    ours = (
        (f"[`{name}`](lines/{name}.md)", line.catalog.spec.name, housings(name))
        for name, line in registry().lines.items()
    )
    others = named(registry().reference_lines)
    heading = ("Line", "Name", "Housings that `select` offers")
    return f"{table(heading, ours)}\n\n[Other makers' lines](other-makers.md): {others}."


def value_of_input(declared: Input) -> str:
    reader = declared.reader
    if reader.item:
        return f"a list; each item is one `--{declared.flag}`"
    words = ", ".join(reader.choices)
    if reader.kind == "direction":
        return f"{words}, or degrees"
    return words or PLACEHOLDER_WORDS.get(reader.placeholder, reader.placeholder.lower())


def inputs() -> str:
    sets = {**SHARED_INPUTS, "load": inputs_of(Load), "phase": inputs_of(CyclePhase)}
    sections = []
    for title, declared in sets.items():
        values = {key: value_of_input(each) for key, each in declared.items()}
        if title == "application":
            values = {key: values[key] for key in values if key not in inputs_of(Duty)}
        introduction = "The keys of a [duty](#duty), and:\n\n" if title == "application" else ""
        sections.append(f"### {title.capitalize()}\n\n{introduction}{grouped(values)}")
    return "\n\n".join(sections)


def functions() -> str:
    def call(name: str, function: Any) -> str:
        parameters = inspect.signature(function).parameters.values()
        stars = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}
        names = (stars.get(each.kind.name, "") + each.name for each in parameters)
        return f"{name}({', '.join(names)})"

    found = {name: each for name, each in sorted(PUBLIC.items()) if inspect.isfunction(each)}
    return "\n".join(
        f"- `{call(name, each)}`{answer(inspect.signature(each).return_annotation)}"
        for name, each in found.items()
    )


def routes() -> str:
    items = []
    for each in operations():
        keys, shared = list(each.inputs), []
        for title, declared in SHARED_INPUTS.items():
            if set(declared) <= set(keys):
                keys = [key for key in keys if key not in declared]
                shared.append(f"[{title}](#{title})")
        upload = ["`file`"] if "upload" in each.transports else []
        parameters = ", ".join([*upload, *(f"`{key}`" for key in keys), *shared])
        route = f"{'/'.join(map(http_method, each.transports))} /api/{each.name}"
        gives = answer(each.answer_type) or (": a file" if each.media_types else "")
        items.append(f"- `{route}`{f' ({parameters})' if parameters else ''}{gives}")
    return "\n".join(items)


def records_in(annotation: Any) -> Iterator[type]:
    """The kinds of result that a type holds. The two that never become JSON are left out."""
    is_record = isinstance(annotation, type) and is_dataclass(annotation)
    if is_record and annotation.__name__ not in ("JobOutput", "Shelf"):
        yield annotation
    for argument in get_args(annotation):
        yield from records_in(argument)


def answer(annotation: Any) -> str:
    names = named(record.__name__ for record in records_in(annotation))
    is_several = get_origin(annotation) in (list, tuple, PUBLIC["Rows"])
    return f": {'several ' if is_several else ''}{names}" if names else ""


def results() -> str:
    found: dict[str, Any] = {}
    waiting = [*PUBLIC.values(), *(each.answer_type for each in operations())]
    while waiting:
        for record in records_in(waiting.pop()):
            if record.__name__ not in found:
                found[record.__name__] = record
                waiting += [*get_type_hints(record).values(), *record.__bases__]
    items = []
    for name, record in sorted(found.items()):
        bases: list[Any] = [base for base in record.__bases__ if is_dataclass(base)]
        inherited = {field.name for base in bases for field in fields(base)}
        keys = named(field.name for field in fields(record) if field.name not in inherited)
        extends = "".join(f" (extends `{base.__name__}`)" for base in bases)
        items.append(f"- **{name}**{extends}: {keys}")
    return "\n".join(items)


def other_names() -> str:
    words = {name: get_args(each) for name, each in PUBLIC.items() if get_origin(each) is Literal}
    keywords = named(name for name in PUBLIC if name.endswith("Keywords"))
    items = [f"- **{name}**: {named(values)}" for name, values in words.items()]
    return "\n".join([*items, f"- The types of keywords: {keywords}"])


def value_of_fact(term: Term) -> str:
    unit = f"`[{term.unit.removeprefix('°')}]`" if term.unit else "no unit"
    return ", ".join(term.choices) or unit


def facts() -> str:
    values = {name: value_of_fact(term) for name, term in TERMS.items()}
    introduction = "A [catalog](catalog-format.md#tables) may give a fact in any unit of its kind."
    return f"{introduction}\n\n{grouped(values)}"


def tables() -> str:
    sections = {
        "Lines": lines(),
        "Inputs": inputs(),
        "Functions": functions(),
        "Routes": routes(),
        "Results": results(),
        "Values": other_names(),
        "Facts": facts(),
    }
    parts = [INTRODUCTION, *(f"## {title}\n\n{text}" for title, text in sections.items())]
    return "\n\n".join(parts) + "\n"


def generated() -> dict[Path, str]:
    """Each generated file, with what it must hold."""
    schemas = {
        DOCS / "schemas" / f"{kind}.json": json.dumps(configurator.json_schema(kind), indent=2)
        + "\n"
        for kind in ("line", "tables", "rules")
    }
    return {DOCS / "tables.md": tables(), **schemas}


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, "utf-8", newline="\n")
