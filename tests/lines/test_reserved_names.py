"""A catalog may use an unreserved name in a sense of its own, and each fact has its evidence."""

import pytest

from configurator import check, show, use_catalogs
from configurator.catalog.reserved_names import UNRESERVED_FACTS

from sample_units import unit_of
from support import LINES, standard_units


@pytest.fixture
def add_to_rex(tmp_path):
    def add(*, table=None, evidence="published", line=None):
        folder = tmp_path / "catalogs" / "rex"
        folder.mkdir(parents=True)
        if table:
            heading, cell = table
            (folder / "own.yaml").write_text(
                "format: 1\ntables:\n"
                f"  - {{id: own, source: Plant list, evidence: {evidence}, keys: [housing],\n"
                f'     rows: "housing | {heading}\\nA | {cell}"}}\n',
                "utf-8",
            )
        if line:
            (folder / "line.yaml").write_text(f"format: 1\n{line}\n", "utf-8")
        use_catalogs(tmp_path)
        return unit_of("ZA-2207", "rex")

    yield add
    use_catalogs()


def test_a_fact_that_is_written_as_declared_is_read(add_to_rex):
    assert add_to_rex(table=("split", "yes"))["split"] == "yes"


@pytest.mark.parametrize(
    ("table", "line", "as_written"),
    [
        (("split", "on request"), None, "on request"),
        (("split [in]", "2"), None, 2.0),
        (("split", "yes"), "facts: {split: {label: Split delivery}}", "yes"),
        (None, "fields: {split: {label: Split delivery, role: extra}}", ""),
    ],
)
def test_a_name_with_a_meaning_of_its_own_is_unknown(add_to_rex, table, line, as_written):
    unit = add_to_rex(table=table, line=line)
    assert (unit["split"], unit.facts["split"]) == (None, as_written)
    assert check("ZA-2207").status == "valid"


@pytest.mark.parametrize("line", LINES)
def test_our_own_lines_write_every_fact_as_declared(line):
    units = standard_units(line)[::7]
    misread = {name for unit in units for name in UNRESERVED_FACTS if unit.has_own_meaning(name)}
    assert not misread
    assert None not in {unit[name] for unit in units for name in ("element", "split")}


def test_a_figure_has_the_evidence_of_its_table(add_to_rex):
    unit = add_to_rex(table=("centre_height [in]", "3"), evidence="in use")
    names = ("centre_height", "bolt_size", "pilot_diameter")
    assert [unit.evidence_of(name) for name in names] == ["in use", "published", None]
    assert show("ZA-2207").dimensions["centre_height"].evidence == "in use"
