"""Read other makers' codes, of which we know only the series of ours that each is paired with.

The data is in catalogs/other-makers.yaml, and docs/interchange.md describes its keys.
"""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from pydantic import Field

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile, Cited, Name, Slug, Spec, Text, Texts
from configurator.lines.catalog import data_root
from configurator.nomenclature.text import any_word, normalise, pack
from configurator.results import Finding
from configurator.units import Bore


class Mark(Spec):
    """What one part of a code means. `doubt` is a note for the user when that is not certain."""

    facts: dict[Name, str] = Field(default_factory=dict)
    doubt: str | None = None


class Pairing(Cited):
    """One series of another maker, and the housing of ours that corresponds to it."""

    title: Text
    housing: dict[Name, Texts]
    facts: dict[Name, str] = Field(default_factory=dict)


class Maker(Spec):
    name: Text
    brand_words: Texts
    shape: re.Pattern[str]
    spelling: Cited
    series: dict[str, Pairing]
    marks: dict[Name, dict[str, Mark]] = Field(default_factory=dict)


class OtherMakersFile(CatalogFile):
    line: Slug
    names: Texts
    makers: list[Maker]


class ForeignCode(NamedTuple):
    """Another maker's code. `housing` gives the field values of the paired units in `line`."""

    title: str
    shaft: Bore
    line: str
    housing: Mapping[str, list[str]]
    facts: Mapping[str, str]
    source: str
    findings: tuple[Finding, ...]


class _OtherMakers(NamedTuple):
    file: OtherMakersFile
    # The first pattern finds the makers that have pairings, and the second any other maker.
    brand_word: re.Pattern[str]
    any_name: re.Pattern[str]


@cache
def _other_makers() -> _OtherMakers:
    file = read_model(data_root() / "catalogs" / "other-makers.yaml", OtherMakersFile)
    words = [word for maker in file.makers for word in maker.brand_words]
    return _OtherMakers(file, any_word(words), any_word(file.names))


def other_maker_in(typed: str) -> str | None:
    """The name of another maker, if normalised text has one."""
    found = _other_makers().any_name.search(typed)
    return found[0] if found else None


def read_foreign(text: str) -> ForeignCode | None:
    """The meaning of another maker's code, if its series is paired with one of ours."""
    file, brand_word, _ = _other_makers()
    packed = pack(normalise(brand_word.sub(" ", normalise(text))))
    for maker in file.makers:
        if match := maker.shape.fullmatch(packed):
            return _decode(maker, match.groupdict(""), file.line)
    return None


def _decode(maker: Maker, parts: dict[str, str], line: str) -> ForeignCode | None:
    pairing = maker.series.get(parts["series"] + parts.get("base", ""))
    inches = Fraction(int(parts.get("whole") or 0))
    inches += Fraction(int(parts.get("top") or 0), int(parts.get("bottom") or 16))
    if pairing is None or not inches:
        return None
    shaft = Bore(inches)
    facts = dict(pairing.facts)
    findings = []
    if maker.spelling.evidence != "published":
        findings.append(_uncertain(f"The bore is read as {shaft}.", _cite(maker.spelling)))
    for group, marks in maker.marks.items():
        if mark := marks.get(parts[group]):
            facts |= mark.facts
            if mark.doubt:
                findings.append(_uncertain(mark.doubt, "unsourced"))
    return ForeignCode(
        title=f"{maker.name} {pairing.title}",
        shaft=shaft,
        line=line,
        housing=pairing.housing,
        facts=facts,
        source=_cite(pairing),
        findings=tuple(findings),
    )


def _uncertain(message: str, source: str) -> Finding:
    return Finding("code.other-maker-reading", "note", message, source)


def _cite(cited: Cited) -> str:
    return f"{cited.source} ({cited.evidence})"
