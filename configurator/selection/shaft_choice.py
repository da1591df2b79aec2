"""Choose a sound shaft, or advise on one: a thicker bore, or a thicker body between the bearings.

Each piece of advice is proved by a search, and names a unit that it lets through.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from configurator.application.guide import guide
from configurator.application.shaft_checks import PURPOSES, SIZE_RULES, least_diameter
from configurator.lines.configuration import Configuration
from configurator.messages import Message, ShaftSize, joined
from configurator.quantities import MM_PER_INCH, Bore, format_shaft_size
from configurator.rating.checks import rule_of
from configurator.results import Finding
from configurator.selection.criteria import Criteria
from configurator.selection.judging.evaluation import Evaluation, evaluate
from configurator.selection.ranking import Ranked, in_order
from configurator.selection.results import Change, proved_change
from configurator.selection.searching.search import Goal, UnitSearch, Weaknesses, first_fit
from configurator.selection.searching.variants import bore_of
from configurator.shaft.sizing import Sizing

# Thin seats give a little, so a body must be thicker than a plain shaft. The second margin is for
# seats that are much thinner, or that carry an overhang.
_BODY_MARGINS = (1.02, 1.2)
# A body is a whole number of these steps, in inches.
_INCH_STEP, _METRIC_STEP = 1 / 4, 5 / MM_PER_INCH
# The warnings that a bearing gets for being too large for its duty.
_TOO_LARGE = {rule_of("minimum-load"), rule_of("high-speed")}


def with_sound_shaft(criteria: Criteria) -> tuple[Criteria, list[Ranked]]:
    """The candidates, and the criteria that they meet.

    A plain shaft that is stiff enough may call for a bearing that is not made, or that is too
    large to run well. The criteria then get a thicker body, if that mends it.
    """
    plain = _ranked(criteria)
    if not _may_be_stepped(criteria):
        return criteria, plain
    if plain and (_is_set_by_sag(criteria) or not _is_too_large(plain[0])):
        return criteria, plain
    for stepped in _with_thicker_bodies(criteria):
        ranked = _ranked(stepped)
        if ranked and (not plain or _is_sounder(ranked[0], plain[0])):
            return stepped, ranked
    return criteria, plain


def with_shaft_for(unit: Configuration, criteria: Criteria) -> Criteria:
    """The criteria with the body that `select` would choose, if the unit passes on that shaft."""
    if not _may_be_stepped(criteria):
        return criteria
    chosen, _ = with_sound_shaft(criteria)
    return chosen if evaluate(unit, replace(chosen, unit_is_given=True)).passes else criteria


def _ranked(criteria: Criteria) -> list[Ranked]:
    return in_order(UnitSearch(criteria).fits(), criteria)


def _open_sizing(criteria: Criteria) -> Sizing | None:
    """The sizing of a shaft that is wholly ours to choose."""
    sizing = criteria.loading.sizing
    return None if sizing is None or sizing.shaft.given_bore or sizing.shaft.body else sizing


def _may_be_stepped(criteria: Criteria) -> bool:
    sizing = _open_sizing(criteria)
    return sizing is not None and sizing.least_bore.demand in ("critical-speed", "deflection")


def _is_set_by_sag(criteria: Criteria) -> bool:
    sizing = _open_sizing(criteria)
    return sizing is not None and sizing.required.demand == "sag"


def _is_too_large(candidate: Ranked) -> bool:
    return not _TOO_LARGE.isdisjoint(candidate.evaluation.warned_rules)


def _is_sounder(stepped: Ranked, plain: Ranked) -> bool:
    return not _is_too_large(stepped) and stepped.rank.worst_caution <= plain.rank.worst_caution


def _with_thicker_bodies(criteria: Criteria) -> Iterator[Criteria]:
    """The criteria with each body that is worth trying: one that lets the seats be thinner."""
    loading = criteria.loading
    if loading.sizing is None or not loading.sizing.shaft.positions:
        return
    shaft, plain = loading.sizing.shaft, loading.sizing.required.diameter
    step = _METRIC_STEP if criteria.prefers_metric else _INCH_STEP
    for body in sorted({math.ceil(plain * margin / step) * step for margin in _BODY_MARGINS}):
        if body <= max(shaft.body or 0, shaft.given_bore or 0):
            continue
        stepped = loading.with_body(body)
        assert stepped.sizing is not None
        if shaft.given_bore:
            is_sound = not stepped.sizing.unmet[shaft.given_bore]
        else:
            is_sound = stepped.sizing.required_bore.diameter <= plain
        if is_sound:
            yield replace(criteria, loading=stepped)


def stepped_shaft_warning(criteria: Criteria) -> Finding:
    """For criteria whose body is our own choice."""
    sizing = criteria.loading.sizing
    assert sizing is not None
    assert sizing.shaft.body is not None
    message = Message(
        "The shaft has to be stepped, with a body of {body} between the bearings, {purpose}. "
        "No unit runs well on a plain shaft that is stiff enough.",
        body=ShaftSize(sizing.shaft.body),
        purpose=PURPOSES[sizing.required.demand],
    )
    return Finding("select.stepped-shaft", "warning", message, fields=("shaft_diameter",))


def stepped_shaft_notes(criteria: Criteria, first: Ranked) -> Iterator[Finding]:
    """Our rule on sag is only advice. So a stepped shaft that meets it better is only named."""
    sags = SIZE_RULES["sag"] in first.evaluation.warned_rules
    if not (_is_set_by_sag(criteria) and (sags or _is_too_large(first))):
        return
    for stepped in islice(_with_thicker_bodies(criteria), 1):
        ranked = _ranked(stepped)
        if ranked and _is_sounder(ranked[0], first):
            change = _as_change(stepped, ranked[0].evaluation)
            template = "A stepped shaft would be sounder: {body} ({code})."
            message = Message(template, body=change.message, code=change.example)
            yield Finding("select.stepped-shaft", "note", message, fields=tuple(change.set))


def _as_change(stepped: Criteria, example: Evaluation) -> Change:
    body = stepped.loading.body
    assert body is not None
    message = Message("a body of {body} between the bearings", body=ShaftSize(body))
    return proved_change(example.unit, message, shaft_diameter=format_shaft_size(body))


def thicker_body(criteria: Criteria) -> Iterator[Change]:
    """The thinnest body with which the shaft is sound and some unit passes, if there is one."""
    for stepped in _with_thicker_bodies(criteria):
        if found := first_fit(stepped):
            yield _as_change(stepped, found)
            return


def thin_shaft_advice(criteria: Criteria) -> str:
    """What would mend the shaft that the user gave. It is empty if that shaft is sound."""
    sizing, asked = criteria.loading.sizing, criteria.bore()
    if sizing is None:
        return ""
    body, ways = sizing.shaft.body, []
    if body is None or body >= sizing.required.diameter:
        if asked is None or not sizing.unmet[float(asked)]:
            return ""
        if found := _thicker_fit(criteria, asked, sizing.required_bore.diameter):
            ways.append(f"a bore of {found.unit['shaft']} ({found.unit.code})")
    ways += [joined([each.message, f"({each.example})"]) for each in thicker_body(criteria)]
    if not ways:
        return (
            "No unit suits a shaft so thick: shorten the span or the overhang, or lighten the duty."
        )
    return Message("Use {ways}.", ways=joined(ways, ", or "))


def _thicker_fit(criteria: Criteria, asked: Bore, needed: float) -> Evaluation | None:
    """A unit for the first usual shaft that is thick enough, or else for the nearest other one."""
    least = Bore(Fraction(str(least_diameter(needed).number)))
    sizes = guide().usual_shafts["metric" if asked.metric else "inch"]
    usual = next((size for size in sizes if size.inches >= least.inches), None)
    if usual and (found := first_fit(criteria.with_constraint("bore", usual))):
        return found
    thicker = criteria.without_constraint("bore").with_constraint("min_bore", least)
    return nearest_fit(thicker, asked, "smallest")


def nearest_fit(criteria: Criteria, bore: Bore, goal: Goal) -> Evaluation | None:
    """The fit nearest to `bore`. One in the same system, inch or metric, is preferred."""
    own_system = "metric" if bore.metric else "inch"
    system = criteria.constraints.get("bore_system", own_system)
    too_weak: Weaknesses = {}
    for attempt in (criteria.with_constraint("bore_system", system), criteria):
        search = UnitSearch(attempt, goal, too_weak)
        if fits := list(search.fits()):
            least = min(bore_distance(each, bore) for each in fits)
            nearest = [each for each in fits if bore_distance(each, bore) == least]
            return in_order(nearest, criteria)[0].evaluation
        too_weak = search.too_weak
    return None


def bore_distance(evaluation: Evaluation, bore: Bore) -> float:
    return abs(bore_of(evaluation.unit) - float(bore))
