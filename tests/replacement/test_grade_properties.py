"""Properties of the grades, on seeded samples of pairs from all lines."""

import copy
import random
from functools import cache
from itertools import permutations

import pytest

from configurator import interchange
from configurator.catalog.facts import ENVELOPE, MOUNTING, TERMS
from configurator.catalog.providers import Defaults
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.registry import registry
from configurator.replacement.fit.grading import grade
from configurator.replacement.fit.mounting import FIT_FACTS
from configurator.replacement.original import Original, read_original
from configurator.replacement.report.match import match_of
from configurator.replacement.results import GRADES

from sample_units import unit_of
from support import LINES, standard_units

PAIRS_OF_EACH_SORT = 6


def grade_of(old, new):
    return grade(Original(old), new).grade


@cache
def pairs_by_line():
    """Pairs of one bore and kind. Few pairs fit, so each sort of outcome is sampled apart."""
    chance = random.Random(12)
    groups = {}
    for line in LINES:
        units = list(standard_units(line))
        chance.shuffle(units)
        for unit in units:
            housing = tuple(unit.fields[name] for name in unit.form.fields_with("housing"))
            group = groups.setdefault((unit["shaft"], unit["kind"]), {})
            group.setdefault((line, housing, unit["bolts"], unit["expansion"]), unit)
    pairs = [pair for group in groups.values() for pair in permutations(group.values(), 2)]
    chance.shuffle(pairs)
    sorts = {line: {} for line in LINES}
    for old, new in pairs[:12_000]:
        graded = grade(Original(old), new)
        sort = (old["kind"], graded.grade, graded.mounting.differing)
        sorts[old.catalog.id].setdefault(sort, []).append((old, new))
    return {
        line: [pair for sort in found.values() for pair in sort[:PAIRS_OF_EACH_SORT]]
        for line, found in sorts.items()
    }


@cache
def form_that_lost(form, name):
    catalog = copy.copy(form.catalog)
    heading = f"{name} [in]" if TERMS[name].unit else name
    vars(catalog)["providers"] = [Defaults({heading: "?"}, "lost"), *form.catalog.providers]
    return Form(catalog, form.name)


def with_lost(unit, name):
    if unit[name] is None:
        return unit
    return Configuration(form_that_lost(unit.form, name), unit.choices)


@pytest.mark.parametrize("line", LINES)
def test_bolt_on_is_symmetric(line):
    for old, new in pairs_by_line()[line]:
        assert (grade_of(old, new) == "bolt-on") == (grade_of(new, old) == "bolt-on"), (old, new)


@pytest.mark.parametrize("line", LINES)
def test_bolt_on_rests_on_published_figures_and_one_seat(line):
    for old, new in pairs_by_line()[line]:
        if grade_of(old, new) == "bolt-on":
            evidence = {unit.evidence_of(name) for unit in (old, new) for name in FIT_FACTS}
            assert evidence <= {"published", None}, (old, new)
            assert old["seat"] == new["seat"]


@pytest.mark.parametrize("line", LINES)
def test_a_lost_dimension_never_improves_a_grade(line):
    for old, new in pairs_by_line()[line]:
        before = GRADES.index(grade_of(old, new))
        for name in (*FIT_FACTS, "slot_length"):
            lost_old, lost_new = with_lost(old, name), with_lost(new, name)
            for pair in {(lost_old, new), (old, lost_new), (lost_old, lost_new)}:
                assert GRADES.index(grade_of(*pair)) >= before, (old, new, name)


@cache
def form_without(form, name):
    """The form with no source at all for one figure, which is not the same as having lost it."""
    catalog = copy.copy(form.catalog)
    heading = f"{name} [in]" if TERMS[name].unit else name
    silent = Defaults({heading: "?"}, "no source")
    silent.evidence = "in use"
    vars(catalog)["providers"] = [silent, *form.catalog.providers]
    return Form(catalog, form.name)


@cache
def pairs_with_other_makers():
    codes = [
        *("UCP205-16", "FYH UCP207-23", "UCFL205-16", "FYH UCF210-31", "NTN UCF207-23", "VPS-216"),
        *("P2B-SC-108", "F4B-SC-107", "RAK 1", "SYR 2-7/16 H", "P2B-E-215R", "PB22439H"),
    ]
    pairs = []
    for code in codes:
        result, old = interchange(code), read_original(code, None, registry()).unit
        pairs += [(old, unit_of(each.code, each.line)) for each in result.matches[:8]]
    return pairs


@pytest.mark.parametrize("name", [*MOUNTING, "slot_length", "bolt_hole", "bolt_or_hole"])
def test_less_data_never_gives_a_better_grade(name):
    """The one exception is the very figure that differed. The user is then told to check it."""
    ours = [pair for pairs in pairs_by_line().values() for pair in pairs]
    for old, new in [*random.Random(22).sample(ours, 250), *pairs_with_other_makers()]:
        before = grade(Original(old), new)
        less = [
            unit
            if unit[name] is None
            else Configuration(form_without(unit.form, name), unit.choices)
            for unit in (old, new)
        ]
        for pair in {(less[0], new), (old, less[1]), tuple(less)}:
            after = grade(Original(pair[0]), pair[1])
            if GRADES.index(after.grade) < GRADES.index(before.grade):
                assert after.grade in ("likely", "series"), (old, new)
                assert before.mounting.differing, (old, new)
                assert set(before.mounting.differing) <= set(after.mounting.unknown), (old, new)
                assert "Check: " in match_of(Original(pair[0]), after, None, None, None).summary


def test_the_sample_has_fits_and_misses():
    grades = {grade_of(*pair) for pairs in pairs_by_line().values() for pair in pairs}
    assert grades >= {"bolt-on", "likely", "near"}


@pytest.mark.parametrize("line", LINES)
def test_the_outer_dimensions_agree_with_each_other(line):
    for unit in standard_units(line)[::11]:
        size = {name: unit[name] for name in ENVELOPE if unit[name] is not None}
        if size.keys() >= {"face_to_centre", "centre_to_collar", "face_to_collar"}:
            stand_off = size["face_to_centre"] + size["centre_to_collar"]
            assert size["face_to_collar"] == pytest.approx(stand_off, abs=0.06), unit
        if "flange_diameter" in size and unit["bolt_circle"]:
            assert size["flange_diameter"] > unit["bolt_circle"], unit
        if "foot_thickness" in size and unit["centre_height"]:
            assert size["foot_thickness"] < unit["centre_height"], unit
