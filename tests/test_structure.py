"""The shape of the package."""

import ast
import re
from graphlib import TopologicalSorter

import configurator

from support import ROOT

SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path.read_text("utf-8")
    for path in (ROOT / "configurator").rglob("*.py")
    if path.name != "__init__.py"
}


def imports_of(source):
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.ImportFrom)]
    named = {name for n in nodes for name in (n.module, *[f"{n.module}.{a.name}" for a in n.names])}
    return named & SOURCES.keys()


def test_neither_modules_nor_packages_import_in_a_circle():
    modules = {name: imports_of(source) for name, source in SOURCES.items()}
    packages = {}
    for name, imported in modules.items():
        own = name.split(".")[1]
        packages.setdefault(own, set()).update({each.split(".")[1] for each in imported} - {own})
    for graph in (modules, packages):
        assert set(TopologicalSorter(graph).static_order()) == graph.keys()


def test_only_the_makers_life_methods_name_a_brand():
    brand = re.compile(r"(?i)^(?:rex|rexnord|pt.select|sealmaster|usrb|gold.line|rpb|cooper)$")
    for name, source in SOURCES.items():
        texts = [n.value for n in ast.walk(ast.parse(source)) if isinstance(n, ast.Constant)]
        assert ".methods." in name or not any(brand.match(str(text)) for text in texts), name


def test_every_public_name_can_be_imported():
    assert [name for name in configurator.__all__ if not hasattr(configurator, name)] == []


def test_only_the_terminal_names_a_flag():
    """Elsewhere a message takes an `InputName`, so that each surface gives its own name."""
    for name, source in SOURCES.items():
        nodes = list(ast.walk(ast.parse(source)))
        docstrings = {id(n.value) for n in nodes if isinstance(n, ast.Expr)}
        texts = [n.value for n in nodes if isinstance(n, ast.Constant) and id(n) not in docstrings]
        flags = [text for text in texts if re.search(r"(?<![\w!-])--[a-z]", str(text))]
        assert name.startswith("configurator.cli.") or not flags, (name, flags)


def public_names_in(source):
    for node in ast.parse(source).body:
        if isinstance(node, ast.ClassDef | ast.FunctionDef):
            yield node.name
        elif isinstance(node, ast.AnnAssign):
            yield node.target.id
        elif isinstance(node, ast.Assign) and "TypeVar(" not in ast.unparse(node.value):
            yield from re.findall(r"\w+", ast.unparse(node.targets[0]))


def test_each_public_name_has_one_meaning():
    homes = {}
    for module, source in SOURCES.items():
        for name in set(public_names_in(source)):
            homes.setdefault(name, []).append(module)
    # Each life method declares itself under this name.
    assert all(".rating.methods." in module for module in homes.pop("METHOD"))
    assert {name: each for name, each in homes.items() if each[1:] and name[0] != "_"} == {}
