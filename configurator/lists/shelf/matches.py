"""`interchange` from a stock list: the same part, what fits, and what would do in an emergency."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple, get_args

from configurator.checking.checker import identify, read_references
from configurator.datasheet.spares import assembled, is_same_part, part_of, spares_of, without_maker
from configurator.errors import quoted
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry
from configurator.lists.shelf.contents import Shelf, StockedPart, price_of, row_warnings, sum_of
from configurator.lists.shelf.results import PART_ONLY, WILL_DO, StockedMatch, StockInterchange, Use
from configurator.lists.shelf.words import fit_in_words
from configurator.matching.described import Description, NamedMaterial
from configurator.matching.makers import maker_key, other_maker_in
from configurator.matching.references import ReferenceReading, as_usually_written, maker_field_of
from configurator.messages import Message, joined
from configurator.nomenclature.text import normalise, squeeze
from configurator.rating.life import Life
from configurator.replacement.fit.footprint import MINOR, agree
from configurator.replacement.fit.mounting import mounts_as
from configurator.replacement.losses import losses_between, rating_lost
from configurator.replacement.matcher import Inquiry, read_inquiry
from configurator.replacement.original import Original, assembly_finding
from configurator.replacement.report.differences import outline_of
from configurator.replacement.results import Grade, Interchange, Loss, Match, Outline
from configurator.replacement.search.ranking import to_matches
from configurator.replacement.search.summary import left_out_findings
from configurator.replacement.search.tape_measure import next_measurements
from configurator.replacement.search.variants import Contender, ReplacementSearch, life_of
from configurator.replacement.substitution import ranked_contenders
from configurator.replacement.wording import SEAT_NOT_PROVEN
from configurator.results import Finding, attributes_of

NOTHING, EMERGENCY_ONLY = "stock.nothing", "stock.emergency-only"
_DEFAULT_MATCHES = 12
_MOST_UNIDENTIFIED = 20
_USES: tuple[Use, ...] = get_args(Use)
# A unit that fits is only for an emergency if it loses more than these, or this much of its rating.
_MILD_LOSSES: tuple[Loss, ...] = ("speed", "temperature", "seal", "caps", "option")
_MOST_RATING_LOST = 0.1
# What its catalog says of a code's sale is no news about a unit that lies on the shelf.
_ABOUT_ORDERING = ("interchange.their-code", "interchange.not-seen-on-sale")


class _Find(NamedTuple):
    """Something on the shelf: one part, or a housing and an insert. Few are ever worded."""

    parts: tuple[StockedPart, ...]
    use: Use
    worded: Callable[[], Match]
    passes: bool = True
    unit: Configuration | None = None

    @property
    def on_hand(self) -> int | None:
        counts = [part.on_hand for part in self.parts]
        known = [count for count in counts if count is not None]
        return min(known) if len(known) == len(counts) or 0 in known else None

    @property
    def is_doubtful(self) -> bool:
        return any(part.is_doubtful for part in self.parts)

    @property
    def is_lasting(self) -> bool:
        """Whether it settles the matter, so that nothing has to be ordered."""
        return self.use in ("same-part", "fits") and self.on_hand != 0 and not self.is_doubtful

    @property
    def order(self) -> tuple[object, ...]:
        is_same, is_rework = self.use == "same-part", self.use == "rework"
        return not is_same, is_rework, self.on_hand == 0, _USES.index(self.use), self.is_doubtful


@dataclass(frozen=True)
class ShelfInquiry(Inquiry):
    """An inquiry that looks on the shelf, and in the catalogs only for what to order."""

    shelf: Shelf

    def for_text(
        self, text: str, line: str | None, material: NamedMaterial | None = None
    ) -> StockInterchange:
        """A stock number or an unread part number of the list stands for its row's unit."""
        answer = self._from_shelf(super().for_text(text, line, material))
        numbered = self.shelf.numbered(text) if isinstance(text, str) else ()
        if answer.outline is None and numbered and len({part.code for part in numbered}) == 1:
            answer = replace(self._for_row(text, numbered[0]), input=text)
        else:
            key = squeeze(normalise(text)) if numbered else ""
            numbered = [each for each in numbered if squeeze(normalise(each.number)) == key]
        return self._with_unread(answer, [part for part in numbered if not part.is_read])

    def for_description(self, said: Description, findings: Iterable[Finding]) -> StockInterchange:
        return self._from_shelf(super().for_description(said, findings))

    def in_a_list(self, answer: Interchange) -> StockInterchange:
        """The answer for a row of a list, which says only once what concerns the stock list."""
        findings = tuple(each for each in answer.findings if each not in self.shelf.notes)
        return replace(self._from_shelf(answer), findings=findings)

    def answer(self, search: ReplacementSearch, text: str | None) -> Interchange:
        old, limit = search.old, self.options.limit
        answer = Interchange(text, old.status, findings=old.findings, suggestions=old.suggestions)
        if text is not None and old.unit is None:
            return answer
        old_hours, duty_findings = old.life_under(search.duty)
        finds = sorted(self._finds(search, text, old_hours), key=lambda each: each.order)
        passing = [each for each in finds if each.passes]
        most = _DEFAULT_MATCHES if limit is None else limit or None
        alike = (part for part in self.shelf.on_shaft(old["shaft"]) if _may_be_alike(old, part))
        unsure = [each.unit for each in passing if each.use == "measure" and each.unit]
        found = replace(
            self._from_shelf(answer),
            code=old.unit.code if old.unit else None,
            line=old.unit.catalog.id if old.unit else None,
            matches=tuple(map(_stocked, passing[:most])),
            rejected=tuple(map(_stocked, [each for each in finds if not each.passes][:most])),
            total=len(passing),
            life_hours=old_hours,
            outline=outline_of(old),
            tolerance_in=None if old.unit else search.tolerance,
            measure_next=() if old.unit else next_measurements(old, unsure),
            will_do=any(each.use in WILL_DO and each.on_hand != 0 for each in passing),
            unidentified=tuple(part.rows[0] for part in alike)[:_MOST_UNIDENTIFIED],
        )
        findings = [*old.findings, *duty_findings, *left_out_findings(found), *self.shelf.notes]
        if not any(each.is_lasting for each in passing):
            codes, advice = self._to_order(search, text, found, duty_findings)
            found = replace(found, to_order=codes)
            findings.insert(0, _what_to_order(found, advice))
        return replace(found, findings=tuple(findings))

    def _from_shelf(self, answer: Interchange) -> StockInterchange:
        if isinstance(answer, StockInterchange):
            return answer
        return StockInterchange(**attributes_of(answer), unread_rows=self.shelf.unread_rows)

    def _for_row(self, number: str, part: StockedPart) -> StockInterchange:
        answer = self._from_shelf(super().for_text(part.text, part.line, part.material))
        row = part.rows[0]
        message = f"{quoted(number)} is in row {row.row} of the stock list: {row.written}"
        findings = answer.findings if answer.outline else self.shelf.notes
        return replace(answer, findings=(Finding("stock.number", "note", message), *findings))

    def _with_unread(
        self, answer: StockInterchange, parts: Sequence[StockedPart]
    ) -> StockInterchange:
        """Rows with the very number that was asked for are the same part, whatever it means."""
        if not parts:
            return answer
        same = tuple(
            _stocked(_Find((part,), "same-part", partial(_by_number, part))) for part in parts
        )
        is_on_hand = any(each.will_do for each in same)
        outdated = (NOTHING, EMERGENCY_ONLY) if is_on_hand else ()
        rows = {part.rows[0] for part in parts}
        return replace(
            answer,
            matches=(*same, *answer.matches),
            total=answer.total + len(same),
            will_do=answer.will_do or is_on_hand,
            to_order=() if is_on_hand else answer.to_order,
            unidentified=tuple(row for row in answer.unidentified if row not in rows),
            findings=tuple(f for f in answer.findings if f.rule not in outdated),
        )

    def _finds(
        self, search: ReplacementSearch, text: str | None, old_hours: float | None
    ) -> Iterator[_Find]:
        old = search.old
        if search.in_housing:
            yield from self._in_same_housing(search, text)
            return
        on_shaft = [
            part
            for part in self.shelf.on_shaft(old["shaft"])
            if part.is_read and _is_wanted(search, part)
        ]
        kind, is_housing = mounts_as(old), old.part_kind == "housing"
        sources: list[tuple[StockedPart, ...]] = []
        units: list[Original] = []
        for part in on_shaft:
            if text is not None and _is_same(old, text, part, search.installed):
                life = None if old.is_stand_in or old.material else _life_of(part, search)
                worded = partial(_same_part, part, text, life, is_rated=search.duty is None)
                yield _Find((part,), "same-part", worded, life is None or life.ok)
            elif _may_mount(kind, part) or (is_housing and part.kind == "housing"):
                sources.append((part,))
                units.append(part.original)
        for housing, insert, unit in self._assemblies(on_shaft, kind):
            sources.append((housing, insert))
            units.append(unit)
        for position, each in ranked_contenders(old, units, search.duty, search.tolerance):
            worded = partial(_graded, each, sources[position], search, old_hours)
            use = _use_of(each, sources[position])
            yield _Find(sources[position], use, worded, each.passes, each.graded.unit)
        if old.unit is not None and not old.is_stand_in:
            yield from self._repairs(search, old.unit, on_shaft)

    def _assemblies(
        self, on_shaft: Sequence[StockedPart], kind: str | None
    ) -> Iterator[tuple[StockedPart, StockedPart, Original]]:
        """Each unit that a stocked housing and insert make, by the pair that is surest to seat."""
        inserts = [(each, each.original.unit) for each in on_shaft if each.kind == "insert"]
        best: dict[object, tuple[object, StockedPart, StockedPart, Original]] = {}
        for housing in self.shelf.housings if inserts else ():
            bare = housing.original.unit
            if bare is None or kind not in (None, bare["kind"]):
                continue
            for insert, ring in inserts:
                unit = _unit_of(bare, ring) if ring and ring.catalog is bare.catalog else None
                if unit is None:
                    continue
                material = housing.material if insert.material else None
                key = without_maker(unit), material
                doubts = 0 in (housing.on_hand, insert.on_hand), not _has_one_maker(housing, insert)
                if key not in best or doubts < best[key][0]:  # type: ignore[operator]
                    best[key] = doubts, housing, insert, Original(unit).made_of(material)
        return (each[1:] for each in best.values())

    def _repairs(
        self, search: ReplacementSearch, unit: Configuration, on_shaft: Sequence[StockedPart]
    ) -> Iterator[_Find]:
        """The old unit's own insert or housing, or a unit to take the old insert's like from."""
        old = search.old
        if not old.is_another_makers:
            spares = {spare.code: spare for spare in spares_of(unit)}
            for part in on_shaft:
                if part.line == unit.catalog.id and (spare := spares.get(part.text)):
                    summary = f"Only the {spare.name.lower()}: the rest must be sound."
                    yield _repair(search, part, joined([summary, spare.note or ""]), unit)
            return
        insert, housing = part_of(unit, "insert"), part_of(unit, "housing")
        for part in on_shaft:
            stocked = part.original.unit if part.line is None else None
            if stocked is None or stocked.catalog is not unit.catalog:
                continue
            if part.kind == "insert" and is_same_part(insert, stocked):
                summary = "Only the insert, for the old housing: that must be sound."
            elif old.part_kind == "insert" and is_same_part(part_of(stocked, "insert"), unit):
                summary = "A whole unit: take its insert out."
            else:
                continue
            yield _repair(search, part, summary, unit)
        for part in self.shelf.housings:
            if (stocked := part.original.unit) and is_same_part(housing, stocked):
                summary = "Only the housing, for the old bearing: that must be sound."
                yield _repair(search, part, summary, unit)

    def _in_same_housing(self, search: ReplacementSearch, text: str | None) -> Iterator[_Find]:
        whole = replace(self, options=replace(self.options, limit=0))
        answer = Inquiry.answer(whole, search, text)
        for match in (*answer.matches, *answer.rejected):
            unit = identify(match.code, match.line)[1]
            if part := unit and self.shelf.with_code(unit):
                yield _Find((part,), "fits", partial(replace, match), match in answer.matches)

    def _to_order(
        self,
        search: ReplacementSearch,
        text: str | None,
        found: StockInterchange,
        duty_findings: Sequence[Finding],
    ) -> tuple[tuple[str, ...], str]:
        old = search.old
        is_sound = not duty_findings or old.is_another_makers
        is_current = old.status == "valid" and not (search.targets or search.in_housing)
        if old.unit and is_current and is_sound and not old.is_of_other_material:
            return (old.unit.code,), f"Order {old.unit.code}."
        first = replace(self, options=replace(self.options, limit=1))
        best = next(iter(Inquiry.answer(first, search, text).matches), None)
        again = None
        if old.is_another_makers:
            again = text if old.has_unexplained_suffix else found.code
        again_in = f"{again} ({old.material})" if old.is_of_other_material else again
        if best is None and again:
            return (again,), f"Order {again_in} again."
        if best is None:
            return (), "The catalogs show no replacement either." if old.unit else ""
        template = "Order {again} again, or {code}: {fit}" if again else "Order {code}: {fit}"
        codes = (again, best.code) if again else (best.code,)
        return codes, Message(template, again=again_in, code=best.code, fit=fit_in_words(best))


