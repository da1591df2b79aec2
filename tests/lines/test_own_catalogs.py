"""A user's own product line and additions, with no Python added."""

import json
import os
import shutil
import subprocess
import sys

import jsonschema
import pytest
import yaml

from configurator import (
    CatalogError,
    check,
    interchange,
    json_schema,
    life,
    lint,
    select,
    show,
    use_catalogs,
)

from support import ROOT, bearing, rules_of

ACME = ROOT / "examples" / "acme"
LINE, TABLES = "catalogs/acme/line.yaml", "catalogs/acme/tables.yaml"
RULES, GRAMMAR = "rules/acme.yaml", "grammar/acme.lark"


@pytest.fixture(autouse=True)
def only_ours_afterwards():
    yield
    use_catalogs()


def edited(tmp_path, name, old, new):
    shutil.copytree(ACME, tmp_path / "own")
    path = tmp_path / "own" / name
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")
    return tmp_path / "own"


def test_every_command_serves_the_new_line():
    assert check("QP207W").status == "unknown"
    use_catalogs(ACME)
    assert (check("qp 207 w").code, rules_of(check("QF-215"))) == ("QP-207-W", ["acme.flange-size"])
    assert life("QP-207", radial="15kN", rpm=100).life_hours == pytest.approx(
        10 ** (10 / 3) * 1e6 / 6000
    )
    washed = select(bore="2-7/16", housing="pillow-block", line="acme", environment="washdown")
    assert [each.code for each in washed.candidates] == ["QP-207-W"]
    assert [(m.code, m.grade) for m in interchange("ZA-2207", to="acme").matches] == [
        ("QP-207", "bolt-on")
    ]
    assert [each.code for each in show("QP-207-W").spares] == ["QK-2"]
    assert lint("acme").ok


def test_additions_extend_a_line_and_are_cited_as_the_users():
    assert check("ZA-2114").status != "valid"
    use_catalogs(ROOT / "examples" / "additions")
    assert (check("ZA-2114").status, check("ZA-2114").bore_in) == ("valid", 1.875)
    assert check("ZA-3207").findings[0].source == "example plant standard (your catalog)"


def test_the_environment_variable_names_catalogs_too():
    command = [sys.executable, "-m", "configurator", "check", "QP-207"]
    environment = os.environ | {"BEARING_CATALOG": str(ACME)}
    assert subprocess.run(command, cwd=ROOT, env=environment, capture_output=True).returncode == 0


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (LINE, "format: 1", "format: 2", "format"),
        (LINE, "role: bore", "role: bores", "fields.bore.role"),
        (LINE, "maker: Acme Works", "maker: [Acme", "line "),
        (LINE, "maker: Acme Works", "maker: A\nmaker: B", "twice"),
        (LINE, "xy-factors", "os.system", "method"),
        (LINE, "maker: Acme Works", "maker: !!python/object/apply:os.getcwd []", "line 4"),
        (TABLES, "| 150 ", "| 15O ", "15O"),
        (TABLES, "[kN]", "[furlongs]", "furlongs"),
        (TABLES, "| 3000          | 25", "| 3000", "inserts"),
        (RULES, "{size: {max: 2}}", "{sise: {max: 2}}", "Is 'size' meant?"),
        (RULES, "housing: QF", "housing: QG", "'QG' is not a value of housing"),
        (RULES, "max: 2", "most: 2", "rule acme.flange-size"),
        (GRAMMAR, 'SEAL: "W"', "SEAL: /[W/", "grammar"),
        (GRAMMAR, 'SEAL: "W"', "%import common.INT", "line 8"),
    ],
)
def test_a_mistake_is_reported_with_file_place_and_cause(tmp_path, name, old, new, said):
    run = bearing("check", "ZA2207", "--catalog", edited(tmp_path, name, old, new))
    assert run.status == 2
    assert f"{name}: " in run.err
    assert said in run.err


def test_a_mistake_leaves_the_earlier_catalogs_in_use(tmp_path):
    use_catalogs(ACME)
    with pytest.raises(CatalogError, match="holds no"):
        use_catalogs(tmp_path)
    assert check("QP-207").status == "valid"


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows(tmp_path, codec):
    own = edited(tmp_path, LINE, "Acme Works", "Acmé Works")
    for name in (LINE, TABLES, RULES, GRAMMAR):
        (own / name).write_text((own / name).read_text("utf-8"), codec, newline="\r\n")
    use_catalogs(own)
    assert show("QP-207").dimensions["centre_height"].value == 2.75


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (TABLES, "| 200 ", "| 20  ", "order"),
        (RULES, "{size: {max: 2}}", "{size: {max: 9}}", "acme.flange-size"),
        (LINE, "QK-{size}", "QK-9{size}", "QK-9"),
        (RULES, "when: {seal: W}\n    require: {size: {max: 2}}", "when: {seal: W}", "dead"),
    ],
)
def test_lint_finds_what_loads_but_is_wrong(tmp_path, name, old, new, said):
    run = bearing(
        "catalog", "lint", "--line", "acme", "--catalog", edited(tmp_path, name, old, new)
    )
    assert (run.status, said in run.out) == (1, True)


@pytest.mark.parametrize(
    ("kind", "pattern"),
    [("line", "catalogs/*/line.yaml"), ("tables", "catalogs/*/*.yaml"), ("rules", "rules/*.yaml")],
)
def test_the_published_schemas_are_current_and_accept_real_files(kind, pattern):
    schema = json.loads((ROOT / "docs" / "schemas" / f"{kind}.json").read_text("utf-8"))
    assert schema == json_schema(kind)
    paths = [
        p
        for root in (ROOT, ACME)
        for p in root.glob(pattern)
        if (p.stem == "line") == (kind == "line") and p.parent.name != "vocabulary"
    ]
    for path in paths:
        jsonschema.validate(yaml.load(path.read_text("utf-8"), yaml.BaseLoader), schema)
    assert not jsonschema.Draft202012Validator(schema).is_valid({"format": 1, "unheard": 1})
