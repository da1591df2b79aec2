"""The style of messages for each surface: what it calls an input and an operation.

>>> from configurator.messages import InputName, render
>>> [render(InputName("hours"), style_for(each)) for each in ("program", "terminal", "page")]
['`hours`', '--hours', '“Life required”']
"""

from collections.abc import Mapping
from functools import cache

from configurator.inputs import common
from configurator.inputs.declaration import Input, inputs_of
from configurator.messages import PLAIN, Style

# Where the page does each operation.
_VIEWS = {
    "check": "the search box",
    "show": "the search box",
    "interchange": "the search box",
    "life": "“Select”",
    "select": "“Select”",
    "options": "“Build a code”",
    "compare": "“Compare”",
    "stock": "“Check a file”",
    "order": "“Order list”",
    "lint": "`bearing catalog lint`",
}
# The commands that are not named as their operations are.
_COMMANDS = {"lint": "catalog lint"}


def style_for(surface: object = "program", units: object = "inch") -> Style:
    """The style for a `program`, a `terminal` or the `page`, in `inch` or `metric` units.

    A file that is written has the style of the surface that asked for it.
    """
    metric = common.STYLE_INPUTS["units"].reader.read(units, "units") == "metric"
    match common.STYLE_INPUTS["surface"].reader.read(surface, "surface"):
        case "terminal":
            return Style(metric, _flag_with, _command)
        case "page":
            return Style(metric, _label_with, _view)
    return Style(metric=True) if metric else PLAIN


def flag_of(key: str, declared: Input | None) -> str:
    return "--" + ((declared and declared.flag) or key).replace("_", "-")


def _declared(key: str) -> Input | None:
    """Where two operations share a key, the common input names it, or else the last one below."""
    return _common_inputs().get(key) or _inputs_of_operations().get(key)


@cache
def _common_inputs() -> Mapping[str, Input]:
    return {
        **common.SELECT_OPTIONS,
        **common.LIST_READING,
        **common.STOCK_COLUMNS,
        **common.SHELF_READING,
        "accept": common.ACCEPT,
        "details": common.DETAILS,
    }


@cache
def _inputs_of_operations() -> Mapping[str, Input]:
    # Imported here so that a command that names none of them need not load them.
    from configurator.inputs.application import Application
    from configurator.inputs.interchange import InterchangeOptions, Measurements

    return {**inputs_of(Measurements), **inputs_of(Application), **inputs_of(InterchangeOptions)}


def _flag_with(key: str, value: str | None) -> str:
    declared = _declared(key)
    flag = flag_of(key, declared)
    if value is None or (declared and declared.reader.kind == "switch"):
        return flag
    return f'{flag} "{value}"' if " " in value else f"{flag} {value}"


def _command(name: str) -> str:
    return f"`bearing {_COMMANDS.get(name, name)}`"


def _label_with(key: str, value: str | None) -> str:
    declared = _declared(key)
    label = declared.label if declared else key.replace("_", " ").capitalize()
    # On the page, a switch is a box to tick, and the limit is a button that shows all.
    if value is None or key == "limit" or (declared and declared.reader.kind == "switch"):
        return f"“{label}”"
    return f"“{label}: {value}”"


def _view(name: str) -> str:
    return _VIEWS.get(name, f"“{name.capitalize()}”")
