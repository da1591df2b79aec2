"""Codes with a known verdict, and every code that the catalogs print."""

from fractions import Fraction

import pytest

from configurator import check

from support import LINES, read_tsv

CASES = [case for case in read_tsv("verdicts.tsv") if case["line"] in (*LINES, "")]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["input"])
def test_verdict(case):
    verdict = check(case["input"])
    assert (verdict.status, verdict.line or "") == (case["status"], case["line"])
    if case["code"]:
        assert verdict.code == case["code"]
    if case["among_suggestions"]:
        assert case["among_suggestions"] in verdict.suggestions


def inches(bore):
    if bore.endswith("mm"):
        return float(bore.removesuffix("mm")) / 25.4
    return float(sum(map(Fraction, bore.split("-"))))


@pytest.mark.parametrize("line", LINES)
def test_printed_codes_are_valid_with_their_bore(line):
    printed = read_tsv(f"printed/{line}.tsv")
    assert printed
    wrong = []
    for row in printed:
        verdict = check(row["code"], line)
        bore = pytest.approx(inches(row["bore"])) if row["bore"] else None
        if (verdict.status, verdict.bore_in) != ("valid", bore):
            wrong.append((row["code"], verdict.status, verdict.bore_in))
    assert wrong == []
