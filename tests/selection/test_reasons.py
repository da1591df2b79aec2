"""The reasons that `select` gives are true of the case."""

from configurator import select


def test_a_seal_chosen_for_speed_says_so():
    # At 1,400 rpm the triple lip seal of a 3-15/16 in unit is within a fifth of its limit.
    selection = select(bore="3-15/16", line="pt-select", radial="3000lbf", rpm=1400)
    first = selection.candidates[0]
    assert first.code.endswith("-C")
    assert first.seal_reason.endswith("The standard seal would run near its speed limit.")


def test_a_first_choice_with_an_unrated_seal_names_that_doubt():
    duty = {"radial": "100lbf", "rpm": 300, "hours": 20_000, "environment": "washdown"}
    selection = select(bore="1", housing="flange", line="gold-line", **duty)
    assert "does not vouch for its seal" in selection.why_first