def shelf_inquiry(keywords: Mapping[str, object], shelf: Shelf) -> ShelfInquiry:
    """`keywords` are those of `interchange`."""
    return ShelfInquiry(**attributes_of(read_inquiry(keywords)), shelf=shelf)


def _what_to_order(found: StockInterchange, advice: str) -> Finding:
    if found.will_do:
        best = next((each for each in found.matches if each.will_do), None)
        opening = "What is in stock is only for an emergency."
        if best and best.use != "emergency":
            opening = "The row of the stocked unit is in doubt, so look at its tag."
        return Finding(EMERGENCY_ONLY, "warning", joined([opening, advice]))
    opening = "Nothing in stock will do."
    if any(each.use == "measure" and each.on_hand != 0 for each in found.matches):
        opening = "Nothing in stock is known to fit: measure first."
    return Finding(NOTHING, "error", joined([opening, advice]))


def _is_wanted(search: ReplacementSearch, part: StockedPart) -> bool:
    unit = part.original.unit
    return unit is not None and (
        not search.targets
        or any(
            each.line.catalog is unit.catalog and all(unit.facts[k] == v for k, v in each.required)
            for each in search.targets
        )
    )


def _may_mount(kind: str | None, part: StockedPart) -> bool:
    """A measured unit of no stated kind has a housing, whatever its shape."""
    return part.kind == kind if kind else part.kind not in ("", "insert", "housing")


