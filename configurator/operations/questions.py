"""The operations that answer a question about a code, a duty or an application.

They reach the engine through `configurator`, which imports each part when it is first used.
"""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any, Literal, get_args

import configurator
from configurator.catalog.files import decode_text
from configurator.errors import InputError, one_of
from configurator.inputs import common
from configurator.inputs.application import Application
from configurator.inputs.application_files import (
    FileType,
    application_text,
    in_file,
    keys_in,
    read_application,
    tidy_keys,
)
from configurator.inputs.browsing import SEARCH_OPTIONS, SEARCH_TEXT, SizeFilters, TableOptions
from configurator.inputs.common import CODE, LINE
from configurator.inputs.declaration import Input, inputs_of, refusal
from configurator.inputs.duty import Duty
from configurator.inputs.interchange import InterchangeOptions, Measurements
from configurator.inputs.readers import NAMES, TEXT, choice
from configurator.messages import joined
from configurator.operations.jobs import Progress
from configurator.operations.operation import Caller, Download, operation, operation_named
from configurator.operations.vocabulary import Vocabulary, vocabulary

_DUTY = inputs_of(Duty)
_APPLICATION = {key: each for key, each in inputs_of(Application).items() if key != "format"}
_SEARCH, _MEASURED = inputs_of(InterchangeOptions), inputs_of(Measurements)
_A_CODE = {"code": CODE, "line": LINE}
_STOCK = {"stock": common.STOCK}
_PICTURES = {"svg": "image/svg+xml", "dxf": "image/vnd.dxf"}


@operation("check", {"code": replace(CODE, reader=NAMES), "line": LINE}, required=("code",))
def check_codes(
    caller: Caller, /, code: str | list[str], line: str | None = None
) -> list[configurator.Verdict]:
    """Whether each `code` can be ordered, and what it means. The verdicts are in order."""
    verdicts = []
    for text in code if isinstance(code, list | tuple) else [code]:
        # Hundreds of mistyped codes take seconds.
        caller.checkpoint()
        verdicts.append(configurator.check(text, line))
    return verdicts


@operation(
    "find",
    {"text": Input(TEXT, "Text", "A description that may hold codes."), "line": LINE},
    required=("text",),
)
def find_codes(_: Caller, /, text: str, line: str | None = None) -> list[configurator.Found]:
    """The codes inside a description."""
    return list(configurator.find(text, line))


@operation("show", _A_CODE | common.SHOW_OPTIONS, required=("code",))
def show_datasheet(_: Caller, /, code: str, **options: Any) -> configurator.Datasheet:
    """A code's verdict, dimensions, ratings, spares and maintenance data."""
    return configurator.show(code, **options)


@operation("life", {**_A_CODE, **_DUTY}, required=("code",))
def work_out_life(_: Caller, /, code: str, **duty: Any) -> configurator.Life:
    """A unit's life by its maker's method. A load needs its unit, as in `1200lbf`."""
    return configurator.life(code, **duty)


@operation("select", _APPLICATION | common.SELECT_OPTIONS | _STOCK, transports=("query", "json"))
def select_units(
    caller: Caller, /, limit: Any = None, why_not: Any = None, stock: Any = None, **application: Any
) -> configurator.Selection:
    """The units that meet the requirements, best first. The keys are an application's."""
    if not application:
        raise refusal("bore", "give it or another requirement, such as a load.")
    return configurator.select_for(
        application, limit=limit, why_not=why_not, stock=caller.stock(stock)
    )


@operation("shaft", _APPLICATION, transports=("query", "json"))
def draw_shaft(_: Caller, /, **application: Any) -> configurator.ShaftDiagram:
    """A shaft's loads, reactions and curves. No unit is searched for, so it answers at once."""
    return configurator.shaft_diagram(application)


@operation("check-duty", {"code": CODE, **_APPLICATION}, required=("code",))
def check_code_against_duty(_: Caller, /, code: str, **application: Any) -> configurator.DutyCheck:
    """The whole calculation of one `code` for an application, whether it passes or fails."""
    return configurator.check_duty(code, application)


@operation("life-curve", _APPLICATION | _A_CODE, required=("code",))
def life_against_load(
    _: Caller, /, code: str, line: str | None = None, **application: Any
) -> configurator.LifeCurve:
    """A unit's life from a quarter of an application's loads to four times them."""
    return configurator.life_curve(code, application, line)


@operation("options", {"line": LINE, "form": common.FORM}, required=("line",), open_ended=True)
def field_options(
    _: Caller, /, line: str, form: str | None = None, **choices: str
) -> configurator.Options:
    """The values still possible. Any other parameter is a choice, such as `seal=K`."""
    return configurator.options(line, choices, form=form)


