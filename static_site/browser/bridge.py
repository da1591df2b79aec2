"""The Python side of the worker: it answers a request as the server would."""

import gc
import importlib
import json
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

_HOME = Path(__file__).parent
_SETTINGS = json.loads((_HOME / "settings.json").read_bytes())


class _PartNeeded(BaseException):
    """This is no `Exception`, so that a reader cannot mistake it for a damaged file."""


class _PartFinder:
    """The last place where an import looks. It knows which modules are in parts not yet loaded."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        if name in _SETTINGS["part_of_module"]:
            raise _PartNeeded(_SETTINGS["part_of_module"][name])


def start() -> None:
    # These two lines shorten the start, for the reasons that `configurator.__main__` gives.
    gc.set_threshold(200_000)
    os.environ["PYDANTIC_DISABLE_PLUGINS"] = "__all__"
    folders = [str(_HOME / folder) for folder in _SETTINGS["catalogs"]]
    os.environ["BEARING_CATALOG"] = os.pathsep.join(folders)
    sys.meta_path.append(_PartFinder)


def answer(request: str, body: Any, report: Callable[[str], None]) -> tuple[str, bytes]:
    """The reply's head as JSON, and its content. The head may ask for a part to be loaded first."""
    asked = json.loads(request)
    try:
        from configurator.operations.api import respond
        from configurator.results import json_text

        reply = respond(
            asked["method"],
            asked["route"],
            asked["parameters"],
            body.to_bytes(),
            file_name=asked.get("fileName"),
            on_progress=lambda progress: report(json_text(progress)),
        )
    except _PartNeeded as needed:
        importlib.invalidate_caches()
        return json.dumps({"needs": str(needed)}), b""
    headers = {"Content-Type": reply.media_type, **reply.headers}
    return json.dumps({"status": reply.status, "headers": headers}), reply.content
