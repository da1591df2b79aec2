"""The recipe in CONTRIBUTING.md: a new duty input touches only its declaration and its formula."""

import json
import os
import re
import shutil
import subprocess
import sys
import textwrap

import pytest

from support import ROOT

# 4,000 kN is about 900,000 lbf, which is far above the static rating of any unit of this bore.
PROGRAM = """
import io, json, pathlib
from fastapi.testclient import TestClient
import configurator
from configurator.web.app import create_app
from support import bearing

duty = {"radial": "1000lbf", "rpm": "100", "peak_load": "4000kN"}
wanted = {"bore": "2-7/16", "line": "rex", "housing": "pillow-block"} | duty
flags = [part for key, value in duty.items() for part in ("--" + key.replace("_", "-"), value)]
pathlib.Path("fan.json").write_text(json.dumps(wanted))
rows = io.BytesIO((",".join(wanted) + "\\n" + ",".join(wanted.values())).encode())
client = TestClient(create_app())
print(json.dumps(configurator.to_json({
    "package": configurator.__file__,
    "python": configurator.life("ZA-2207", **duty),
    "light": configurator.life("ZA-2207", **duty | {"peak_load": "2000lbf"}),
    "flag": bearing("life", "ZA-2207", *flags, "--json").json,
    "api": client.get("/api/life", params=duty | {"code": "ZA-2207"}).json(),
    "compare": configurator.compare("ZA-2207", "ZA-5207", **duty),
    "help": [bearing(name, "--help").out for name in ("life", "select", "interchange")],
    "file": configurator.select_for("fan.json"),
    "list": configurator.select_file(rows)[0],
    "metric": client.get("/api/select", params=wanted | {"units": "metric"}).json(),
    "openapi": client.get("/openapi.json").json()["paths"],
    "form": client.get("/api/vocabulary").json()["inputs"]["duty"],
})))
"""


def insert(path, text, before):
    source = path.read_text("utf-8")
    assert source.count(before) == 1
    path.write_text(source.replace(before, text + before), "utf-8")


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    copy = tmp_path_factory.mktemp("recipe")
    shutil.copytree(ROOT / "configurator", copy / "configurator")
    for name in ("catalogs", "grammar", "rules"):
        shutil.copytree(ROOT / name, copy / name)
    recipe = (ROOT / "CONTRIBUTING.md").read_text("utf-8").split("## Add an input to the duty")[1]
    blocks = re.findall(r"```python\n(.*?) *```", recipe.split("\n## ")[0], re.S)
    field, keyword, formula = map(textwrap.dedent, blocks)

    duty, life = copy / "configurator/inputs/duty.py", copy / "configurator/rating/life.py"
    insert(duty, textwrap.indent(field, "    "), before="\n    @property\n    def loaded")
    insert(duty, f"    {keyword}", before="\n\nDUTY_KEYS =")
    insert(life, f"{formula}\n\n", before="def work_out(")
    insert(life, "    _check_peak_load(worksheet)\n", before="    check_limits(worksheet)\n")

    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(copy), str(ROOT / "tests")])}
    printed = subprocess.check_output([sys.executable, "-c", PROGRAM], cwd=copy, env=environment)
    found = json.loads(printed)
    assert found["package"].startswith(str(copy))
    return found


def faults(answer):
    return [each["message"] for each in answer["findings"] if each["severity"] == "error"]


@pytest.mark.parametrize("surface", ["python", "flag", "api", "compare"])
def test_the_value_reaches_the_formula(answers, surface):
    assert any("peak load is above" in each for each in faults(answers[surface]))
    assert answers["light"]["ok"]


@pytest.mark.parametrize("surface", ["file", "list"])
def test_nothing_fits_names_it_and_waives_it(answers, surface):
    assert "peak_load" in [each["key"] for each in answers[surface]["conflict"]]
    assert {"peak_load": None} in [each["set"] for each in answers[surface]["changes"]]


def test_its_wording_follows_the_units(answers):
    assert "a peak load of 4,000 kN" in [each["text"] for each in answers["metric"]["conflict"]]


def test_it_is_described_to_people_and_to_programs(answers):
    assert all("--peak-load LOAD" in text for text in answers["help"])
    for route in ("life", "select", "interchange", "compare", "check-duty"):
        parameters = answers["openapi"][f"/api/{route}"]["get"]["parameters"]
        assert "peak_load" in [each["name"] for each in parameters]
    field = answers["form"]["peak_load"]
    assert (field["label"], field["unit"]) == ("Peak load", "lbf")
