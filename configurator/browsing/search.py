"""`search`: the units that plain words, the start of a code or a mistyped code lead to."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Final, cast

from configurator.browsing.phrases import Phrase, read_phrase
from configurator.browsing.sizes import (
    SizeRow,
    StandardUnit,
    one_of_each_size,
    spellings_of_bore,
    standard_units,
    units_with,
)
from configurator.catalog.vocabulary import kind_in_words
from configurator.checking.checker import identify, verdict_of
from configurator.checking.typos import start_of
from configurator.checking.verdict import Verdict
from configurator.errors import InputError, quoted, require_text
from configurator.frozen_dict import FrozenDict
from configurator.inputs.application import Application
from configurator.inputs.browsing import SEARCH_OPTIONS
from configurator.inputs.declaration import inputs_of, read_values
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry, registry
from configurator.matching.readings import reader_for
from configurator.messages import Hours, Message, OperationName, ShaftSize, joined, listed
from configurator.nomenclature.text import normalise, squeeze
from configurator.quantities import format_shaft_size, parse_bore
from configurator.results import Finding
from configurator.selection.constraints import UNIT_CONSTRAINTS, ConstraintKey, constrained_figures

_DEFAULT_LIMIT = 12
_LONGEST_TEXT = 200
_DUTY_KEYS = ("radial", "thrust", "rpm", "hours", "temperature")
_FEATURE_KEYS = ("housing", "bolts", "element", "lock")
_CORROSION: Final = "corrosion_resistant"
_LABELS = {
    "bore": "{value} shaft",
    "bolts": "{value} bolts",
    "element": "{value} bearing",
    "lock": "{value} lock",
    "split": "split",
    "expansion": "expansion",
    "min_centre_height": "centre height {value}",
    "bolt_spacing": "holes {value} apart",
    "travel": "travel {value}",
    "radial": "load {value}",
    "thrust": "thrust {value}",
}


@dataclass(frozen=True, slots=True)
class SearchFilter:
    """One thing that was understood. Giving its `key` in `without` searches again without it."""

    key: str
    label: str


@dataclass(frozen=True, slots=True)
class Search:
    """The answer of `search`.

    `understood` has the requirements as keywords of `select`, and `filters` has them in words.
    `unread` has the words that were not used. If the text is itself a code, ours or another
    maker's, `code` is its usual spelling.
    """

    understood: Mapping[str, Any]
    unread: tuple[str, ...]
    units: tuple[SizeRow, ...]
    total: int
    filters: tuple[SearchFilter, ...] = ()
    findings: tuple[Finding, ...] = ()
    code: str | None = None


def search(
    text: str,
    *,
    line: str | None = None,
    without: str | Iterable[str] | None = None,
    limit: int | str | None = None,
) -> Search:
    """The units that a text asks for, the likeliest first. A `limit` of 0 gives all.

    A unit is checked against a duty only if the text gives one, and never graded as a replacement.

    >>> found = search("4 bolt flange 1 7/16 stainless")
    >>> [each.label for each in found.filters], found.units[0].line
    (['1-7/16 in shaft', 'flange', '4 bolts', 'corrosion resistant'], 'pn-gold')
    """
    require_text(text, "text")
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"text: a search has at most {_LONGEST_TEXT} characters.", "text")
    options = read_values(SEARCH_OPTIONS, {"without": without, "limit": limit})
    installed, text = registry(), " ".join(text.split())
    line = installed.id_of(line)
    answer, units = _by_code(text, line, installed) or _by_words(
        text, line, options.get("without", ()), installed
    )
    most = options.get("limit", _DEFAULT_LIMIT) or len(units)
    return replace(answer, units=tuple(each.row for each in units[:most]), total=len(units))


def _by_code(
    text: str, only: str | None, installed: Registry
) -> tuple[Search, list[StandardUnit]] | None:
    """The units whose codes begin with the text."""
    typed, lines = reader_for(installed).take_brand(normalise(text))
    start = squeeze(typed)
    # A figure alone is a shaft, unless it is written as an insert's number is.
    if not start or (typed.isdecimal() and not lines):
        return None
    units = [
        each
        for line in installed.narrowed(only)
        if (line.id in lines or not lines) and start_of((line,)).after(start)
        for form in line.selectable_forms
        for each in standard_units(form)
        if each.spelling.startswith(start)
    ]
    if not units:
        return None
    # `NP-` is the housing NP and not NPL, and `ZA` is ZA before it is ZAS.
    units.sort(key=lambda each: each.spelling[len(start) :][:1].isalpha() and start[-1].isalpha())
    whole = [each for each in units if each.spelling == start]
    units = (
        [*whole, *[each for each in units if each not in whole]] if whole else _plain_first(units)
    )
    return Search(FrozenDict(), (), (), 0, code=whole[0].unit.code if whole else None), units


def _plain_first(units: list[StandardUnit]) -> list[StandardUnit]:
    """One unit of each size, where there are too many to work through."""
    return one_of_each_size(units) if len(units) > _DEFAULT_LIMIT else units


def _by_words(
    text: str, line: str | None, without: Iterable[str], installed: Registry
) -> tuple[Search, list[StandardUnit]]:
    phrase = read_phrase(text, installed)
    findings = [
        Finding("search.corrected", "note", f"{quoted(typed)} is read as {quoted(meant)}.")
        for typed, meant in phrase.corrections.items()
    ]
    code = None
    if any(map(_may_be_code, phrase.unread)):
        verdict = verdict_of(text, line)
        if ours := _as_our_code(verdict, phrase):
            return ours
        if verdict.other_maker and verdict.other_maker.kind != "housing":
            code = verdict.other_maker.code
            findings = [_like_other_maker(verdict, phrase)]
    if line:
        phrase.requirements["line"] = [line]
    for key in without:
        phrase = _without(phrase, key)
    _drop_incomplete_duty(phrase, findings)
    understood = dict(phrase.requirements)
    if phrase.resists_corrosion:
        understood["line"] = _resisting_lines(phrase, installed)
    units = _meeting(phrase, installed) if understood else []
    if understood and not units:
        findings.append(_way_out(phrase, installed))
    elif not understood:
        message = "Name a housing and a shaft, such as 2 inch pillow block, or begin a code."
        findings.append(Finding("search.not-understood", "warning", message))
    elif not understood.keys().isdisjoint(_DUTY_KEYS):
        units = _for_duty(understood, phrase.resists_corrosion, findings)
    if units and phrase.resists_corrosion:
        message = "These resist corrosion, but not all are stainless: read each one's description."
        findings.append(Finding("search.material", "note", message))
    filters = tuple(_filters(phrase, installed))
    return Search(
        FrozenDict(understood), phrase.unread, (), 0, filters, tuple(findings), code
    ), units


def _without(phrase: Phrase, key: str) -> Phrase:
    """The phrase without one filter. A centre height is one filter, but two keys."""
    dropped = (key, key.replace("min_", "max_"))
    kept = {name: value for name, value in phrase.requirements.items() if name not in dropped}
    resists = phrase.resists_corrosion and key != _CORROSION
    return replace(phrase, requirements=kept, resists_corrosion=resists)


def _resisting_lines(phrase: Phrase, installed: Registry) -> list[str]:
    """`select` has no key for corrosion, so it is given only the lines that have such units."""
    lines = _lines_asked(phrase, installed)
    resisting = units_with(lines, {_CORROSION: frozenset(["yes"])})
    found = dict.fromkeys(each.features["line"] for each in resisting)
    return list(found) or [line.id for line in lines]


def _lines_asked(phrase: Phrase, installed: Registry) -> list[ProductLine]:
    names = cast("list[str]", phrase.requirements.get("line", installed.lines))
    return [installed.lines[name] for name in names]


def _may_be_code(word: str) -> bool:
    return any(map(str.isdecimal, word)) or word.isupper() or len(word) <= 4


def _as_our_code(verdict: Verdict, phrase: Phrase) -> tuple[Search, list[StandardUnit]] | None:
    """A code with extras or among other words, or the valid codes near a mistyped one."""
    is_usable = verdict.code and verdict.status in ("valid", "unconfirmed")
    codes = [verdict.code or ""] if is_usable else verdict.suggestions
    # Without a code that was read, a suggestion is only a guess, and words weigh more.
    if not codes or (verdict.code is None and "housing" in phrase.requirements):
        return None
    found = [identify(code, verdict.line if is_usable else None)[1] for code in codes]
    units = [StandardUnit(unit, shaft) for unit in found if unit and (shaft := unit["shaft"])]
    findings = [each for each in verdict.findings if each.severity != "note" and verdict.code]
    if not is_usable:
        message = f"{quoted(verdict.input)} cannot be ordered as it is. These codes are nearest."
        findings.append(Finding("search.nearest-codes", "warning", message))
    return Search(FrozenDict(), (), (), 0, findings=tuple(findings), code=verdict.code), units


def _like_other_maker(verdict: Verdict, phrase: Phrase) -> Finding:
    """Search by the kind and the bore of another maker's unit, and say that this proves no fit."""
    other = verdict.other_maker
    assert other is not None
    phrase.requirements = {"bore": format_shaft_size(other.bore_in), "housing": other.kind}
    phrase.unread = ()
    message = Message(
        "{code} is another maker's unit. These have its kind and shaft, but may not fit its bolts. "
        "See {interchange} for its replacements.",
        code=other.code,
        interchange=OperationName("interchange"),
    )
    return Finding("search.other-maker", "warning", message)


