"""Read what a text says about a unit in words, in any language of the vocabulary.

>>> said = read_description("4 bolt flange 1 7/16 stainless, for the kiln")
>>> said.housing, said.bolts, str(said.bore), said.material, said.unread
('flange', 4, '1-7/16 in', 'stainless', ('kiln',))
>>> said = read_description("Stehlager, Welle 25 mm, Achshöhe 38,1 mm")
>>> said.housing, str(said.bore), dict(said.dimensions)
('pillow-block', '25 mm', {'centre_height': 1.5})
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple, cast

from configurator.catalog.vocabulary import Element, Kind, Lock, Material
from configurator.frozen_dict import FrozenDict
from configurator.matching.subjects import (
    Support,
    may_name_unit,
    names_bare_housing,
    names_mounted_unit,
)
from configurator.matching.vocabulary import (
    CLAUSE_ENDS,
    IDEOGRAPHS,
    TradeTerm,
    terms_in,
    tokens_in,
)
from configurator.quantities import (
    LEAST_BARE_MM,
    UNITS,
    Bore,
    WrittenFigure,
    figures_in,
    read_figure,
)

# `coated` is any other way to resist corrosion, such as nickel plate.
NamedMaterial = Literal[Material, "coated", "cast-steel"]
_RESISTING: tuple[NamedMaterial, ...] = ("stainless", "thermoplastic", "coated")

_LONGEST_TEXT = 1_000
_LONGEST_MARK = 4
_BOLT_COUNTS = ("2", "3", "4", "6", "8")
# No mounted unit has a bore outside these, in inches.
_LEAST_BORE, _MOST_BORE = 0.3, 24
_USUAL_METRIC_SHAFTS = frozenset([12, 17, *range(15, 155, 5)])
_MM_PER_INCH = Fraction(str(UNITS["mm"].per))
_OTHER_THINGS = ("hardware", "accessory", "neighbour", "set-screw")
_LABELS_OF_THE_BORE = ("bore", "diameter", "")
# The second and third figures of `25 x 52 x 15` are no bore.
_AFTER_TIMES = re.compile(r"[\d\"NMnm] ?[Xx×*] ?$")
_THREE_SIZES = re.compile(r"\d ?[Xx×*] ?[\d./,]+ ?[Xx×*] ?[\d.]")
_ONLY_GAP = re.compile(r"[\s.:=：'’()\-]*")
_PIECE = re.compile(rf"[{IDEOGRAPHS}]+|[^\s,;，；、(){IDEOGRAPHS}]+")


class StatedSize(NamedTuple):
    """A length in a text. `label` is a key of the vocabulary's `sizes`, or empty."""

    figure: WrittenFigure
    number: Fraction
    metric: bool
    label: str

    @property
    def inches(self) -> Fraction:
        return self.number / _MM_PER_INCH if self.metric else self.number

    def is_shaft(self, shaft: Bore) -> bool:
        """Whether it means this shaft, as exactly as it is written."""
        if self.figure.is_fraction:
            return not shaft.metric and shaft.inches in (self.number, self._with_lost_dash())
        actual = shaft.inches * _MM_PER_INCH if self.metric else shaft.inches
        places = self._places()
        if self.metric and not places and self.number not in _USUAL_METRIC_SHAFTS:
            # No shaft is made in 43 mm, so that is 1-11/16 in, rounded or cut short.
            return -Fraction(1, 2) <= actual - self.number < 1
        if places < (1 if self.metric else 2):
            # A round figure has to be exact: 60 mm is a shaft of its own, and not 2-3/8 in.
            return actual == self.number
        # The writer may have rounded the last decimal, or cut off those after it.
        step = Fraction(1, 10**places)
        return -step / 2 <= actual - self.number < step

    @property
    def bore(self) -> Bore:
        """The shaft that it names. A rounded decimal such as 2.44 in is the sixteenth near it."""
        if self.figure.is_fraction:
            return Bore(self._with_lost_dash() if self.number > 1 else self.number)
        if self.metric and not self._places():
            return Bore.from_mm(self.number)
        sixteenth = Bore(Fraction(round(self.inches * 16), 16))
        metric = Bore.from_mm(round(self.inches * _MM_PER_INCH / 5) * 5)
        exact = Bore(self.inches, self.metric)
        return next((each for each in (sixteenth, metric) if self.is_shaft(each)), exact)

    def _places(self) -> int:
        return next((n for n in range(6) if (self.number * 10**n).denominator == 1), 6)

    def _with_lost_dash(self) -> Fraction:
        """Stock systems drop the dash: 27/16 and 115/16 are 2-7/16 and 1-15/16."""
        digits = self.figure.digits
        is_run_together = digits.partition("/")[0].isdecimal() and digits[1] != "/"
        figure = read_figure(f"{digits[0]}-{digits[1:]}") if is_run_together else None
        return figure.number if figure else self.number


