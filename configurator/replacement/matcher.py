"""`interchange`: what can take a unit's place, best first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from configurator.checking.checker import check
from configurator.errors import InputError, one_of, quoted
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.registry import registry
from configurator.rating.duty import Duty, parse_duty
from configurator.rating.life import Life, assess
from configurator.replacement.candidates import (
    Wanted,
    unconfirmed_floating_units,
    unlikeness,
    valid_units,
    with_extras_of,
)
from configurator.replacement.differences import outline_of
from configurator.replacement.grading import Graded, grade, housing_of, same_type
from configurator.replacement.measured import (
    MEASUREMENTS,
    as_measured_on,
    on_standard_shaft,
    read_measured,
)
from configurator.replacement.original import Original, read_original
from configurator.replacement.report import match_of
from configurator.replacement.results import Interchange, Match
from configurator.results import Finding
from configurator.solver.variants import preference_order
from configurator.units import parse_length


def interchange(
    text: str | None = None,
    line: str | None = None,
    *,
    same_housing: bool = False,
    metric: bool = False,
    inch: bool = False,
    to: str | Iterable[str] | None = None,
    bolt_spacing: object = None,
    limit: int | None = None,
    **given: object,
) -> Interchange:
    """The replacements for the unit `text`, graded by the catalogs' dimensions.

    `line` says whose code `text` is, and `to` which lines the matches may come from.
    `same_housing` lists other inserts for its housing instead; `metric` and `inch` narrow that.
    `bolt_spacing` is the distance between the holes at hand. A `limit` of 0 or None is all.

    The other keywords are a duty, as for `life`, and, in place of a code, what was measured:
    `bore`, `housing`, `bolts`, `expansion`, `centre_height`, `cross_spacing`, `bolt_size`,
    `bolt_square`, `bolt_circle`, `pilot_diameter`, `outside_diameter`, `slot_width` and
    `guide_spacing`.
    """
    given = {name: value for name, value in given.items() if value is not None}
    measured = {name: given.pop(name) for name in MEASUREMENTS if name in given}
    duty = parse_duty(given) if given else None
    in_housing = same_housing or metric or inch
    spacing = None if bolt_spacing is None else parse_length(bolt_spacing, "bolt_spacing")
    if metric and inch:
        raise InputError("metric: ask for metric or inch bores; same-housing gives both.", "metric")
    if limit is not None and (not isinstance(limit, int) or limit < 0):
        raise InputError(f"limit: {quoted(limit)} must be a whole number; 0 is all.", "limit")
    named = [to] if isinstance(to, str) else list(to or ())
    lines = [one_of(name, registry().lines, "to") for name in named]
    if text is None:
        if in_housing:
            raise InputError("code: other inserts for a housing need its code.", "code")
        old = on_standard_shaft(read_measured(measured, spacing))
        lines = lines or [each.id for each in registry().narrowed(line)]
    elif clashing := [name for name, value in measured.items() if value is not False]:
        raise InputError(f"{clashing[0]}: give a code or measurements, not both.", clashing[0])
    else:
        old, lines = _read(text, line, lines)
        old = old.on_holes(spacing)
    system = "metric" if metric else "inch" if inch else None
    return _answer(text, _Search(old, lines, duty, in_housing, system), limit)


def _read(text: str, line: str | None, lines: list[str]) -> tuple[Original, list[str]]:
    """A line that cannot read the code can only be meant as the one to find matches in."""
    if line is None or lines or check(text, line).status != "unknown":
        return read_original(text, line), lines
    wanted = registry().line(line)
    old = read_original(text, None)
    if old.unit is not None:
        message = f"This is no {wanted.catalog.spec.name} code, so the matches are from that line."
        old = old.noting(Finding("interchange.line", "note", message))
    return old, [wanted.id]


class _Choice(NamedTuple):
    old: Original
    graded: Graded
    life: Life | None

    @property
    def passes(self) -> bool:
        return self.life is None or self.life.ok


@dataclass(frozen=True)
class _Search:
    old: Original
    lines: list[str]
    duty: Duty | None
    in_housing: bool
    system: str | None

    def places(self) -> Iterator[tuple[Form, Wanted]]:
        """The forms to search, and what a unit of each must share with the old one."""
        old = self.old
        if self.in_housing and old.unit is not None:
            forms, wanted = [old.unit.form], housing_of(old.unit)
        else:
            forms = [form for line in registry().lines.values() for form in line.selectable_forms]
            wanted = tuple((name, old[name]) for name in ("shaft", "kind") if old[name])
        for form in forms:
            if not self.lines or form.catalog.id in self.lines:
                yield form, wanted

    def choices(self, units: Iterable[Configuration]) -> list[_Choice]:
        """The best variant of each housing and series; in one housing, of each insert."""
        families: dict[tuple[Any, ...], list[Configuration]] = {}
        for unit in filter(self._suits, units):
            families.setdefault(self._family(unit), []).append(unit)
        own = self.old.unit
        itself = self.old.status == "valid" or (self.in_housing and not self.old.stand_in)
        if own is not None and itself:
            families.pop(self._family(own), None)
        return [choice for choice in map(self._best, families.values()) if choice]

    def _suits(self, unit: Configuration) -> bool:
        old = self.old
        if old["expansion"] and not same_type(old["expansion"], unit["expansion"]):
            return False
        if self.in_housing:
            return self.system in (
                None,
                "metric" if (shaft := unit["shaft"]) and shaft.metric else "inch",
            )
        # A take-up block and a block in its frame do not replace one another.
        return (old["travel_length"] is None) == (unit["travel_length"] is None)

    def _family(self, unit: Configuration) -> tuple[Any, ...]:
        names = unit.form.fields_with("housing", "series")
        if self.in_housing:
            names += ["shaft", "lock"]
        if self.old["expansion"] is None:
            names += ["expansion"]
        return unit.form, *[unit.facts[name] for name in names]

    def _best(self, variants: list[Configuration]) -> _Choice | None:
        """The likest variant that passes the duty, or else the likest."""
        options = []
        for unit in variants:
            old = self.old if self.old.unit is not None else as_measured_on(self.old, unit)
            if old is not None:
                options.append((old, grade(old, unit, in_housing=self.in_housing)))
        options.sort(key=lambda option: self._preference(option[1]))
        first = None
        for old, graded in options:
            if old.unit is not None:
                dressed = with_extras_of(old.unit, graded.unit)
                if dressed is not graded.unit:
                    graded = grade(old, dressed, in_housing=self.in_housing)
            choice = _Choice(old, graded, assess(graded.unit, self.duty) if self.duty else None)
            if choice.passes:
                return choice
            first = first or choice
        return first

    def _preference(self, graded: Graded) -> tuple[Any, ...]:
        unit, own = graded.unit, self.old.unit
        retyped = 0
        if own is not None and own.catalog is unit.catalog:
            retyped = sum(
                own.fields[n] != unit.fields[n] for n in unit.form.fields_with("seal", "choice")
            )
        likeness = unlikeness(self.old.__getitem__, unit)
        return graded.closeness, likeness, retyped, preference_order(unit)

    def ranked(self, choices: list[_Choice], hours: float | None) -> tuple[Match, ...]:
        own, fit = self.old.unit, self.duty.fit if self.duty else "slip"

        def rank(pair: tuple[_Choice, Match]) -> tuple[Any, ...]:
            (_, graded, _), match = pair
            unit = graded.unit
            return (
                abs((unit.bore_in or 0) - float(self.old["shaft"])),
                graded.closeness,
                own is None or match.code != own.code,
                match.weaker,
                unlikeness(self.old.__getitem__, unit)[0],
                own is not None and unit.catalog is own.catalog,
                unit["listed"] != "yes",
                unit.catalog.spec.order,
                preference_order(unit),
            )

        pairs = [(each, match_of(each.old, each.graded, fit, hours, each.life)) for each in choices]
        return tuple(match for _, match in sorted(pairs, key=rank))


def _answer(text: str | None, search: _Search, limit: int | None) -> Interchange:
    old, duty = search.old, search.duty
    answer = Interchange(text, old.status, findings=old.findings, suggestions=old.suggestions)
    if text is not None and old.unit is None:
        return answer
    if old.unit is not None:
        answer = replace(answer, code=old.unit.code, line=old.unit.catalog.id)
        if obstacle := _obstacle(old, old.unit, search.in_housing):
            return replace(answer, findings=(*old.findings, obstacle))
    hours, findings = old.life_under(duty)
    places = list(search.places())
    choices = search.choices(unit for place in places for unit in valid_units(*place))
    matches = search.ranked([each for each in choices if each.passes], hours)
    rejected = search.ranked([each for each in choices if not each.passes], hours)
    doubted: list[_Choice] = []
    if old["expansion"] == "yes":
        doubted = search.choices(u for place in places for u in unconfirmed_floating_units(*place))
    unconfirmed = search.ranked([each for each in doubted if each.passes], hours)
    return replace(
        answer,
        matches=matches[: limit or None],
        findings=(*old.findings, *findings, *_summary(search, matches, rejected, unconfirmed)),
        life_hours=hours,
        outline=outline_of(old),
        total=len(matches),
        unconfirmed=unconfirmed,
        rejected=rejected,
    )


def _obstacle(old: Original, unit: Configuration, in_housing: bool) -> Finding | None:
    title = unit.form.spec.title.lower()
    if old["shaft"] is None:
        message = f"{unit.code} ({title}) names no bore, so there is nothing to match."
    elif in_housing:
        return None
    elif old.status == "valid" and not unit.form.spec.selectable:
        message = (
            f"{unit.code} ({title}) is a part for its own maker's units. Give the whole unit's "
            "code, or ask for --same-housing."
        )
    elif old["kind"] is None:
        message = (
            f"The catalog does not say what kind of housing {unit.code} has. "
            "Search by measured dimensions, or ask for --same-housing."
        )
    else:
        return None
    return Finding("interchange.no-unit", "error", message)


def _summary(
    search: _Search,
    matches: tuple[Match, ...],
    rejected: tuple[Match, ...],
    unconfirmed: tuple[Match, ...],
) -> Iterator[Finding]:
    if unconfirmed:
        listed = ", ".join(f"{each.code} ({each.grade})" for each in unconfirmed)
        message = f"Not among the matches, as the maker has to confirm the code: {listed}."
        yield Finding("interchange.unconfirmed", "note", message)
    if rejected:
        message = f"Left out for failing the duty: {', '.join(each.code for each in rejected)}."
        yield Finding("interchange.fails-duty", "note", message)
    if not matches and not rejected and not unconfirmed:
        yield Finding("interchange.none", "error", _nothing_found(search))
    elif not matches and rejected:
        yield Finding("interchange.none", "error", "Every unit that was found fails the duty.")
    elif matches and search.old.unit is not None and matches[0].grade == "near":
        message = "No match is proven to bolt on. Check each one's differences against the machine."
        yield Finding("interchange.no-bolt-on", "warning", message)


def _nothing_found(search: _Search) -> str:
    old = search.old
    where = f" in {' or '.join(search.lines)}" if search.lines else ""
    if old.unit is None:
        return (
            f"No unit for a {old['shaft']} shaft has these dimensions{where}. "
            "Units whose catalog prints no dimensions cannot be found this way."
        )
    if search.in_housing:
        system = f"{search.system} " if search.system else ""
        return f"The catalog has no other {system}insert for this housing{where}."
    kind = str(old["kind"]).replace("-", " ")
    return f"There is no other {kind} of this type for a {old['shaft']} shaft{where}."