def _drop_incomplete_duty(phrase: Phrase, findings: list[Finding]) -> None:
    asked = phrase.requirements
    has_load = "radial" in asked or "thrust" in asked
    lacking = ["radial", "thrust", "hours"] if "rpm" not in asked else [] if has_load else ["hours"]
    if unused := [str(asked.pop(key)) for key in lacking if key in asked]:
        phrase.unread += tuple(unused)
        message = "The duty is not checked. Give both a load and a speed, as in 20 kN 500 rpm."
        findings.append(Finding("search.duty", "warning", message))


def _meeting(phrase: Phrase, installed: Registry) -> list[StandardUnit]:
    """The units that have all that is asked of the unit itself, whatever the duty."""
    asked = phrase.requirements
    wanted = {key: frozenset([str(asked[key])]) for key in _FEATURE_KEYS if key in asked}
    if "bore" in asked:
        wanted = {"bore": frozenset(spellings_of_bore(parse_bore(asked["bore"])))} | wanted
    for key, is_asked in [("split", "split" in asked), (_CORROSION, phrase.resists_corrosion)]:
        if is_asked:
            wanted[key] = frozenset(["yes"])
    if "expansion" in asked:
        wanted["expansion"] = frozenset(["yes", "either"])
    units = units_with(_lines_asked(phrase, installed), wanted)
    if "housing" not in asked:
        units = [each for each in units if each.features["housing"] != "insert"] or units
    lengths = {key: asked[key] for key in asked if key in UNIT_CONSTRAINTS and key not in wanted}
    for key, inches in read_values(inputs_of(Application), lengths).items():
        units = [each for each in units if _has_length(each, cast("ConstraintKey", key), inches)]
    return _in_order(one_of_each_size(units))


