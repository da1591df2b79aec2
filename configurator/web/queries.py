"""A route's query, read as the keywords of its Python function and described for OpenAPI."""

from collections.abc import Iterable
from typing import Any

from fastapi import Request

from configurator.errors import InputError, quoted
from configurator.inputs.readers import read_switch
from configurator.web.problems import Problem

_MOST_PARAMETERS = 500
_REPEATABLE = ("environment", "to", "maker", "loads", "cycle")
_SWITCHES = (
    "same_housing",
    "metric",
    "inch",
    "expansion",
    "split",
    "no_shaft_check",
    "shaft_check",
)


class Query:
    """The parameters that one route takes.

    An unknown name is refused. With `open_ended`, it is passed on for the function to judge.
    """

    def __init__(
        self,
        required: Iterable[str] = (),
        optional: Iterable[str] = (),
        *,
        repeatable: Iterable[str] = (),
        open_ended: bool = False,
    ) -> None:
        self._required = tuple(required)
        self._names = tuple(dict.fromkeys([*self._required, *optional]))
        self._lists = {*repeatable, *[name for name in _REPEATABLE if name in self._names]}
        self._open_ended = open_ended

    def route(self, model: object) -> dict[str, Any]:
        """The keywords for FastAPI's route decorator, where `model` is the answer's type."""
        text = {"type": "string"}
        parameters = [
            {
                "name": name,
                "in": "query",
                "required": name in self._required,
                "schema": {"type": "array", "items": text} if name in self._lists else text,
            }
            for name in self._names
        ]
        return {"responses": responses(model), "openapi_extra": {"parameters": parameters}}

    def read(self, request: Request) -> dict[str, Any]:
        pairs = request.query_params.multi_items()
        if len(pairs) > _MOST_PARAMETERS:
            raise InputError(f"query: it has more than {_MOST_PARAMETERS} values.", "query")
        given: dict[str, Any] = {}
        for typed, value in pairs:
            name = typed.replace("-", "_")
            if name not in self._names and not self._open_ended:
                known = ", ".join(self._names)
                raise InputError(f"{quoted(typed)} is no parameter here, but {known}.", typed[:60])
            if not value and name in self._names and name not in self._required:
                continue  # a form sends its empty fields too
            if name in self._lists:
                given.setdefault(name, []).append(value)
            elif name in given:
                raise InputError(f"{name[:60]}: it is given twice.", name[:60])
            else:
                switch = name in _SWITCHES and name in self._names
                given[name] = read_switch(value, name) if switch else value
        for name in self._required:
            if name not in given:
                raise InputError(f"{name}: it is missing.", name)
        return given


def responses(model: object) -> dict[int | str, dict[str, Any]]:
    return {
        200: {"model": model},
        422: {"model": Problem, "description": "Input that cannot be used"},
    }
