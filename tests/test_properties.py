"""What holds for every line: spelling goes both ways, and the solver and check agree."""

from itertools import product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator import check
from configurator.checking.checker import identify
from configurator.lines.configuration import Configuration
from configurator.lines.rules import STATUSES
from configurator.nomenclature.text import squeeze
from configurator.solver.search import solve

from support import FORMS, LINES, form_id, standard_units

SELECTABLE_LINES = [line for line in LINES if standard_units(line)]

each_form = pytest.mark.parametrize("form", FORMS, ids=form_id)


def draw_valid(data, form):
    """A solution that follows randomly drawn preferences, extras included."""
    shuffle = Random(data.draw(st.integers(0, 2**32))).sample
    domains = {name: shuffle(values, len(values)) for name, values in form.domains.items()}
    return next(solve(form, domains), None)


@pytest.mark.parametrize("form", [f for f in FORMS if next(solve(f), None)], ids=form_id)
@given(data=st.data())
def test_what_the_solver_offers_reads_back_as_itself(form, data):
    unit = draw_valid(data, form)
    verdict, read = identify(unit.code, form.catalog.id)
    assert (verdict.status, verdict.code) == ("valid", unit.code)
    assert (read.form, read.choices) == (form, unit.choices)


@pytest.mark.parametrize("line", SELECTABLE_LINES)
@given(data=st.data())
def test_case_and_dashes_do_not_matter(line, data):
    unit = data.draw(st.sampled_from(standard_units(line)))
    dash = data.draw(st.sampled_from([" ", "\u2013", "\u2011", " - ", "_"]))
    verdict = check(f" {unit.code.lower().replace('-', dash)} ", line)
    assert (verdict.status, verdict.code) == ("valid", unit.code)


@pytest.mark.parametrize("line", LINES)
def test_a_standard_code_has_one_meaning_in_its_line(line):
    codes = [unit.code for unit in standard_units(line)]
    assert len(set(codes)) == len(codes)


@each_form
@pytest.mark.parametrize("seed", range(3))
def test_solver_agrees_with_brute_force(form, seed):
    random = Random(seed)
    shuffled = {name: random.sample(v, len(v)) for name, v in form.domains.items()}
    anchor = next(solve(form, shuffled), None)
    domains, size = {}, 1
    for name in random.sample(form.fields, len(form.fields)):
        first = [anchor[name]] if anchor else []
        width = 4 if size < 150 else 1
        domains[name] = list(dict.fromkeys([*first, *shuffled[name]]))[:width]
        size *= len(domains[name])
    everything = [
        Configuration(form, dict(zip(domains, values, strict=True)))
        for values in product(*domains.values())
    ]
    expected = {
        unit.key
        for unit in everything
        if not any(rule.severity_rank and rule.is_broken(unit) for rule in form.rules)
    }
    assert sorted(unit.key for unit in solve(form, domains)) == sorted(expected)


@pytest.mark.parametrize("line", SELECTABLE_LINES)
@given(data=st.data())
def test_a_damaged_code_gets_a_verdict_and_only_valid_suggestions(line, data):
    code = data.draw(st.sampled_from(standard_units(line))).code
    start = data.draw(st.integers(0, len(code)))
    noise = data.draw(st.text("0123456789ABCFKMOITXY-/ ", max_size=2))
    typed = code[:start] + noise + code[start + data.draw(st.integers(0, 2)) :]
    verdict = check(typed)
    assert verdict.status in (*STATUSES, "unknown")
    assert verdict.status == "valid" or verdict.findings
    for suggestion in verdict.suggestions:
        assert check(suggestion, verdict.line).status == "valid"
    # Nothing typed is dropped without a word. A metric mark may be completed.
    if verdict.status == "valid" and "file.from-text" not in [f.rule for f in verdict.findings]:
        kept, given = squeeze(verdict.code.upper()), squeeze(typed.upper())
        assert len(kept.replace("/", "")) >= len(given.replace("/", ""))


@given(st.text(max_size=300), st.sampled_from([None, *LINES]))
def test_no_text_crashes_check(text, line):
    verdict = check(text, line)
    assert verdict.input == text
    assert verdict.status in (*STATUSES, "unknown")
