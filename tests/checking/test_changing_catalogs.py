"""Answers follow the catalogs in use, and a call under way survives a change of them."""

import pytest

from configurator import InputError, check, compare, find, interchange, use_catalogs
from configurator.matching.readings import Reader

from support import ROOT, standard_units

ACME = ROOT / "examples" / "acme"


@pytest.fixture
def acme_code():
    use_catalogs(ACME)
    yield standard_units("acme")[0].code
    use_catalogs()


def test_a_cached_verdict_does_not_outlive_its_catalogs(acme_code):
    assert check(acme_code).line == "acme"
    use_catalogs()
    assert check(acme_code).line != "acme"
    use_catalogs(ACME)
    assert check(acme_code).line == "acme"


def test_a_cached_verdict_is_for_one_spelling_and_one_line():
    assert check("ZA2207") is check("ZA2207")
    assert check("za2207").input == "za2207"
    assert check("ZA2207", "cooper").status == "unknown"


@pytest.mark.parametrize("arguments", [(["ZA2207"],), ("ZA2207", ["rex"])])
def test_an_argument_that_cannot_key_the_cache_is_an_input_error(arguments):
    with pytest.raises(InputError):
        check(*arguments)


@pytest.mark.parametrize(
    "line_of",
    [
        lambda code: check(code, "acme").line,
        lambda code: find(f"bearing {code}, or {code}", "acme")[1].line,
        lambda code: interchange(code, "acme").line,
        lambda code: compare(code, code, old_line="acme", new_line="acme").new.line,
    ],
    ids=["check", "find", "interchange", "compare"],
)
def test_a_call_keeps_the_catalogs_that_it_began_with(line_of, acme_code, monkeypatch):
    read = Reader.read

    def read_while_the_line_is_removed(*arguments):
        use_catalogs()
        return read(*arguments)

    monkeypatch.setattr(Reader, "read", read_while_the_line_is_removed)
    assert line_of(acme_code) == "acme"