@operation(
    "interchange",
    {**_A_CODE, **_SEARCH, **_MEASURED, **_DUTY, **_STOCK},
    transports=("query", "json"),
)
def find_replacements(
    caller: Caller, /, code: str | None = None, stock: Any = None, **search: Any
) -> configurator.Interchange:
    """What replaces a unit, from its `code` or from its measured dimensions."""
    operation_named("interchange").check_keys(search)
    return configurator.interchange(code, stock=caller.stock(stock), **search)


@operation(
    "compare",
    {
        "old": replace(CODE, help="The code of the unit that is to be replaced."),
        "new": replace(CODE, help="The code of the replacement."),
        "old_line": LINE,
        "new_line": LINE,
        "bolt_spacing": _SEARCH["bolt_spacing"],
        **_DUTY,
    },
    required=("old", "new"),
)
def compare_units(_: Caller, /, old: str, new: str, **options: Any) -> configurator.Comparison:
    """The unit `new` in the place of `old`."""
    return configurator.compare(old, new, **options)


@operation(
    "drawing",
    {
        **_A_CODE,
        "format": Input(choice(Literal["svg", "dxf"]), "Format", "SVG, the default, or DXF."),
        "units": common.STYLE_INPUTS["units"],
        **common.DRAWING_OPTIONS,
    },
    required=("code",),
    media_types=tuple(_PICTURES.values()),
)
def mounting_drawing(_: Caller, /, code: str, **options: Any) -> Download:
    """A unit's mounting drawing, by default in its maker's units. `against` adds an old unit."""
    drawing = configurator.draw(code, **options)
    if drawing.content is None:
        reasons = [each.message for each in drawing.findings if each.severity == "error"]
        raise InputError(joined(reasons), "code")
    name = re.sub(r"[^A-Za-z0-9.-]+", "_", drawing.code or "")
    return Download(
        drawing.content.encode(),
        _PICTURES[drawing.format],
        f"{name}.{drawing.format}",
        inline=drawing.format == "svg",
    )


@operation(
    "measuring-guide",
    {key: _MEASURED[key] for key in ("housing", "bolts")},
    required=("housing",),
    media_types=(_PICTURES["svg"],),
)
def what_to_measure(_: Caller, /, housing: str, bolts: str | None = None) -> Download:
    """A picture of a kind of housing, labelled with the inputs of `interchange`."""
    return Download(configurator.measuring_guide(housing, bolts).svg.encode(), _PICTURES["svg"])


@operation(
    "application-file",
    _APPLICATION | {"file_type": Input(choice(FileType), "File type", "YAML by default.")},
    media_types=("application/yaml", "application/json"),
)
def save_application(_: Caller, /, file_type: str = "yaml", **application: Any) -> Download:
    """The keys of an application as a file."""
    kind: FileType = one_of(file_type, get_args(FileType), "file_type")
    if not application:
        raise InputError("There is nothing to save. Give a bore or a load first.", "bore")
    text = application_text(application, kind)
    return Download(text.encode(), f"application/{kind}", f"application.{kind}")


@operation(
    "application-file",
    {"file_name": Input(TEXT, "File name", "What an error is to call the file.")},
    transports=("body",),
)
def open_application(caller: Caller, /, file_name: str = "application") -> dict[str, object]:
    """The keys of the YAML or JSON file in the body, with each value as it is written there."""
    keys = keys_in(decode_text(caller.body, file_name), file_name)
    try:
        read_application(keys, {})
    except InputError as error:
        raise in_file(file_name, error) from None
    return tidy_keys(keys)


@operation("vocabulary", open_ended=True)
def known_words(_: Caller, /, **_ignored: str) -> Vocabulary:
    """The product lines, the inputs with their labels and choices, and the upload limits."""
    return vocabulary()


@operation("progress", {"ticket": common.TICKET}, required=("ticket",))
def progress_of_upload(caller: Caller, /, ticket: str) -> Progress | None:
    """How far the upload with this `ticket` is, or null if there is none."""
    return caller.progress_of(ticket)


@operation("search", {"text": SEARCH_TEXT, "line": LINE, **SEARCH_OPTIONS}, required=("text",))
def search_in_words(_: Caller, /, text: str, **options: Any) -> configurator.Search:
    """The units that plain words or the start of a code ask for, with what was understood."""
    return configurator.search(text, **options)


@operation("browse", {"code": CODE, **inputs_of(SizeFilters), **inputs_of(TableOptions)})
def browse_sizes(_: Caller, /, code: str | None = None, **filters: Any) -> configurator.SizeTable:
    """A size table with the counts for narrowing it, or with `code` that unit's own table."""
    return configurator.browse(code, **filters)
