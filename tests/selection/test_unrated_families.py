"""`select` names a family that suits the duty but has no published rating."""

import pytest

from configurator import select

DUTY = {"bore": "1-7/16", "housing": "pillow-block", "radial": "200lbf", "rpm": 300, "limit": 0}


def notes(answer):
    return [each.message for each in answer.findings if each.rule == "select.unrated"]


@pytest.mark.parametrize("asked", [{"environment": "washdown"}, {"line": "pn-gold"}])
def test_pn_gold_is_named_and_not_offered(asked):
    answer = select(**DUTY, **asked)
    [note] = notes(answer)
    assert "PN Gold" in note
    assert "CRPS-PN23" in note
    assert "pn-gold" not in {each.line for each in answer.candidates}


@pytest.mark.parametrize(
    "asked",
    [
        {},
        {"environment": "dust"},
        {"environment": "washdown", "bore": "3-15/16"},
        {"environment": "washdown", "line": "rex"},
    ],
)
def test_it_is_not_named_where_it_would_not_serve(asked):
    assert notes(select(**DUTY | asked)) == []
