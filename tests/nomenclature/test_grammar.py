"""What a grammar may hold, how it reads, and how its mistakes are reported."""

import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from configurator.errors import CatalogError
from configurator.matching.index import CodeIndex
from configurator.nomenclature.grammar import Grammar
from configurator.nomenclature.layout import arrange

OURS, ADDED = Path("ours.lark"), Path("added.lark")
BASE = 'unit: HOUSING "-" BORE\nHOUSING: "PB"\nBORE: /\\d{3}/\n'


def grammar_of(*texts):
    return Grammar(list(zip((OURS, ADDED), texts, strict=False)), ["unit"])


def read(grammar, packed):
    """The reading as `field=text ... +tail`. Whatever is read must also pass the gates."""
    parsed = grammar.parse("unit", packed)
    if parsed is None:
        return None
    assert re.match(grammar.gates["unit"], packed)
    assert CodeIndex(grammar.gates).keys_for(packed) == ("unit",)
    words = [f"{field}={text}" for field, text in parsed.fields]
    return " ".join([*words, f"+{parsed.tail}"] if parsed.tail else words)


@pytest.mark.parametrize(
    ("text", "packed", "expected"),
    [
        (BASE, "PB207", "housing=PB bore=207"),
        (BASE, "PB207-5X", "housing=PB bore=207 +5X"),
        (BASE, "PB20", None),
        (BASE, "", None),
        (BASE.replace("\n", "\r\n"), "PB207", "housing=PB bore=207"),
        ('// one\nunit: A // two\n  # three\n\n  | B\nA: "A"\nB: "B" # four', "B", "b=B"),
        ('unit: A \\\n  B\nA: "A"\nB: "#//"', "A#//", "a=A b=#//"),
        ('?unit.2: A -> first\n  | _b -> second\n!_b: "X" B\nA: "A"\nB: "B"', "XB", "b=B"),
        ('unit: [A] (B | C)*\nA: "A"\nB: "B"\nC: "C"', "CB", "c=C b=B"),
        ('unit: A "-"? ("-" | " ") B+\nA: "A"\nB: "B"', "ABB", "a=A b=B b=B"),
        ('unit: A\nA: D~2..3 ["MM"]\nD: "0".."9"', "1234", "a=123 +4"),
        ('unit: A\nA: D~2 ["MM"]\nD: "0".."9"', "12MM", "a=12MM"),
        ('unit: A\nA: "P" | "PB"', "PB", "a=PB"),
        ('unit: A B\nA: "pb"i\nB: /[x-z]/i', "PBY", "a=PB b=Y"),
        ("unit: A\nA: /\\d  # a digit\n  [A-C]/x", "1B", "a=1B"),
        (r'unit: A "\"" B' + "\n" + r"A: /1\/2/" + "\n" + r'B: "\x41"', '1/2"A', "a=1/2 b=A"),
        ("unit: A | B\nA: /\\d\\d/\nB.2: /\\d/", "12", "b=1 +2"),
        ("unit: A B\nA: /\\d+/\nB: /-?\\d/", "12-3", "a=12 b=3"),
        ('unit: A__LONG | A\nA: "P"\nA__LONG: "PB"', "PB", "a=PB"),
        ('unit: A\nA: "A"\npair{x}: x "," x\nunused: pair{A} /z/ A~3', "A", "a=A"),
        ('unit: "pb" A B\nA: /\\d+/\nB: "ss"', "PB20SS", "a=20 b=SS"),
    ],
)
def test_lark_syntax_is_read(text, packed, expected):
    assert read(grammar_of(text), packed) == expected


@pytest.mark.parametrize(
    "pattern", ["B: /[A-Z]/", "B.2: /[A-Z]/", r"B: /[A-Z](?=\d)/", r"B: /[A-Z](?!\d)/"]
)
def test_a_keyword_wins_over_a_pattern_that_matches_just_it(pattern):
    grammar = grammar_of(f'unit: (A | B) N\nA: "A"\nN: /\\d/\n{pattern}')
    assert read(grammar, "A1") == "a=A n=1"


