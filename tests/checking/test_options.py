"""`options` offers a value if and only if some valid code has it with the other choices."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import check, options
from configurator.lines.registry import registry
from configurator.solver.search import solve

from support import LINES, standard_units


def exists(line, chosen):
    """By the whole solver, where `options` adds rules only as it needs them."""
    return any(
        next(solve(form, {n: (v,) for n, v in chosen.items() if n in form.fields}), None)
        for form in registry().line(line).selectable_forms
        if all(value in form.domains.get(name, ("",)) for name, value in chosen.items())
    )


@pytest.mark.parametrize("line", [line for line in LINES if standard_units(line)])
@settings(max_examples=6)
@given(data=st.data())
def test_domains_are_exact(line, data):
    unit = data.draw(st.sampled_from(standard_units(line)))
    dropped = data.draw(st.sets(st.sampled_from(unit.form.fields), max_size=3))
    chosen = {name: value for name, value in unit.choices.items() if name not in dropped}
    for name, field in options(line, chosen).fields.items():
        assert {value for value in field.order if exists(line, chosen | {name: value})} == set(
            field.values
        )
        assert {*field.values, *field.excluded} == set(field.order)


@pytest.mark.parametrize("line", LINES)
@settings(max_examples=5)
@given(data=st.data())
def test_any_order_of_choosing_ends_in_a_valid_code(line, data):
    chosen = {}
    for name in data.draw(st.permutations(list(options(line).fields))):
        chosen[name] = data.draw(st.sampled_from(options(line, chosen).fields[name].values))
    assert check(options(line, chosen).code, line).status == "valid"


def test_an_excluded_value_names_the_rule_that_forbids_it():
    excluded = options("rex", seal="K", housing="AS").fields["bore"].excluded
    assert (excluded["407"].rule, excluded["012"].rule) == (
        "rex.k-seal-size",
        "rex.small-housing-size",
    )
    assert (
        options("pt-select", housing="P4B").fields["seal"].excluded[""].rule
        == "pt-select.seal-missing"
    )


def test_choices_that_clash_are_named():
    result = options("rex", housing="P", seal="K", bore="4-7/16")
    assert (result.code, set(result.conflict)) == (None, {"seal", "bore"})


def test_an_answer_is_a_value_that_pickles():
    answer = options("pt-select", bore="207")
    assert {pickle.loads(pickle.dumps(answer))} == {answer}


@pytest.mark.parametrize(
    ("housing", "size"), [("NP", "63"), ("NP", "305"), ("MP", "205"), ("RB", "47")]
)
def test_a_conflict_names_a_rule_that_check_names(housing, size):
    (reason,) = options("gold-line", housing=housing, size=size).findings
    assert reason.rule in [finding.rule for finding in check(f"{housing}-{size}").findings]