@dataclass(frozen=True, kw_only=True)
class Description:
    """What a text says. Whatever it does not say is None.

    `is_unit` tells whether the text names a mounted bearing as its own part. The other fields are
    filled in either way. `is_bare` is for a housing without its bearing.

    `dimensions` are in inches, by the names of the catalogs' facts. Besides those, `spacing` is
    one figure for the distance between the holes, and `width` any width. `unread` has the words
    that were not used, and each figure that is no length with its unit, such as `500 rpm`.
    """

    is_unit: bool
    is_bare: bool
    housing: Kind | None
    bolts: int | None
    bore: Bore | None
    material: NamedMaterial | None
    lock: Lock | None
    element: Element | None
    split: bool | None
    expansion: bool | None
    is_special: bool
    dimensions: Mapping[str, float]
    unread: tuple[str, ...]
    # Each size that may be the bore, with the likeliest first, and each count of bolts.
    possible_bores: tuple[StatedSize, ...]
    bolt_counts: tuple[int, ...]

    @property
    def has_unknown_words(self) -> bool:
        return _has_unknown_words(self.unread)


def _has_unknown_words(unread: Sequence[str]) -> bool:
    """A few Latin letters may be a part of a code, or the name of a maker."""
    words = filter(str.isalpha, (piece.replace("'", "") for piece in unread))
    return any(len(word) > _LONGEST_MARK or not word.isascii() for word in words)


def resists_corrosion(material: NamedMaterial | None) -> bool:
    return material in _RESISTING


def material_named(*texts: str) -> NamedMaterial | None:
    """The material of the unit that the texts name, as beside a code or in the cells of a row.

    >>> material_named("UCP204 INOX"), material_named("NP-16", "for a stainless shaft")
    ('stainless', None)
    """
    named = [material for text in texts if (material := read_description(text).material)]
    return next(filter(resists_corrosion, named), next(iter(named), None))


def described_unit(text: str) -> Description | None:
    """What a text says, if it names a mounted unit. Most texts are ruled out at little cost."""
    said = read_description(text) if may_name_unit(text[:_LONGEST_TEXT]) else None
    return said if said and said.is_unit else None


@lru_cache(maxsize=4096)
def read_description(text: str) -> Description:
    """Read the first 1,000 characters of a text. A code in it is left among the unread words."""
    return _DescriptionReader(text[:_LONGEST_TEXT]).read()


