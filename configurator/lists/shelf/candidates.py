"""`select` from a stock list: each unit is judged as it is, and the sound ones rank by price."""

import math
from bisect import insort
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from configurator.application.diagram import diagram_of
from configurator.application.explanation import findings_on, steps_of
from configurator.application.shaft_checks import size_findings
from configurator.inputs.application import Application
from configurator.lines.configuration import Configuration
from configurator.lists.shelf.contents import (
    Shelf,
    StockedPart,
    price_of,
    row_warnings,
    sum_of,
)
from configurator.lists.shelf.matches import NOTHING
from configurator.lists.shelf.results import PassedOver, StockedCandidate, StockSelection
from configurator.messages import joined
from configurator.quantities import counted, first_few
from configurator.results import Finding, attributes_of
from configurator.selection.criteria import Criteria
from configurator.selection.duty_check import (
    identify_among_lines,
    judge_as_it_is,
    missing_duty_findings,
    unmet_constraints,
)
from configurator.selection.judging.evaluation import Evaluation, evaluate
from configurator.selection.ranking import Caution, Silence, in_order
from configurator.selection.results import WhyNot
from configurator.selection.searching.families import strength_of
from configurator.selection.selector import most_shown
from configurator.selection.shaft_choice import with_sound_shaft
from configurator.variants import extras_of

_MOST_NAMED = 5
_FEWEST_LISTED = 12
# So many units are tried in any case, so that a short list gets a whole count.
_ALWAYS_TRIED = 30


class _Place(NamedTuple):
    """A sort key, best first. Soundness comes before the price, and then the thinner shaft."""

    is_not_chosen: bool
    is_doubtful: bool
    caution: Caution
    silence: Silence
    price: float
    bore: float


class _Stocked(NamedTuple):
    """A unit that passes, with the part for each bearing."""

    place: _Place
    evaluation: Evaluation
    parts: tuple[StockedPart, ...]


@dataclass
class _Trial:
    """Tries the cheapest units first, and stops when no other can come within the limit."""

    criteria: Criteria
    shelf: Shelf
    chosen: Configuration | None
    stocked: list[_Stocked] = field(default_factory=list)
    short: list[PassedOver] = field(default_factory=list)
    failed: int = 0
    has_untried: bool = False
    _too_weak: set[object] = field(default_factory=set)

    def run(self, best_buys: Sequence[StockedPart], most: int | None) -> None:
        loading = self.criteria.loading
        is_twice = loading.on_shaft and not (self.criteria.floating or loading.outgrows_fixed_units)
        for number, part in enumerate(best_buys):
            unit = part.original.unit
            if unit is None or not _is_asked_for(unit, self.criteria):
                continue
            # Its place if nothing speaks against it. A floating mate could cost next to nothing.
            is_doubtful, price, bore = self.shelf.best_buy(part)
            hope = _Place(unit != self.chosen, is_doubtful, Caution.NONE, Silence.NONE, price, bore)
            last = self.stocked[most - 1 : most] if most and number >= _ALWAYS_TRIED else []
            if last and last[0].place < hope:
                self.has_untried = True
                break
            if (
                last
                and is_twice
                and not unit.needs_floating
                and last[0].place < hope._replace(price=2 * price)
            ):
                self.has_untried = True
            else:
                self._try(part, unit, hope)
        self._break_ties()

    def _try(self, part: StockedPart, unit: Configuration, hope: _Place) -> None:
        evaluation = self._evaluated(unit)
        if evaluation is None:
            self.failed += 1
        elif reason := _lack_of(evaluation, self.shelf):
            self.short.append(_passed_over(part, reason))
        else:
            [(rank, _)] = in_order([evaluation], self.criteria)
            parts = tuple(self.shelf.with_code(each.unit) or part for each in evaluation.placed)
            place = hope._replace(
                is_doubtful=any(part.is_doubtful for part in parts),
                caution=rank.worst_caution,
                silence=rank.silence,
                price=self.shelf.amount_of(sum_of([part.price for part in parts])),
            )
            insort(self.stocked, _Stocked(place, evaluation, parts), key=itemgetter(0))

    def _evaluated(self, unit: Configuration) -> Evaluation | None:
        """None if it fails. A bearing that is too weak is so in every housing."""
        bore = unit.bore_in if self.criteria.loading.depends_on_bore else None
        bearing = strength_of(unit), bore
        if bearing in self._too_weak:
            return None
        evaluation = evaluate(unit, self.criteria, until_it_fails=True)
        if evaluation.fails_any(("hours",)) and not extras_of(unit):
            self._too_weak.add(bearing)
        return evaluation if evaluation.passes else None

    def _break_ties(self) -> None:
        """Units of one price and bore, or without a price, stand as `select` would put them."""
        ordered = []
        for _, group in groupby(self.stocked, key=itemgetter(0)):
            tied = {each.evaluation.unit: each for each in group}
            evaluations = [each.evaluation for each in tied.values()]
            if len(tied) > 1:
                evaluations = [each.evaluation for each in in_order(evaluations, self.criteria)]
            ordered += [tied[each.unit] for each in evaluations]
        self.stocked = ordered


