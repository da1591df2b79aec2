"""The catalog formats as JSON Schemas, for editors and other validators."""

from typing import Any

from pydantic import BaseModel

from configurator.catalog.schema import LineFile, RulesFile, TablesFile
from configurator.errors import one_of

FORMATS: dict[str, type[BaseModel]] = {"line": LineFile, "tables": TablesFile, "rules": RulesFile}

_SCALAR = ["string", "number", "boolean"]


def json_schema(kind: str) -> dict[str, Any]:
    """The schema of a `line`, `tables` or `rules` file."""
    schema = FORMATS[one_of(kind, FORMATS, "kind")].model_json_schema()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **_as_others_read(schema)}


def _as_others_read(node: Any) -> Any:
    """We read every scalar as text, but other YAML readers make numbers and booleans of some."""
    if isinstance(node, list):
        return [_as_others_read(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {key: _as_others_read(value) for key, value in node.items()}
    if node.get("const") == "1":
        return {"enum": [1, "1"], "description": "The format version."}
    if node.get("type") in (*_SCALAR, "integer") and "enum" not in node:
        node["type"] = _SCALAR
    return node