class _DescriptionReader:
    """Reads one text, and keeps track of the characters that it has used."""

    def __init__(self, text: str) -> None:
        self._text, self._tokens, self._terms = text, tokens_in(text), terms_in(text)
        self._used = [False] * len(text)
        self._other_figures: dict[int, int] = {}

    def read(self) -> Description:
        counts = tuple(self._bolt_counts())
        sizes = list(self._sizes())
        bores = _possible_bores(sizes)
        housing, usual_bolts = self._housing()
        features = {self._use(term).value for term in self._of("features")}
        material, lock = self._material(), self._lock()
        for term in self._terms:
            is_name = term.section == "parts" and term.value in (
                "bearing",
                "housing",
                "bare housing",
            )
            if term.section in ("contains", "serves") or is_name:
                self._use(term)
        if not bores and housing and (size := self._only_number()):
            bores = [size]
        is_bare = names_bare_housing(self._text)
        if is_bare and len(sizes) > 1:
            # Among the sizes of a housing, a bore is that of its seat as often as of its shaft.
            bores = []
        bolts = counts[0] if counts else usual_bolts
        dimensions = _dimensions(sizes, is_square=housing == "flange" and bolts == 4)
        height = dimensions.get("overall_height")
        # No pillow block is less than twice as high as its bore, so this is its centre height.
        if height and housing == "pillow-block" and bores and height < 2 * bores[0].inches:
            dimensions.setdefault("centre_height", dimensions.pop("overall_height"))
        for size in sizes:
            if size in bores[:1] or size.label not in (*_LABELS_OF_THE_BORE, "other"):
                self._use_characters(size.figure.start, size.figure.end)
            else:
                self._other_figures[size.figure.start] = size.figure.end
        unread = self._unread()
        support = Support(bool(bores), bool(counts), _has_unknown_words(unread))
        is_unit = names_mounted_unit(self._text, support)
        # A plain bush with a collar is a flange bearing too. It is sold by its three sizes.
        is_bush = housing == "flange" and not bolts and _THREE_SIZES.search(self._text)
        is_ball = _one_of(features, "ball", "roller")
        return Description(
            is_unit=is_unit and not is_bush,
            is_bare=is_bare,
            housing=housing,
            bolts=bolts,
            bore=bores[0].bore if bores else None,
            material=material,
            lock=lock,
            element=None if is_ball is None else "ball" if is_ball else "roller",
            split=_one_of(features, "split", "solid"),
            expansion=_one_of(features, "floating", "fixed"),
            is_special="special" in features,
            dimensions=FrozenDict(dimensions),
            unread=unread,
            possible_bores=tuple(bores),
            bolt_counts=counts,
        )

    def _of(self, *sections: str) -> list[TradeTerm]:
        return [term for term in self._terms if term.section in sections]

    def _span(self, term: TradeTerm) -> tuple[int, int]:
        return self._tokens[term.first].start, self._tokens[term.stop - 1].end

    def _use_characters(self, start: int, end: int) -> None:
        self._used[start:end] = [True] * (end - start)

    def _use(self, term: TradeTerm) -> TradeTerm:
        self._use_characters(*self._span(term))
        return term

    def _is_free(self, term: TradeTerm) -> bool:
        return not self._used[self._tokens[term.first].start]

    def _bolt_counts(self) -> Iterator[int]:
        words = {term.stop: term for term in self._of("numbers")}
        for term in self._of("bolts"):
            number = self._tokens[term.first - 1]
            before = self._text[max(number.start - 2, 0) : number.start]
            # The 4 of `3/4 bolt`, `M4 bolt` and `UCP205-4 bolt` is no count.
            is_apart = not re.search(r"[A-Za-z/.]$|\d[-,]$", before)
            count = words[term.first].value if term.first in words else number.text
            if term.first and count in _BOLT_COUNTS and is_apart:
                self._use_characters(number.start, self._span(term)[1])
                yield int(count)

    def _figures(self) -> list[WrittenFigure]:
        """The figures, also those that are written against a word, as in `Ø25` and `BLK-2IN`."""
        characters = [
            " " if used else each for each, used in zip(self._text, self._used, strict=True)
        ]
        for term in self._of("sizes", "units", "shapes", "parts"):
            start, end = self._span(term)
            if term.section == "sizes" or end - start > 3:
                end += self._text[end : end + 1] in (("-", ".", "_") if end - start > 1 else (".",))
                characters[start:end] = " " * (end - start)
        return list(figures_in("".join(characters), spaced=False))

    def _term_after(self, end: int, *sections: str) -> TradeTerm | None:
        for term in filter(self._is_free, self._of(*sections)):
            if self._span(term)[0] >= end:
                return term if _ONLY_GAP.fullmatch(self._text, end, self._span(term)[0]) else None
        return None

    def _label_before(self, start: int) -> TradeTerm | None:
        """The label before a figure. A small word may stand between, as in `eje de 25 mm`."""
        label = None
        for term in reversed([each for each in self._terms if self._span(each)[1] <= start]):
            if not _ONLY_GAP.fullmatch(self._text, self._span(term)[1], start):
                break
            if term.section == "sizes" and self._is_free(term):
                # In `shaft Ø25` and `pulley dia 12 in`, the first word says more.
                if term.value != "diameter":
                    return term
                label, start = self._use(term), self._span(term)[0]
            elif term.value == "plain" and term.stop - term.first == 1:
                start = self._span(term)[0]
        return label

    def _sizes(self) -> Iterator[StatedSize]:
        figures = self._figures()
        for figure, following in zip(figures, [*figures[1:], None], strict=False):
            symbol = figure.unit.symbol if figure.unit else ""
            # The W of `1-7/16 W/COLLAR` is no watt.
            if figure.is_fraction and symbol not in ("in", "mm", "ft", "hp", "kW"):
                figure, symbol = figure._replace(end=figure.start + len(figure.digits)), "in"
            # The Italian `20 in ghisa` is 20, in cast iron.
            material = self._term_after(figure.end, "materials")
            if figure.label.lower() == "in" and material and material.noun_first:
                figure = figure._replace(end=figure.start + len(figure.digits))
                symbol = "in" if figure.is_fraction else ""
            if word := self._term_after(figure.end, "inches", "millimetres"):
                symbol = symbol or ("in" if word.section == "inches" else "mm")
                figure = figure._replace(end=self._span(self._use(word))[1])
            if symbol not in ("in", "mm", ""):
                self._other_figures[figure.start] = figure.end
            elif size := self._size(figure, symbol, self._label(figure, following)):
                yield size
        for term in self._of("sizes"):
            thread = re.search(r"\bM(\d\d?) ?$", self._text[: self._span(term)[0]], re.IGNORECASE)
            if thread and term.value.startswith("bolt_") and (bolt := read_figure(thread[1])):
                bolt = bolt._replace(start=thread.start(), end=self._span(term)[1])
                yield StatedSize(bolt, bolt.number, True, "bolt_size")

    def _label(self, figure: WrittenFigure, following: WrittenFigure | None) -> TradeTerm | None:
        before, after = self._label_before(figure.start), self._term_after(figure.end, "sizes")
        if after and following and (before or after.value != "bore"):
            # In `bore 25 mm height 36 mm`, the second label belongs to the second figure.
            is_next = _ONLY_GAP.fullmatch(self._text, self._span(after)[1], following.start)
            is_length = following.unit is None or following.unit.kind == "length"
            lacks_label = is_length and not self._term_after(following.end, "sizes")
            if is_next and (lacks_label or (before and before.value != "other")):
                after = None
        return before if before and after and after.value == "diameter" else after or before

    def _size(
        self, figure: WrittenFigure, symbol: str, label: TradeTerm | None
    ) -> StatedSize | None:
        # A length of 1,250 in is never meant, and nor is one of 1.250 mm.
        number = (max if symbol == "mm" else min)(figure.readings.values())
        name = label.value if label else ""
        if not symbol:
            is_usual = number in _USUAL_METRIC_SHAFTS or number.denominator > 1
            # A bare number beside `shaft`, `D` or `ID` may also be a count or a stock number.
            is_sure = label and (self._tokens[label.first].text.lower() in ("bore", "ø", "⌀", "φ"))
            if not name or (name in _LABELS_OF_THE_BORE and not is_usual and not is_sure):
                return None
            if name in ("other", "bolt_size") and number.denominator == 1:
                return None
        if label and name != "other":
            self._use(label)
        if name in ("", "diameter") and _AFTER_TIMES.search(self._text[: figure.start]):
            name = "other"
        metric = symbol == "mm" or (not symbol and number >= LEAST_BARE_MM)
        return StatedSize(figure, number, metric, name)

    def _only_number(self) -> StatedSize | None:
        """The bore of `pillow block 25`. Beside any other word, a bare number may be anything."""
        unread = self._unread()
        figure = read_figure(unread[0]) if len(unread) == 1 else None
        if figure is None or figure.label:
            return None
        number = min(figure.readings.values())
        is_sixteenth = number < LEAST_BARE_MM and number.denominator > 1 and not number * 16 % 1
        if number not in _USUAL_METRIC_SHAFTS and not is_sixteenth:
            return None
        self._use_characters(0, len(self._text))
        return StatedSize(figure, number, not is_sixteenth, "")

    def _housing(self) -> tuple[Kind | None, int | None]:
        """The kind, and the number of bolts that goes with a shape such as `oval`."""
        units, shapes = self._of("units"), self._of("shapes")
        # An insert that is named after its housing is only a part of the unit.
        shapes = [
            shape
            for shape in shapes
            if shape.value != "insert" or not units or shape.first <= units[0].stop
        ]
        named = [self._use(term).value for term in [*units, *shapes]]
        kinds = [name.split()[0] for name in named if name != "any" and "usually" not in name]
        kinds += [name.split()[1] for name in named if "usually" in name]
        kind = next(iter(kinds), None)
        if kind != "flange":
            return cast("Kind | None", kind), None
        exact = next((each for each in kinds if "flange" in each and each != kind), kind)
        counts = [int(name[-1]) for name in named if name[-1].isdigit()]
        return cast("Kind", exact), next(iter(counts), None)

    def _material(self) -> NamedMaterial | None:
        """The housing's material. One that is said of a shaft, a screw or a machine is left out."""
        things = [
            term
            for term in self._of("parts", "locks")
            if self._is_free(term) and term.value in _OTHER_THINGS
        ]
        things = [each for each in things if self._tokens[each.first].text.lower() != "roller"]
        housings = {term.first for term in self._of("parts") if term.value.endswith("housing")}
        found = [
            term
            for term in self._of("materials")
            if not any(self._is_said_of(term, thing) for thing in things)
        ]
        found.sort(key=lambda term: (term.value not in _RESISTING, term.stop not in housings))
        # A stainless insert does not make a cast iron housing stainless, but a coating protects it.
        found.sort(key=lambda term: term.stop not in housings and term.value != "coated")
        values = [cast("NamedMaterial", self._use(term).value) for term in found]
        if values[:1] == ["coated"]:
            return next((each for each in values if each in _RESISTING[:2]), "coated")
        return next(iter(values), None)

    def _is_said_of(self, material: TradeTerm, thing: TradeTerm) -> bool:
        if not thing.noun_first:
            return material.stop == thing.first
        between = [token.text for token in self._tokens[thing.stop : material.first]]
        is_near = thing.stop <= material.first <= thing.stop + 1
        return is_near and CLAUSE_ENDS.isdisjoint(between)

    def _lock(self) -> Lock | None:
        """An eccentric collar has a set screw too, so that counts only if it is the only lock."""
        locks = [self._use(term).value for term in self._of("locks")]
        return cast("Lock | None", min(locks, key=lambda each: each == "set-screw", default=None))

    def _unread(self) -> tuple[str, ...]:
        found, done = [], 0
        for piece in _PIECE.finditer(self._text):
            start, end = piece.span()
            if start < done:
                continue
            end = done = max(end, self._other_figures.get(start, end))
            left = [self._text[n] for n in range(start, end) if not self._used[n]]
            # A piece is given whole, so that a code which begins like a word stays as it was typed.
            if any(map(str.isalnum, left)):
                found.append(self._text[start:end].strip(".:"))
        return tuple(found)


def _one_of(features: set[str], yes: str, no: str) -> bool | None:
    return None if (yes in features) == (no in features) else yes in features


def _possible_bores(sizes: Sequence[StatedSize]) -> list[StatedSize]:
    """The sizes that are called the bore, or else those that are called nothing else."""
    sizes = [size for size in sizes if _LEAST_BORE <= size.inches <= _MOST_BORE]
    called = [size for size in sizes if size.label == "bore"]
    return called or [size for size in sizes if size.label in _LABELS_OF_THE_BORE]


def _dimensions(sizes: Sequence[StatedSize], *, is_square: bool) -> dict[str, float]:
    found: dict[str, float] = {}
    for size in sizes:
        if size.label not in (*_LABELS_OF_THE_BORE, "other") and size.number:
            name = "bolt_square" if is_square and size.label == "spacing" else size.label
            found.setdefault(name, float(size.inches))
    return found
