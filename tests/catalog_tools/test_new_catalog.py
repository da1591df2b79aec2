"""`catalog new`."""

import pytest

from configurator import (
    InputError,
    check,
    interchange,
    life,
    lint,
    new_catalog,
    select,
    show,
    use_catalogs,
)

from support import bearing


def contents_of(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("name", ["acme", "my-line", "3m", "no", "n", "007"])
def test_the_new_line_lints_clean_and_serves_every_command(tmp_path, name):
    code = new_catalog(name, tmp_path / "new folder").code
    use_catalogs(tmp_path / "new folder")
    assert lint(name).findings == ()
    assert (check(code).status, check(code).line, check(code).findings) == ("valid", name, ())
    assert show(code).dimensions["centre_height"].value == 2.75
    # The sample rating is 30,000 lbf.
    hours = life(code, radial="3000lbf", rpm=100, fit="press").life_hours
    assert hours == pytest.approx(10 ** (10 / 3) * 1e6 / 6000)
    offered = select(line=name, bore="2-7/16", radial="3000lbf", rpm=100).candidates
    assert [each.code for each in offered] == [code]
    assert [each.code for each in interchange("ZA-2207", to=name).matches] == [code]


def test_two_lines_share_a_folder(tmp_path):
    codes = [new_catalog(name, tmp_path).code for name in ("acme", "acme2")]
    use_catalogs(tmp_path)
    assert [check(code).line for code in codes] == ["acme", "acme2"]


@pytest.mark.parametrize("there", ["grammar/acme.lark", "catalogs/acme/own.csv", "rules/acme.yaml"])
def test_nothing_is_overwritten(tmp_path, there):
    (tmp_path / there).parent.mkdir(parents=True)
    (tmp_path / there).write_text("mine", "utf-8")
    run = bearing("catalog", "new", "acme", tmp_path)
    assert (run.status, "is there already" in run.err) == (2, True)
    assert contents_of(tmp_path) == {tmp_path / there: b"mine"}


def test_a_failed_write_leaves_no_half_line(tmp_path):
    (tmp_path / "catalogs").write_text("a file, not a folder", "utf-8")
    with pytest.raises(InputError, match="catalogs"):
        new_catalog("acme", tmp_path)
    assert list(tmp_path.iterdir()) == [tmp_path / "catalogs"]


@pytest.mark.parametrize("name", ["rex", "Acme", "../acme", "", "a b", None])
def test_a_name_that_cannot_be_used(tmp_path, name):
    with pytest.raises(InputError) as caught:
        new_catalog(name, tmp_path)
    assert (caught.value.field, contents_of(tmp_path)) == ("name", {})


def test_the_command_lists_its_files(tmp_path):
    written = bearing("catalog", "new", "acme", tmp_path, "--json").json
    assert sorted(written["files"]) == sorted(map(str, contents_of(tmp_path)))
