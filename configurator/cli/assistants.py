"""The Model Context Protocol server. Its tools are operations, and answer as the terminal does.

It is built on the SDK's low-level server, because the high-level one takes its schemas from
function signatures, ignores an unknown argument and hides the message of an error.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from importlib.metadata import version
from typing import Any

import anyio
from mcp import types
from mcp.server import Server
from mcp.server.stdio import stdio_server

from configurator.cli.commands.interchange import write_interchange
from configurator.cli.commands.life import write_life
from configurator.cli.commands.search import write_search
from configurator.cli.commands.select import write_selection
from configurator.cli.commands.show import write_datasheet
from configurator.cli.screen import Screen
from configurator.cli.verdicts import write_verdicts
from configurator.errors import InputError, one_of
from configurator.inputs.common import DETAILS, STYLE_INPUTS
from configurator.inputs.styles import style_for
from configurator.messages import PLAIN, render
from configurator.operations.operation import Caller, Operation, operation_named, schema_of_inputs
from configurator.results import rendered

_WRITERS: Mapping[str, Callable[..., None]] = {
    "check": write_verdicts,
    "search": write_search,
    "show": write_datasheet,
    "life": write_life,
    "select": write_selection,
    "interchange": write_interchange,
}
_INSTRUCTIONS = (
    "Answers about mounted bearings, from their makers' catalogs. Never make up a part number: "
    "find one with search, select or interchange, and check any other before you give it. "
    "Pass on every warning, and every check that was not made. Give figures with their units, "
    "such as 1200lbf, 60mm or 80C."
)


def _operation(name: str) -> Operation:
    """An operation with the inputs of its tool. A stock list is a file, which no tool takes."""
    declared = operation_named(name)
    inputs = {key: each for key, each in declared.inputs.items() if key != "stock"}
    return replace(declared, inputs=inputs | {"units": STYLE_INPUTS["units"], "details": DETAILS})


def _tool(name: str) -> types.Tool:
    operation = _operation(name)
    schema = schema_of_inputs(operation.inputs, operation.required)
    for key, each in operation.inputs.items():
        # An assistant writes a speed or a count as a number, and one code without a list.
        if each.reader.kind in ("figure", "size", "bore", "direction"):
            schema["properties"][key]["type"] = ["string", "number"]
        elif each.reader.kind == "names":
            schema["properties"][key]["type"] = ["array", "string"]
    return types.Tool(
        name=name,
        description=operation.description,
        input_schema=schema | {"additionalProperties": False},
        annotations=types.ToolAnnotations(read_only_hint=True, open_world_hint=False),
    )


def _answer(name: str, arguments: Mapping[str, Any]) -> types.CallToolResult:
    """A negative answer, such as an invalid code, is no error. An input that is unusable is."""
    style, is_error = PLAIN, False
    try:
        operation = _operation(one_of(name, tuple(_WRITERS), "tool"))
        operation.check_keys(arguments)
        # An assistant often gives null or an empty list for what it means to leave out.
        given = {key: value for key, value in arguments.items() if value not in (None, [])}
        style = style_for("program", given.pop("units", "inch"))
        screen = Screen(style, DETAILS.reader.read(given.pop("details", False), "details"))
        result = rendered(operation.call(given, Caller(style)), style)
        _WRITERS[name](screen, result, **({"has_limit": True} if "limit" in given else {}))
        text = str(screen)
    except InputError as error:
        text, is_error = render(error.message, style), True
    return types.CallToolResult(content=[types.TextContent(text=text)], is_error=is_error)


def serve_assistant() -> None:
    """Answer on standard input and output, until the assistant closes them."""

    async def list_tools(_context: object, _page: object) -> types.ListToolsResult:
        return types.ListToolsResult(tools=[_tool(name) for name in _WRITERS])

    async def call_tool(_: object, call: types.CallToolRequestParams) -> types.CallToolResult:
        return await anyio.to_thread.run_sync(_answer, call.name, call.arguments or {})

    async def run() -> None:
        async with stdio_server() as (reader, writer):
            await server.run(reader, writer, server.create_initialization_options())

    server: Server[Any] = Server(
        "bearing-configurator",
        version=version("bearing-configurator"),
        instructions=_INSTRUCTIONS,
        on_list_tools=list_tools,
        on_call_tool=call_tool,
    )
    anyio.run(run)
