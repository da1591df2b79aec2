"""Pack the engine, its catalogs and its libraries as the files that Pyodide is given."""

import gzip
import io
import json
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from zipfile import ZipFile, ZipInfo

from configurator.catalog.files import read_text
from configurator.plain_yaml import parsed_ahead
from static_site.downloads import (
    CACHE,
    HERE,
    PINS,
    ROOT,
    Files,
    digest,
    node_package,
    run_script,
    wheel_files,
)

_DATA_FOLDERS = ("catalogs", "grammar", "rules")
_CATALOG_FILES = (".yaml", ".lark", ".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_NOT_IN_THE_BROWSER = ("configurator/cli/", "configurator/web/")


def engine_assets(catalogs: Sequence[Path]) -> Files:
    """The runtime, the standard library and each part of the code, compressed, by name."""
    runtime = node_package("pyodide")
    with ZipFile(runtime / "python_stdlib.zip") as library:
        standard = {path: library.read(path) for path in library.namelist() if path[-1] != "/"}
    assets = {
        "runtime": compressed((runtime / "pyodide.asm.wasm").read_bytes()),
        "lock": compressed((runtime / "pyodide-lock.json").read_bytes()),
        "standard-library": compressed(_zipped(_compiled(standard))),
    }
    part_of_module: dict[str, str] = {}
    for part, packages in PINS["parts"].items():
        files: Files = {}
        for name, version in packages.items():
            files |= wheel_files(name, version)
        assets[part] = _packed(_compiled(files))
        if part != "core":
            part_of_module |= {path.split("/")[0]: part for path in files if path.endswith(".py")}
    settings = {
        "part_of_module": part_of_module,
        "catalogs": [f"own-catalogs/{number}" for number in range(len(catalogs))],
    }
    own = _compiled(_own_code()) | {"settings.json": json.dumps(settings).encode()}
    for home, folder in zip(
        ["configurator/data", *settings["catalogs"]], [ROOT, *catalogs], strict=True
    ):
        own |= {f"{home}/{path}": content for path, content in _catalog_files(folder).items()}
    return assets | {"engine": _packed(own)}


def compressed(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=6, mtime=0)


def _files_under(folder: Path, top: Path) -> dict[str, Path]:
    """The files in a folder, linked folders included, by their path from `top`."""
    paths = [
        Path(parent, name)
        for parent, _, names in os.walk(folder, followlinks=True)
        for name in names
    ]
    return {
        path.relative_to(top).as_posix(): path
        for path in sorted(paths)
        if not path.name.startswith(".") and "__pycache__" not in path.parts
    }


def _own_code() -> Files:
    package = _files_under(ROOT / "configurator", ROOT)
    code = {
        name: path for name, path in package.items() if not name.startswith(_NOT_IN_THE_BROWSER)
    }
    examples = _files_under(ROOT / "examples" / "applications", ROOT)
    code |= {f"configurator/data/{name}": path for name, path in examples.items()}
    code["bridge.py"] = HERE / "browser" / "bridge.py"
    return {name: path.read_bytes() for name, path in code.items()}


def _catalog_files(root: Path) -> Files:
    """The browser has only the slow form of the YAML parser, so YAML is parsed here instead."""
    return {
        name: parsed_ahead(read_text(path)).encode()
        if path.suffix == ".yaml"
        else path.read_bytes()
        for folder in _DATA_FOLDERS
        for name, path in _files_under(root / folder, root).items()
        if path.suffix.lower() in _CATALOG_FILES
    }


def _compiled(files: Files) -> Files:
    """The files with bytecode in place of each module, so that the browser need not compile it.

    Only Pyodide's own Python can write bytecode for it. What it writes is kept for later builds.
    """
    folder = CACHE / "bytecode"
    folder.mkdir(parents=True, exist_ok=True)
    keys = {path: digest(path.encode(), files[path]) for path in files if path.endswith(".py")}
    missing = [
        (path, files[path].decode("latin-1"), key)
        for path, key in keys.items()
        if not (folder / key).exists()
    ]
    if missing:
        with tempfile.TemporaryDirectory() as scratch:
            sources = Path(scratch, "sources.json")
            sources.write_text(json.dumps(missing), "ascii")
            run_script("compile.mjs", sources, folder)
    others = {path: content for path, content in files.items() if path not in keys}
    return others | {f"{path}c": (folder / key).read_bytes() for path, key in keys.items()}


def _zipped(files: Files) -> bytes:
    """A zip archive without compression, because the browser undoes gzip faster than Python can."""
    written = io.BytesIO()
    with ZipFile(written, "w") as archive:
        for path, content in files.items():
            archive.writestr(ZipInfo(path), content)
    return written.getvalue()


def _packed(files: Files) -> bytes:
    """A line of JSON with each file's path and size, and then the files one after another."""
    index = json.dumps([(path, len(content)) for path, content in files.items()])
    return compressed(b"".join([index.encode("ascii"), b"\n", *files.values()]))