def _has_length(each: StandardUnit, key: ConstraintKey, inches: float) -> bool:
    figures = constrained_figures(each.unit, key)
    return None not in figures and UNIT_CONSTRAINTS[key].allows(*figures, inches)


def _in_order(units: list[StandardUnit]) -> list[StandardUnit]:
    """Units that are known to be sold come first, and each line has its turn, the lightest first.

    So the first few show the range, and not a dozen forms of one ball unit.
    """
    places: dict[StandardUnit, tuple[bool, int, bool]] = {}
    taken: Counter[tuple[bool, str]] = Counter()
    for each in units:
        features = each.features
        is_derived = not each.is_on_sale
        taken[is_derived, features["line"]] += 1
        is_special = features["split"] == "yes" or features[_CORROSION] == "yes"
        places[each] = is_derived, taken[is_derived, features["line"]], is_special
    return sorted(units, key=lambda each: (places[each], each.features["element"] != "ball"))


def _for_duty(
    understood: Mapping[str, Any], must_resist: bool, findings: list[Finding]
) -> list[StandardUnit]:
    """Those that `select` passes, in its order, with what it has to say of the first."""
    # Imported here because most searches have no duty.
    from configurator.inputs.application_files import read_application
    from configurator.selection.selector import select_from_catalogs

    selection = select_from_catalogs(read_application(understood, {}), limit=0)
    findings += [
        each for each in selection.findings if each.severity != "note" or not selection.candidates
    ]
    found = {}
    for candidate in selection.candidates:
        unit = identify(candidate.code, candidate.line)[1]
        if unit and (shaft := unit["shaft"]) and (not must_resist or unit[_CORROSION] == "yes"):
            found[StandardUnit(unit, shaft)] = candidate
    if first := next(iter(found.values()), None):
        findings += [
            replace(each, message=Message("{code}: {said}", code=first.code, said=each.message))
            for each in first.findings
            if each.severity == "warning"
        ]
        if first.life_hours:
            message = Message(
                "{code} has a rating life of {life}.", code=first.code, life=Hours(first.life_hours)
            )
            findings.append(Finding("search.life", "note", message))
    return list(found)


def _way_out(phrase: Phrase, installed: Registry) -> Finding:
    """When nothing has all that is asked, say what is nearest."""
    sentences = ["No unit has all of these."]
    if "bore" in phrase.requirements and (others := _meeting(_without(phrase, "bore"), installed)):
        asked = float(parse_bore(phrase.requirements["bore"]))
        bores = sorted({float(each.shaft) for each in others}, key=lambda each: abs(each - asked))
        shafts = listed(map(ShaftSize, sorted(bores[:2])))
        sentences.append(Message("The nearest are made for shafts of {shafts}.", shafts=shafts))
    filters = [each for each in _filters(phrase, installed) if each.key != "bore"]
    helpful = [each.label for each in filters if _meeting(_without(phrase, each.key), installed)]
    if helpful:
        sentences.append(Message("Remove {filters} to see more.", filters=listed(helpful, "or")))
    return Finding("search.none", "warning", joined(sentences))


def _filters(phrase: Phrase, installed: Registry) -> Iterator[SearchFilter]:
    declared = inputs_of(Application)
    for key, value in read_values(declared, phrase.requirements).items():
        if key == "line":
            label = ", ".join(installed.lines[line].catalog.spec.name for line in value)
        elif key == "housing":
            label = kind_in_words(value)
        else:
            label = Message(_LABELS.get(key, "{value}"), value=declared[key].reader.shown(value))
        if key != "max_centre_height":
            yield SearchFilter(key, label)
    if phrase.resists_corrosion:
        yield SearchFilter(_CORROSION, "corrosion resistant")
