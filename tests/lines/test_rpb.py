"""Sealmaster RPB: which codes exist, and how they are spelled."""

import pytest

from configurator import check

from support import read_tsv, rules_of

BORES = {row["code"][4:] for row in read_tsv("printed/rpb.tsv") if row["code"].startswith("RCI")}


@pytest.mark.parametrize(
    ("text", "code", "availability"),
    [
        ("RPB2072", "RPB-207-2", "listed"),
        ("rpb 208 c2", "RPB-208-C2", "listed"),
        ("RPB-207-2C", "RPB-207-C2", "derived"),
        ("Sealmaster ERPBA 315 N4", "ERPBA-315-N4", "derived"),
        ("RCI 207", "RCI-207", "listed"),
        ("RCI-207-C", "RCI-207C", "sold"),
    ],
)
def test_spellings(text, code, availability):
    verdict = check(text)
    assert (verdict.status, verdict.code, verdict.availability) == ("valid", code, availability)


@pytest.mark.parametrize("collars", ["", "A"])
@pytest.mark.parametrize(
    ("housing", "bolts", "first", "last"),
    [
        ("RPB", 2, "103", "308"),
        ("RPB", 4, "204", "500"),
        ("ERPB", 2, "112", "308"),
        ("ERPB", 4, "315", "500"),
    ],
)
def test_bore_range_of_each_pillow_block(housing, collars, bolts, first, last):
    for bore in BORES:
        status = check(f"{housing}{collars}-{bore}-{bolts}").status
        assert status == ("valid" if first <= bore <= last else "invalid"), bore


@pytest.mark.parametrize(
    ("text", "status", "rule", "suggestion"),
    [
        ("RPB-207", "incomplete", "rpb.bolt-count", "RPB-207-2"),
        ("RPB-315C", "incomplete", "rpb.bolt-count", "RPB-315-C4"),
        ("RPB-207-3", "invalid", "code.unlisted-value", "RPB-207-2"),
        ("RPB-209-2", "invalid", "rpb.bore", "RPB-208-2"),
        ("RPB-39-2", "invalid", "rpb.bore", None),
        ("RPB-140MM-4", "invalid", "rpb.bore", None),
        ("RPB-107-C4", "invalid", "rpb.four-bolt-size", "RPB-107-C2"),
        ("ERPB-207-4", "invalid", "rpb.expansion-four-bolt-size", "ERPB-207-2"),
        ("RPB-207-2 AH", "unconfirmed", "code.tail", "RPB-207-2"),
        ("RPB 60mm", "unconfirmed", "rpb.metric-bore", None),
        ("EDPBA-315-4", "unconfirmed", "rpb.other-series", None),
        ("EDPB-207-2", "invalid", "rpb.one-collar-only", "EDPBA-207-2"),
        ("RFP-500", "valid", "rpb.flange-letters", None),
    ],
)
def test_half_right_code(text, status, rule, suggestion):
    verdict = check(text)
    assert (verdict.status, verdict.line) == (status, "rpb")
    assert rule in rules_of(verdict)
    assert suggestion is None or verdict.suggestions[0] == suggestion


@pytest.mark.parametrize("text", ["SPB2500", "SPB 2240", "SPB-1250", "SPB 160", "RFP-23"])
def test_belts_pulleys_and_paperwork_stay_unknown(text):
    assert check(text).status == "unknown"