def _may_be_alike(old: Original, part: StockedPart) -> bool:
    if part.is_read or not part.shaft:
        return False
    kinds = {(part.kind or None), mounts_as(old)}
    return None in kinds or len(kinds) == 1 or kinds == {"flange", "piloted-flange"}


def _is_same(old: Original, text: str, part: StockedPart, installed: Registry) -> bool:
    new = part.original
    if old.unit is None or new.unit is None or old.unit.catalog is not new.unit.catalog:
        return False
    if (old.is_of_other_material and old.material) != (new.is_of_other_material and new.material):
        return False
    if _code_of(text, old.unit, installed) != _code_of(part.text, new.unit, installed):
        return False
    return len({_maker_of(text, old.unit), _maker_of(part.code, new.unit)} - {""}) < 2


@lru_cache(maxsize=50_000)
def _code_of(text: str, unit: Configuration, installed: Registry) -> str:
    """The one spelling of a part. For an obsolete code, `unit` is its successor and will not do."""
    if not unit.catalog.is_reference:
        return identify(text, unit.catalog.id, installed=installed)[0].code or unit.code
    readings = [each for each in read_references(text, installed) if each.unit == unit]
    reading = as_usually_written(readings[0] if readings else ReferenceReading(unit))
    return squeeze(reading.code)


