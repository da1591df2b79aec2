"""The catalog formats as JSON Schemas, for editors and other validators."""

from typing import Any

from pydantic import BaseModel

from configurator.catalog.schema import LineFile, RulesFile, TablesFile
from configurator.errors import one_of

_MODELS: dict[str, type[BaseModel]] = {"line": LineFile, "tables": TablesFile, "rules": RulesFile}

_SCALAR = ["string", "number", "boolean"]
_KEY_RULES = {"additionalProperties", "patternProperties"}


def json_schema(kind: str) -> dict[str, Any]:
    """The schema of a `line`, `tables` or `rules` file."""
    schema = _MODELS[one_of(kind, _MODELS, "kind")].model_json_schema()
    if kind == "line":
        # The model fills in `life` for a reference line, which its own schema cannot tell.
        schema["required"].remove("life")
        schema["anyOf"] = [{"required": ["life"]}, {"required": ["reference"]}]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **_allow_any_scalar(schema)}


def _allow_any_scalar(node: Any) -> Any:
    """Let a number or a boolean stand wherever the schema asks for a scalar.

    We read every scalar as text, but an editor's YAML reader turns `012` and `no` into other types.
    """
    if isinstance(node, list):
        return [_allow_any_scalar(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {key: _allow_any_scalar(value) for key, value in node.items()}
    if node.get("type") == "object" and not node.keys() & _KEY_RULES:
        # Only newer versions of pydantic write this default, and the schema must not vary.
        node = {"additionalProperties": True, **node}
    if node.get("const") == "1":
        return {"enum": [1, "1"], "description": "The format version."}
    if node.get("type") in (*_SCALAR, "integer") and "enum" not in node:
        node["type"] = _SCALAR
    return node