def select_from_shelf(
    application: Application, shelf: Shelf, limit: int | str | None, why_not: str | None = None
) -> StockSelection:
    most = most_shown(limit)
    criteria = replace(Criteria.of(application), unit_is_given=True)
    is_any_maker = not (application.line or application.maker)
    parts, unjudged = _sorted_out(shelf, criteria, is_any_maker=is_any_maker)
    chosen = identify_among_lines(application.chosen, criteria)[1] if application.chosen else None
    if first := chosen and shelf.with_code(chosen):
        parts.sort(key=lambda part: part is not first)
    trial = _Trial(criteria, shelf, chosen)
    trial.run(parts, most)
    stocked, short = trial.stocked, trial.short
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
        failed = counted(trial.failed, "stocked unit")
        count = f"The duty is too much for {failed}." if trial.failed else ""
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
        why_not=None if why_not is None else _why_not(why_not, trial, most),
        why_first=_why_first(stocked),
        shaft=diagram_of(application, loading, bore),
        short=tuple(short[:listed]),
        unjudged=tuple(_passed_over(*each) for each in unjudged[:listed]),
        unjudged_count=len(unjudged),
        has_untried=trial.has_untried,
        to_order=to_order,
        unread_rows=shelf.unread_rows,
    )


def _sorted_out(
    shelf: Shelf, criteria: Criteria, *, is_any_maker: bool
) -> tuple[list[StockedPart], list[tuple[StockedPart, str]]]:
    """The parts of about the right size that can be judged, and the others with their reason."""
    judged, unjudged = [], []
    lines = {line.id for line in criteria.lines}
    statuses = ("valid", "unconfirmed") if criteria.unconfirmed else ("valid",)
    for part in _of_right_size(shelf, criteria):
        if part.line in lines and part.status in statuses and not part.material:
            judged.append(part)
        elif part.line in lines or (is_any_maker and part.line is None):
            is_bare = part.kind in ("housing", "insert")
            if part.kind in (criteria.housing, "") or not (criteria.housing or is_bare):
                unjudged.append((part, _why_unjudged(part)))
    unjudged.sort(key=lambda each: (each[0].on_hand == 0, not each[0].is_read))
    return judged, unjudged


def _of_right_size(shelf: Shelf, criteria: Criteria) -> Sequence[StockedPart]:
    """The best buys come first."""
    if bore := criteria.bore():
        return sorted(shelf.on_shaft(bore), key=shelf.best_buy)
    least, most = criteria.bore_range
    # The ends are only a first sieve. Each unit's own check decides.
    shafts = {text for text, size in shelf.shafts.items() if least - 0.01 <= size <= most + 0.01}
    return [part for part in shelf.best_buys if part.shaft in shafts]


def _why_unjudged(part: StockedPart) -> str:
    if not part.is_read:
        return "Its code is not read."
    if part.line is None:
        return "Its maker's life method is not known."
    if part.material:
        return f"No rating is known for it in {part.material}."
    return f"Its code is {part.status}."