def _maker_of(text: str, unit: Configuration) -> str:
    """The maker of a part, or nothing if many use its code and the text names none."""
    field = maker_field_of(unit)
    if field is None:
        return unit.catalog.id
    return maker_key(unit.fields[field] or other_maker_in(normalise(text)) or "")


def _has_one_maker(housing: StockedPart, insert: StockedPart) -> bool:
    makers = {_maker_of(each.code, u) for each in (housing, insert) if (u := each.original.unit)}
    return len(makers) == 1 and "" not in makers


@lru_cache(maxsize=20_000)
def _unit_of(housing: Configuration, insert: Configuration) -> Configuration | None:
    seat, ring = housing["seat_diameter"], insert["outside_diameter"]
    if seat and ring and not agree("length", seat, ring):
        return None
    return assembled(housing, insert)


def _life_of(part: StockedPart, search: ReplacementSearch) -> Life | None:
    return life_of(part.original.unit, search.duty) if part.original.unit else None


def _use_of(contender: Contender, parts: Sequence[StockedPart]) -> Use:
    old, graded = contender.old, contender.graded
    fit = graded.mounting
    if graded.grade == "near" and fit.differing and not fit.shim:
        return "rework"
    if graded.grade == "near":
        is_only_the_type = graded.has_other_type and fit.likely
        is_only_lower = fit.shim and MINOR.issuperset(fit.unknown)
        return "emergency" if is_only_lower or is_only_the_type else "measure"
    loses = any(each not in _MILD_LOSSES for each in losses_between(old, graded))
    is_weaker = (rating_lost(old, graded) or 0) > _MOST_RATING_LOST
    may_not_seat = len(parts) == 2 and not _has_one_maker(*parts)
    return "emergency" if loses or is_weaker or may_not_seat else "fits"