def test_a_keyword_wins_only_where_it_is_allowed():
    grammar = grammar_of('unit: (A N | B "/") B\nA: "A"\nN: /\\d/\nB.2: /[A-Z]/')
    assert read(grammar, "A1A") == "a=A n=1 b=A"


@pytest.mark.parametrize(
    ("added", "packed", "expected"),
    [
        ('%extend HOUSING: "PBX"', "PBX207", "housing=PBX bore=207"),
        ('%extend HOUSING: "PBX"', "PB207", "housing=PB bore=207"),
        ('%override HOUSING: "FB"', "FB207", "housing=FB bore=207"),
        ('%override HOUSING: "FB"', "PB207", None),
        ('%extend unit: "X" BORE', "X207", "bore=207"),
        ('%override unit: HOUSING BORE END\nEND: "E"', "PB207E", "housing=PB bore=207 end=E"),
    ],
)
def test_a_later_file_adds_to_the_grammar(added, packed, expected):
    assert read(grammar_of(BASE, added), packed) == expected


def test_a_code_is_written_with_the_separators_that_reading_ignores():
    grammar = grammar_of('unit: A " " (end | "-" C)*\nend: "/" B\nA: "A"\nB: "B"\nC: "C"')
    printed = arrange(grammar.layouts["unit"], frozenset("cba"))
    assert "".join(part.text for part in printed) == "A /B-C"


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("%import common.INT", "only %extend and %override"),
        ('%ignore "X"', "only %extend and %override"),
        ('SEAL "W"', "expected ':'"),
        ('SEAL: ("W"', "expected ')', but found the end of the line"),
        ('SEAL: "W', "expected the end of the line"),
        ("SEAL: /W\nEND: /E/", "must end on its own line"),
        ('SEAL: "AA".."Z"', "single characters"),
        ("SEAL: " + "(" * 2000, "nested too deeply"),
        ('BORE: "1"', "'BORE' is defined more than once"),
        ('%extend SEAL: "W"', "'SEAL' cannot be extended"),
        ("%extend unit: SEAL", "'SEAL' is used but not defined"),
        ('%extend unit: "X" unit', "the rule 'unit' contains itself"),
        ('%extend BORE: "X" BORE', "the terminal BORE contains itself"),
        ("%extend BORE: unit", "holds the rule 'unit'"),
        ("%extend unit: /X/", "a rule may hold only"),
        ("%extend unit: BORE~2", "a rule may hold only"),
        ("%override BORE: /[1/", "BORE has a faulty pattern"),
        ("%override BORE: /1*/", "zero-width"),
        ('%override BORE: ""', "cannot be empty"),
        (r'%override BORE: "\xZ"', "incomplete escape"),
        ("%override unit: a | b\na: BORE\nb: BORE", "Reduce/Reduce"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_is_reported_with_its_file_and_line(statement, cause):
    with pytest.raises(CatalogError) as raised:
        grammar_of(BASE, f"// Our additions\n\n{statement}\n").parse("unit", "")
    assert re.match(r"added\.lark\W+line 3\b", str(raised.value))
    assert cause in str(raised.value)


def test_a_mistake_in_the_first_file_is_reported_there():
    with pytest.raises(CatalogError, match=r"ours\.lark\W+line 4\b"):
        grammar_of(BASE + "SEAL: )", '%extend HOUSING: "FB"')


def test_every_form_needs_a_rule():
    with pytest.raises(CatalogError, match="seal-kit needs a rule 'seal_kit'"):
        Grammar([(OURS, BASE)], ["unit", "seal-kit"])


def test_threads_share_a_new_grammar():
    grammar, bores = grammar_of(BASE), range(100, 500)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            readings = list(pool.map(lambda bore: read(grammar, f"PB{bore}"), bores))
    finally:
        sys.setswitchinterval(interval)
    assert readings == [f"housing=PB bore={bore}" for bore in bores]
