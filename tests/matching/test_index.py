"""The index never misses a text that a gate lets through."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.lines.registry import registry
from configurator.matching.index import CodeIndex, Scanner
from configurator.nomenclature.text import pack

from support import ROOT

PATTERNS = [
    r"A(?:B|C1)?\d{2,3}(?![\d/])",
    r"(?:A|B)+-?1{2}(?=C|$)",
    r"A{1,2}?(?!B(?!C))[A-C]*\d",
    r"(?<=A)1|A(?<!B)\d-\d(?!-\d|\.\d)",
    r"(?P<name>AB)[^A1]{,2}1|(?>C|CA)1\b",
    r"(?i:ab)1",
    r"(A)\1[\]1]",
    r"(?:-?)+A.{0}1",
]
INDEX = CodeIndex(dict(enumerate(PATTERNS)))


@settings(max_examples=500)
@given(st.text("AAB1C12-/ ", min_size=1, max_size=7))
def test_every_gate_that_matches_is_named(typed):
    spellings = (pack(typed), pack(typed).replace("-", ""))
    matching = {n for n, gate in enumerate(PATTERNS) if any(re.match(gate, s) for s in spellings)}
    assert matching <= set(INDEX.keys_for(typed))


@pytest.mark.parametrize("typed", ["A1", "A1234", "B12", "12"])
def test_a_text_that_cannot_match_is_ruled_out(typed):
    assert CodeIndex({"gate": PATTERNS[0]}).keys_for(typed) == ()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[(text, True) for text in ("x, a-12", "带座A12", "(А 1O)", "a\u00ad12", "Acme")],
        *[(text, False) for text in ("BA12", "A1, 2", "AIO", "ACMES", "")],
    ],
)
def test_the_scanner_finds_a_code_at_any_word(text, expected):
    assert Scanner([CodeIndex({"gate": PATTERNS[0]})], ["ACME"]).hits(text) is expected


def test_a_number_inside_a_text_counts_only_when_asked_for():
    index = [CodeIndex({"kit": r"2\d{3}"})]
    found = [Scanner(index, [], numbers=each).hits("kit 2207") for each in (False, True)]
    assert (found, Scanner(index, []).hits("(2207)")) == ([False, True], True)


def test_the_vocabulary_is_no_line():
    assert (ROOT / "catalogs" / "vocabulary").is_dir()
    assert "vocabulary" not in registry().all_lines
