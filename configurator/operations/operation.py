"""What an operation is, and how to find one.

>>> life = operation_named("life")
>>> life.call({"code": "ZA-2203", "radial": "2205lbf", "rpm": 200}).ok, life.required
(True, ('code',))
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from importlib import import_module
from inspect import getdoc
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, get_type_hints

from configurator.errors import InputError, quoted
from configurator.inputs.common import PACKED_STOCK
from configurator.inputs.declaration import Input, inputs_of, refusal
from configurator.inputs.readers import read_switch
from configurator.messages import PLAIN, Style
from configurator.operations.jobs import LARGEST_BODY, LARGEST_PACKED_STOCK, Progress

if TYPE_CHECKING:
    from configurator.lists.shelf.contents import Shelf

# How a request brings an operation's inputs. `query` is a GET, and the others are a POST: of a
# JSON object, of a small file as the whole body, or of a form with a large file in it.
Transport = Literal["query", "json", "body", "upload"]

# A module is imported only when the earlier ones lack the operation that is looked for.
_MODULES = ("questions", "orders", "uploads", "shelf", "vocabulary")
LONGEST_NAME = 60


@dataclass(frozen=True, slots=True)
class Caller:
    """What an operation may know of its caller, apart from the inputs.

    Long work calls `checkpoint` between its parts, which raises if the caller has left. `body` is
    the file of a `body` request. `progress_of` tells how far the upload with a ticket is.
    `shelf` gives the server's stock list as it is now, or None if the server has none.
    """

    style: Style = PLAIN
    body: bytes = b""
    checkpoint: Callable[[], None] = lambda: None
    progress_of: Callable[[str], Progress | None] = lambda ticket: None
    shelf: "Callable[[], Shelf | None]" = lambda: None

    def stock(self, asked: object) -> "Shelf | None":
        """The list that the input `stock` asks for. A request can never name a file."""
        if isinstance(asked, str) and asked.startswith(PACKED_STOCK):
            from configurator.lists.shelf.sources import unpacked

            return unpacked(asked)
        if asked is None:
            return self.shelf()
        try:
            is_wanted = read_switch(asked, "stock")
        except InputError:
            raise refusal("stock", "it is yes, no or a packed list, and never a path.") from None
        shelf = self.shelf() if is_wanted else None
        if is_wanted and shelf is None:
            raise refusal("stock", "this server has no stock list.")
        return shelf


class Download(NamedTuple):
    """An answer that is not JSON. An `inline` one is to be shown, and any other to be saved."""

    content: bytes
    media_type: str
    file_name: str | None = None
    inline: bool = False


@dataclass(frozen=True, kw_only=True)
class Operation:
    """One operation, whose route is `/api/` and its name.

    `function` takes a `Caller`, or for an upload a `Workspace`, and then the inputs as keywords,
    as users write them. An `open_ended` one also takes keywords that are not declared. `answer` is
    the type of its JSON, if that is not the function's own. `media_types` are those of its
    downloads.
    """

    name: str
    function: Callable[..., Any]
    inputs: Mapping[str, Input]
    required: tuple[str, ...]
    transports: tuple[Transport, ...]
    open_ended: bool
    answer: object
    media_types: tuple[str, ...]
    largest_body: int

    @property
    def description(self) -> str:
        return getdoc(self.function) or ""

    @property
    def answer_type(self) -> object:
        """The type of the JSON answer, or None. Asking for it imports the operation's code."""
        answer = self.answer or get_type_hints(self.function)["return"]
        return None if answer is Download else answer

    @property
    def with_stock(self) -> int:
        """The limit on a body that brings a packed stock list too."""
        return self.largest_body + (LARGEST_PACKED_STOCK if "stock" in self.inputs else 0)

    def check_keys(self, given: Mapping[str, object]) -> None:
        for key in given:
            if key not in self.inputs and not self.open_ended:
                message = f"{quoted(key)} is no parameter here, but {', '.join(self.inputs)}."
                raise InputError(message, key[:LONGEST_NAME])
        for key in self.required:
            if given.get(key) is None:
                raise refusal(key, "it is missing.")

    def call(self, given: Mapping[str, object], caller: Caller | None = None) -> Any:
        """The result, for `to_json`, or a `Download`. It raises InputError for a wrong input."""
        self.check_keys(given)
        return self.function(caller or Caller(), **given)


def operation(
    name: str,
    inputs: Mapping[str, Input] | None = None,
    *,
    required: tuple[str, ...] = (),
    transports: tuple[Transport, ...] = ("query",),
    open_ended: bool = False,
    answer: object = None,
    media_types: tuple[str, ...] = (),
    largest_body: int = LARGEST_BODY,
) -> Callable[[Callable[..., Any]], Operation]:
    """Declare the function below as an operation. Its docstring describes it to programmers."""
    return lambda function: Operation(
        name=name,
        function=function,
        inputs=inputs or {},
        required=required,
        transports=transports,
        open_ended=open_ended,
        answer=answer,
        media_types=media_types,
        largest_body=largest_body,
    )


def operations() -> Iterator[Operation]:
    for name in _MODULES:
        module = import_module(f"configurator.operations.{name}")
        yield from (each for each in vars(module).values() if isinstance(each, Operation))


def operation_named(name: str) -> Operation:
    return next(each for each in operations() if each.name == name)


def http_method(transport: Transport) -> str:
    return "GET" if transport == "query" else "POST"


def schema_of_input(declared: Input) -> dict[str, Any]:
    """The JSON Schema of one input, with each value as the text that a user would write."""
    reader = declared.reader
    schema: dict[str, Any] = {"type": "string"}
    if reader.kind == "switch":
        schema = {"type": "boolean"}
    elif reader.kind in ("choice", "choices"):
        schema["enum"] = list(reader.choices)
    elif reader.item:
        schema = {"anyOf": [schema, schema_of_inputs(inputs_of(reader.item))]}
    if reader.is_repeatable:
        schema = {"type": "array", "items": schema}
    return schema | {"title": declared.label, "description": declared.help or declared.label}


def schema_of_inputs(inputs: Mapping[str, Input], required: tuple[str, ...] = ()) -> dict[str, Any]:
    """The JSON Schema of an object with these inputs as its keys."""
    properties = {key: schema_of_input(declared) for key, declared in inputs.items()}
    schema: dict[str, Any] = {"type": "object", "properties": properties}
    return schema | {"required": list(required)} if required else schema
