"""Setting rules aside never hides one that a code breaks."""

import random

import pytest

from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry


@pytest.mark.parametrize("line", registry().all_lines)
def test_a_code_breaks_the_same_rules_as_when_each_is_tested_by_itself(line):
    dice = random.Random(1)
    for form in registry().all_lines[line].forms.values():
        for _ in range(40):
            # Most fields keep their first value, as they do in real codes.
            fields = {
                name: dice.choice(values) if dice.random() < 0.5 else values[0]
                for name, values in form.domains.items()
            }
            unit = Configuration(form, fields)
            assert unit.broken_rules() == [r for r in form.rules if r.is_broken(unit.facts)]


def test_another_value_in_one_field_is_judged_as_the_changed_code():
    form = registry().line("rex").forms["unit"]
    unit = Configuration(form, {"seal": "Z", "housing": "P", "series": "5", "bore": "507"})
    assert "rex.k-seal-size" in [rule.id for rule in unit.broken_rules_with("seal", "K")]
    assert "rex.k-seal-size" not in [rule.id for rule in unit.broken_rules()]


def test_a_field_that_the_form_lacks_is_left_out():
    """Facts are shared by the form's own fields, so no other field may bear on them."""
    form = registry().line("rex").forms["unit"]
    fields = {"seal": "Z", "housing": "A", "series": "2", "bore": "207"}
    assert Configuration(form, fields | {"travel": "12"}) == Configuration(form, fields)
