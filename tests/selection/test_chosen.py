"""The key `chosen` keeps the user's pick with the application."""

import pytest

from configurator import select_for

from support import ROOT, bearing

FAN = ROOT / "examples" / "applications" / "overhung-fan.yaml"


def test_a_chosen_candidate_leads_with_its_own_shaft_and_the_others_keep_their_order():
    ranked = select_for(FAN, limit=0).candidates
    pick = next(each for each in reversed(ranked) if each.bore_in != ranked[0].bore_in)
    answer = select_for(FAN, limit=0, chosen=pick.code)
    assert answer.candidates == (pick, *[each for each in ranked if each is not pick])
    assert answer.shaft.bore_in == pick.bore_in
    assert f"Otherwise {ranked[0].code} comes first" in answer.why_first


@pytest.mark.parametrize(("typed", "code"), [("np27", "NP-27"), ("MP-40", "MP-40")])
def test_a_sound_unit_that_the_ranking_passes_over_can_be_chosen(typed, code):
    assert select_for(FAN, limit=1, chosen=typed).candidates[0].code == code


@pytest.mark.parametrize(
    ("code", "cause"),
    [("NP-16", "short of the 40,000 h"), ("ZB-2115", "You asked for"), ("nonsense", "unknown")],
)
def test_a_choice_that_will_not_do_is_a_warning_and_never_a_candidate(code, cause):
    answer = select_for(FAN, chosen=code)
    assert answer.candidates == select_for(FAN).candidates
    [finding] = [each for each in answer.findings if each.rule == "select.chosen"]
    assert (finding.severity, cause in finding.message) == ("warning", True)


def test_the_command_honours_the_choice_in_a_file(tmp_path):
    file = tmp_path / "fan.yaml"
    file.write_text(FAN.read_text("utf-8") + "chosen: ZA-2207\n", "utf-8")
    out = bearing("select", "--application", file).out
    assert out.index("ZA-2207") < out.index("NP-26")