def _is_asked_for(unit: Configuration, criteria: Criteria) -> bool:
    """On a shaft, a floating unit counts as the mate of its fixed twin."""
    if not unit.form.spec.selectable or unit["expansion"] not in criteria.expansion_types:
        return False
    return criteria.caps in (None, unit["caps"]) and not any(unmet_constraints(unit, criteria))


def _lack_of(evaluation: Evaluation, shelf: Shelf) -> str:
    """Why the list cannot supply what a candidate needs. An unknown quantity may be enough."""
    for unit, count in Counter(placed.unit for placed in evaluation.placed).items():
        part = shelf.with_code(unit)
        whose = "It" if unit == evaluation.unit else f"Its floating mate {unit.code}"
        if part is None:
            return f"{whose} is not in the list."
        if part.on_hand == 0:
            return f"{whose} has an empty bin."
        if (part.on_hand or count) < count:
            return "The shaft needs two, and one is on hand."
    return ""


def _candidate(each: _Stocked, criteria: Criteria) -> StockedCandidate:
    candidate = judge_as_it_is(each.evaluation.unit, criteria).candidate
    parts = list({id(part): part for part in each.parts}.values())
    price = sum_of([price_of(part.rows) for part in each.parts])
    findings = list(row_warnings(parts))
    if len(parts) < len(each.parts) and parts[0].counted_pieces < len(each.parts):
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
    """The catalogs' first candidate. Finding out why none fits would take much longer."""
    asked = Criteria.of(application)
    criteria, ranked = with_sound_shaft(asked)
    if not ranked:
        return (), "The catalogs have nothing either. Select without the stock list to see why."
    best = ranked[0].evaluation
    codes = tuple(dict.fromkeys(each.unit.code for each in best.placed))
    has_warning = criteria is not asked or ranked[0].rank.worst_caution != Caution.NONE
    advice = " Select without the stock list to see its warnings." if has_warning else ""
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


def _why_first(stocked: Sequence[_Stocked]) -> str:
    if not stocked:
        return ""
    first, code = stocked[0].place, stocked[0].evaluation.unit.code
    if not first.is_not_chosen:
        return f"{code} comes first, as you chose it."
    if len(stocked) == 1:
        return f"{code} is the only stocked unit that is shown to meet the requirements."
    if first.price == math.inf:
        return f"{code} comes first: no stocked unit is sounder. The list gives no price for it."
    if any(each.place.price < first.price for each in stocked):
        return f"{code} comes first: each cheaper unit has more against it."
    return f"{code} comes first: it is the cheapest unit in stock that meets the requirements."


def _why_not(text: str, trial: _Trial, most: int | None) -> WhyNot:
    verdict, unit = identify_among_lines(text, trial.criteria)
    code = verdict.code or text
    for place, each in enumerate(trial.stocked[:most], 1):
        if any(placed.unit == unit for placed in each.evaluation.placed):
            note = Finding("select.offered", "note", f"It is candidate {place}.")
            return WhyNot(code, offered=True, findings=(note,))
    if (
        unit is None
        or not unit.bore_in
        or verdict.status != "valid"
        or not trial.shelf.with_code(unit)
    ):
        message = "The stock list has no such unit that can be judged."
        return WhyNot(code, offered=False, findings=(Finding("stock.absent", "error", message),))
    judged = judge_as_it_is(unit, trial.criteria)
    reasons = [f for f in (*judged.unmet, *judged.candidate.findings) if f.severity == "error"]
    if not reasons and (lack := _lack_of(judged.evaluation, trial.shelf)):
        reasons.append(Finding("stock.short", "error", lack))
    if not reasons and unit["expansion"] not in trial.criteria.expansion_types:
        reasons.append(Finding("select.expansion", "error", "It is not a fixed unit."))
    behind = Finding("select.variant", "note", "It would do, but others are cheaper or sounder.")
    return WhyNot(code, offered=False, findings=tuple(reasons) or (behind,))
