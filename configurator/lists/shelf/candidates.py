"""`select` from a stock list: each unit is judged as it is, and the sound ones rank by price."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from configurator.application.diagram import diagram_of
from configurator.application.explanation import findings_on, steps_of
from configurator.application.shaft_checks import size_findings
from configurator.inputs.application import Application
from configurator.lines.configuration import Configuration
from configurator.lists.shelf.contents import (
    Price,
    Shelf,
    StockedPart,
    price_of,
    row_warnings,
    sum_of,
)
from configurator.lists.shelf.matches import NOTHING
from configurator.lists.shelf.results import PassedOver, StockedCandidate, StockSelection
from configurator.messages import joined
from configurator.quantities import counted, first_few, parse_bore
from configurator.results import Finding, attributes_of
from configurator.selection.criteria import Criteria
from configurator.selection.duty_check import (
    identify_among_lines,
    judge_as_it_is,
    missing_duty_findings,
    unmet_constraints,
)
from configurator.selection.judging.evaluation import Evaluation, evaluate
from configurator.selection.ranking import Caution, Ranked, in_order
from configurator.selection.results import WhyNot
from configurator.selection.selector import most_shown, select_from_catalogs

_MOST_NAMED = 5
_FEWEST_LISTED = 12


class _Stocked(NamedTuple):
    """A unit that passes, with each part that it needs and how many of it."""

    ranked: Ranked
    needs: tuple[tuple[StockedPart, int], ...]

    @property
    def price(self) -> Price | None:
        return sum_of([part.price for part, count in self.needs for _ in range(count)])


def select_from_shelf(
    application: Application, shelf: Shelf, limit: int | str | None, why_not: str | None = None
) -> StockSelection:
    most = most_shown(limit)
    criteria = replace(Criteria.of(application), unit_is_given=True)
    units, unjudged = _sorted_out(shelf, criteria, is_any_maker=_takes_any_maker(application))
    wanted = [unit for unit in units if _is_asked_for(unit, criteria)]
    evaluations = (evaluate(unit, criteria, until_it_fails=True) for unit in wanted)
    passing = [each for each in evaluations if each.passes]
    stocked, short = [], []
    for each in in_order(passing, criteria):
        if reason := _lack_of(each.evaluation, units):
            short.append(_passed_over(units[each.evaluation.unit], reason))
        else:
            counts = Counter(placed.unit for placed in each.evaluation.placed)
            stocked.append(_Stocked(each, tuple((units[u], n) for u, n in counts.items())))
    currency = _usual_currency(stocked)
    stocked.sort(key=lambda each: _place_of(each, currency))
    candidates = tuple(_candidate(each, criteria) for each in stocked[:most])

    loading = criteria.loading
    bore = float(application.bore) if application.bore else None
    bore = candidates[0].bore_in if candidates else bore
    findings = [*findings_on(application, loading), *missing_duty_findings(application, criteria)]
    if loading.sizing and bore and (application.bore or application.shaft_diameter):
        findings[:0] = size_findings(loading.sizing, bore)
    to_order: tuple[str, ...] = ()
    if not candidates:
        to_order, advice = _to_order(application)
        failed = len(wanted) - len(passing)
        count = f"The duty is too much for {counted(failed, 'stocked unit')}." if failed else ""
        message = joined(["Nothing in stock will do.", count, advice])
        findings.insert(0, Finding(NOTHING, "error", message))
    findings += _left_out(short, unjudged)
    loads = tuple(each.radial for each in sorted(loading.bearings, key=lambda each: each.name))
    listed = most and max(most, _FEWEST_LISTED)
    return StockSelection(
        candidates=candidates,
        findings=(*findings, *shelf.notes),
        total=len(stocked),
        unconfirmed=0,
        bearing_loads_lbf=loads if any(loads) or loading.duty.loaded else (),
        shaft_growth_in=loading.growth,
        steps=tuple(steps_of(application, loading, bore)),
        conflict=(),
        changes=(),
        why_not=None if why_not is None else _why_not(why_not, criteria, units, stocked, most),
        why_first=_why_first(stocked, currency),
        shaft=diagram_of(application, loading, bore),
        short=tuple(short[:listed]),
        unjudged=tuple(_passed_over(*each) for each in unjudged[:listed]),
        unjudged_count=len(unjudged),
        to_order=to_order,
        unread_rows=shelf.unread_rows,
    )


def _takes_any_maker(application: Application) -> bool:
    return not (application.line or application.maker)


def _sorted_out(
    shelf: Shelf, criteria: Criteria, *, is_any_maker: bool
) -> tuple[dict[Configuration, StockedPart], list[tuple[StockedPart, str]]]:
    """The units of about the right size that can be judged, and the others with their reason."""
    units: dict[Configuration, StockedPart] = {}
    unjudged = []
    lines = {line.id for line in criteria.lines}
    for part in _of_right_size(shelf, criteria):
        if part.kind in ("housing", "insert") and part.kind != criteria.housing and not part.line:
            continue
        if part.line not in lines and not (is_any_maker and part.line is None):
            continue
        if reason := _why_unjudged(part, criteria):
            if criteria.housing in (None, part.kind) or not part.kind:
                unjudged.append((part, reason))
        elif (unit := part.original.unit) and unit.form.spec.selectable:
            units[unit] = part
    unjudged.sort(key=lambda each: (each[0].on_hand == 0, not each[0].is_read))
    return units, unjudged


def _of_right_size(shelf: Shelf, criteria: Criteria) -> Iterator[StockedPart]:
    if bore := criteria.bore():
        yield from shelf.on_shaft(bore)
        return
    least, most = criteria.bore_range
    for shaft in shelf.shafts:
        # The ends are only a first sieve. Each unit's own check decides.
        if least - 0.01 <= float(parse_bore(shaft)) <= most + 0.01:
            yield from shelf.on_shaft(shaft)


def _why_unjudged(part: StockedPart, criteria: Criteria) -> str:
    if not part.is_read:
        return "Its code is not read."
    if part.line is None:
        return "Its maker's life method is not known."
    stocked = part.original
    if stocked.is_of_other_material:
        return f"No rating is known for it in {part.material}."
    if stocked.status != "valid" and not (stocked.status == "unconfirmed" and criteria.unconfirmed):
        return f"Its code is {stocked.status}."
    return ""


def _is_asked_for(unit: Configuration, criteria: Criteria) -> bool:
    """On a shaft, a floating unit counts as the mate of its fixed twin."""
    if unit["expansion"] not in criteria.expansion_types or criteria.caps not in (
        None,
        unit["caps"],
    ):
        return False
    return not any(unmet_constraints(unit, criteria))


def _lack_of(evaluation: Evaluation, units: Mapping[Configuration, StockedPart]) -> str:
    """Why the list cannot supply what a candidate needs. An unknown quantity may be enough."""
    for unit, count in Counter(placed.unit for placed in evaluation.placed).items():
        whose = "It" if unit == evaluation.unit else f"Its floating mate {unit.code}"
        if unit not in units:
            return f"{whose} is not in the list."
        if units[unit].on_hand == 0:
            return f"{whose} has an empty bin."
        if (units[unit].on_hand or count) < count:
            return "The shaft needs two, and one is on hand."
    return ""


def _usual_currency(stocked: Sequence[_Stocked]) -> str | None:
    currencies = Counter(each.price.currency for each in stocked if each.price)
    return currencies.most_common(1)[0][0] if currencies else None


def _place_of(each: _Stocked, currency: str | None) -> tuple[object, ...]:
    """Soundness comes before the price. One in another currency ranks as an unknown one does."""
    rank, price = each.ranked.rank, each.price
    return (
        any(part.is_doubtful for part, _ in each.needs),
        rank.far_too_large,
        rank.worst_caution,
        rank.silence,
        price.amount if price and price.currency == currency else math.inf,
    )


def _candidate(each: _Stocked, criteria: Criteria) -> StockedCandidate:
    candidate = judge_as_it_is(each.ranked.evaluation.unit, criteria).candidate
    parts = [part for part, _ in each.needs]
    price = sum_of([price_of(part.rows) for part, count in each.needs for _ in range(count)])
    findings = list(row_warnings(parts))
    if any(
        part.on_hand is None and count > max(part.counted_pieces, 1) for part, count in each.needs
    ):
        message = "The shaft needs two, and the list does not say how many are on hand."
        findings.append(Finding("stock.count-unknown", "warning", message))
    return StockedCandidate(
        **attributes_of(replace(candidate, findings=(*findings, *candidate.findings))),
        in_stock=tuple(row for part in parts for row in part.rows),
        price=price.amount if price else None,
        currency=price.currency if price else None,
    )


def _passed_over(part: StockedPart, reason: str) -> PassedOver:
    return PassedOver(part.code or part.rows[0].written, reason, part.rows)


def _to_order(application: Application) -> tuple[tuple[str, ...], str]:
    selection = select_from_catalogs(application, 1)
    if not selection.candidates:
        reasons = [each.message for each in selection.findings if each.rule == "select.conflict"]
        return (), joined(["The catalogs have nothing either.", *reasons])
    best = selection.candidates[0]
    codes = tuple(dict.fromkeys(each.code for each in best.pair)) or (best.code,)
    has_warning = any(f.severity == "warning" for f in (*selection.findings, *best.findings))
    advice = " Select without the stock list shows its warnings." if has_warning else ""
    return codes, f"Order {' and '.join(codes)}.{advice}"


def _left_out(
    short: Sequence[PassedOver], unjudged: Sequence[tuple[StockedPart, str]]
) -> Iterator[Finding]:
    if short:
        codes = first_few([each.code for each in short], _MOST_NAMED)
        yield Finding("stock.short", "note", f"These would do, but too few are on hand: {codes}.")
    if unjudged:
        names = [part.code or f"row {part.rows[0].row}" for part, _ in unjudged]
        message = (
            f"Not judged, for want of a rating that we can use: {first_few(names, _MOST_NAMED)}."
        )
        yield Finding("stock.unjudged", "warning", message)


def _why_first(stocked: Sequence[_Stocked], currency: str | None) -> str:
    if not stocked:
        return ""
    first, code = stocked[0], stocked[0].ranked.evaluation.unit.code
    if len(stocked) == 1:
        return f"{code} is the only stocked unit that meets the requirements."
    amount = _place_of(first, currency)[-1]
    if amount == math.inf:
        return f"{code} comes first: no stocked unit is sounder. The list gives no price for it."
    if any(
        each.price and each.price.amount < first.price.amount for each in stocked if first.price
    ):
        return f"{code} comes first: each cheaper unit has more against it."
    sound = "sound unit" if first.ranked.rank.worst_caution == Caution.NONE else "unit"
    return f"{code} comes first: it is the cheapest {sound} in stock that meets the requirements."


def _why_not(
    text: str,
    criteria: Criteria,
    units: Mapping[Configuration, StockedPart],
    stocked: Sequence[_Stocked],
    most: int | None,
) -> WhyNot:
    verdict, unit = identify_among_lines(text, criteria)
    code = verdict.code or text
    for place, each in enumerate(stocked, 1):
        if any(placed.unit == unit for placed in each.ranked.evaluation.placed):
            note = Finding("select.offered", "note", f"It is candidate {place}.")
            return WhyNot(code, offered=place <= (most or place), findings=(note,))
    if unit is None or unit not in units:
        message = "The stock list has no such unit of this size that can be judged."
        return WhyNot(code, offered=False, findings=(Finding("stock.absent", "error", message),))
    judged = judge_as_it_is(unit, criteria)
    errors = [f for f in (*judged.unmet, *judged.candidate.findings) if f.severity == "error"]
    lack = _lack_of(judged.evaluation, units) or "It is not of the type that is asked for."
    return WhyNot(code, False, tuple(errors) or (Finding("stock.short", "error", lack),))
