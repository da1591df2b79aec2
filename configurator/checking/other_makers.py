"""Other makers' codes, which are known only by the series that they are paired with."""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from pydantic import Field

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile, Cited, Name, Slug, Spec, Text, Texts
from configurator.lines.registry import data_root
from configurator.nomenclature.text import any_word, normalise, pack
from configurator.results import Finding
from configurator.units import Bore


class Mark(Spec):
    """What a part of a code says. With `doubt`, that meaning is reported along with it."""

    facts: dict[Name, str] = Field(default_factory=dict)
    doubt: str | None = None


class Pairing(Cited):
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
    """`housing` holds the fields' values that pick the paired housing out of `line`."""

    title: str
    shaft: Bore
    line: str
    housing: Mapping[str, list[str]]
    facts: Mapping[str, str]
    source: str
    findings: tuple[Finding, ...]


@cache
def _other_makers() -> tuple[OtherMakersFile, re.Pattern[str], re.Pattern[str]]:
    file = read_model(data_root() / "catalogs" / "other-makers.yaml", OtherMakersFile)
    words = [word for maker in file.makers for word in maker.brand_words]
    return file, any_word(words), any_word(file.names)


def other_maker_in(typed: str) -> str | None:
    """The name of another maker, if normalised text has one."""
    found = _other_makers()[2].search(typed)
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
    marks = [by_text[parts[n]] for n, by_text in maker.marks.items() if parts[n] in by_text]
    facts = {name: value for mark in marks for name, value in mark.facts.items()}
    doubts = [(mark.doubt, "unsourced") for mark in marks if mark.doubt]
    if maker.spelling.evidence != "published":
        doubts.insert(0, (f"The bore is read as {Bore(inches)}.", _cite(maker.spelling)))
    return ForeignCode(
        f"{maker.name} {pairing.title}",
        Bore(inches),
        line,
        pairing.housing,
        pairing.facts | facts,
        _cite(pairing),
        tuple(Finding("code.other-maker-reading", "note", *doubt) for doubt in doubts),
    )


def _cite(cited: Cited) -> str:
    return f"{cited.source} ({cited.evidence})"