def _graded(
    contender: Contender,
    parts: Sequence[StockedPart],
    search: ReplacementSearch,
    old_hours: float | None,
) -> Match:
    [match] = to_matches([contender], search.duty, old_hours)
    findings = [each for each in match.findings if each.rule not in _ABOUT_ORDERING]
    units = [each.original.unit for each in parts if each.original.unit]
    if len(parts) == 1:
        return replace(match, code=_as_stocked(parts[0]), findings=tuple(findings))
    findings.insert(0, assembly_finding(*units))
    cautions = match.cautions if _has_one_maker(*parts) else ("seat not proven", *match.cautions)
    summary = Message("Put the two together. {summary}", summary=match.summary)
    return replace(match, findings=tuple(findings), summary=summary, cautions=cautions)


def _as_stocked(part: StockedPart) -> str:
    """The code of what lies in the bin. It may be graded by its successor, or without a suffix."""
    new = part.original
    is_plain = new.is_another_makers and not new.has_unexplained_suffix
    return new.unit.code if new.unit and is_plain else part.text


def _bare_match(
    part: StockedPart, grade: Grade, summary: str, life: Life | None, findings: Iterable[Finding]
) -> Match:
    """A match that needs no comparison with the old unit."""
    new = part.original
    assert new.unit is not None
    return Match(
        code=_as_stocked(part),
        line=new.unit.catalog.id,
        grade=grade,
        differences=(),
        findings=(*findings, *(life.findings if life else ())),
        bore_in=new.unit.bore_in,
        weaker=False,
        usable_spacing_in=None,
        life_hours=life.life_hours if life else None,
        outline=outline_of(new),
        summary=summary,
    )


def _same_part(part: StockedPart, text: str, life: Life | None, *, is_rated: bool) -> Match:
    unit = part.original.unit
    assert unit is not None
    has_makers = _maker_of(text, unit) and _maker_of(part.code, unit)
    summary = "The same part." if has_makers else "The same code, which many makers use."
    match = _bare_match(part, "same-part", summary, life, ())
    return match if life or is_rated else _not_checked(match)


def _not_checked(match: Match) -> Match:
    message = "Its life cannot be worked out, so it is not checked against the duty."
    warning = Finding("interchange.duty-unchecked", "warning", message)
    cautions = (*match.cautions, "not checked for the duty")
    return replace(match, findings=(*match.findings, warning), cautions=cautions)


def _by_number(part: StockedPart) -> Match:
    outline = Outline(part.code or None, None, part.rows[0].written, None, None, {})
    code, summary = part.code or part.rows[0].stock_number, "The same number."
    return Match(code, "", "same-part", (), (), None, False, None, None, outline, summary=summary)


def _repair(
    search: ReplacementSearch, part: StockedPart, summary: str, unit: Configuration
) -> _Find:
    """A part that mends the old unit, which then has the life that it had."""
    old, stocked = search.old, part.original
    assert stocked.unit is not None
    life = None if old.is_of_other_material else life_of(unit, search.duty)
    makers = {_maker_of(unit.code, unit), _maker_of(part.code, stocked.unit)}
    seats = len(makers) == 1 and "" not in makers
    rusts = old["corrosion_resistant"] == "yes" and stocked["corrosion_resistant"] != "yes"

    def worded() -> Match:
        findings = [Finding(PART_ONLY, "warning", summary)]
        if not seats:
            findings.append(Finding("interchange.seat-not-proven", "warning", SEAT_NOT_PROVEN))
        match = replace(
            _bare_match(part, "same-housing" if seats else "near", summary, life, findings),
            losses=("corrosion-resistance",) if rusts else (),
            cautions=("not corrosion-resistant",) * rusts + ("seat not proven",) * (not seats),
        )
        return match if life or search.duty is None else _not_checked(match)

    return _Find((part,), "emergency", worded, life is None or life.ok)


def _stocked(find: _Find) -> StockedMatch:
    match = find.worded()
    price = sum_of([price_of(part.rows) for part in find.parts])
    match = replace(
        match,
        findings=(*row_warnings(find.parts), *match.findings),
        cautions=("its row is in doubt",) * find.is_doubtful + match.cautions,
    )
    return StockedMatch(
        **attributes_of(match),
        in_stock=tuple(row for part in find.parts for row in part.rows),
        use=find.use,
        on_hand=find.on_hand,
        unit_cost=price.amount if price else None,
        currency=price.currency if price else None,
        parts=tuple(part.code for part in find.parts) if len(find.parts) > 1 else (),
    )
