"""`select` by a dimension that is from a distributor or inferred."""

from configurator import select


def warnings_by_code(**requirements):
    found = select(limit=0, **requirements)
    return {
        each.code: [f.message for f in each.findings if f.rule == "select.unproven-figure"]
        for each in found.candidates
    }


def test_the_figures_that_selected_a_unit_are_given_and_marked():
    warnings = warnings_by_code(bore="1-7/16", max_centre_height="1-7/8in", bolt_spacing="5in")
    (listed,), (carried,) = warnings["NP-23"], warnings["NPD-23"]
    assert "centre height 1-7/8 in (" in listed
    assert "4-11/16 in (from a distributor)" in listed
    assert "4-11/16 in (inferred)" in carried
    assert warnings["ZA-2107"] == []
    assert "TB-23" not in warnings


def test_there_is_no_warning_when_no_dimension_is_asked_for():
    assert warnings_by_code(bore="1-7/16", line="gold-line", bolts=2)["NP-23"] == []


def test_the_figure_is_marked_where_it_rules_a_unit_out_or_is_suggested():
    found = select(bore="2-15/16", line="rpb", max_centre_height="3in", why_not="RPB-215-2")
    assert "it has 3-1/8 in (from a distributor)." in found.why_not.findings[0].message
    assert any("3-1/8 in (from a distributor) instead" in each.message for each in found.changes)
