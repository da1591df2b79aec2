"""Compare what a description says about a unit with what its code says."""

import re
from collections.abc import Iterable, Iterator
from fractions import Fraction

from configurator.errors import InputError
from configurator.lines.configuration import Configuration
from configurator.quantities import MM_PER_INCH, Bore, parse_bore
from configurator.results import Finding

_SIZE = re.compile(
    r"""
    (?<![\w./-])
    (?:(?P<fraction>(?:\d\d?[-\ ])?\d{1,3}/(?:2|4|8|16|32)|\d{0,2}\ ?[¼½¾⅛-⅞])(?![\d/])
         (?:\ ?(?:IN(?:CH(?:ES)?)?\b|"))?
      | (?P<number>\d{1,3}(?:[.,](?P<decimals>\d{1,5}))?)
         [-\ ]?
         (?P<unit>MM\b|IN(?:CH(?:ES)?)?\b(?!\ (?:STOCK|STORES?|USE|SERVICE|BOX))|"|(?=BORE\b)))
    """,
    re.VERBOSE,
)
_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u201d\u2033", '"')
    | {"\u00a0": " ", "\u2044": "/"}
)
# A size that stands next to one of these words is not the bore.
_OTHER_DIMENSION = (
    r"TRAVEL|TAKE.?UP TRAVEL|STROKE|BOLTS?|HOLES?|CENT(?:ER|RE)S?|CTRS?|HEIGHT|HIGH|HT|WIDE|WIDTH"
    r"|WD|LONG|LENGTH|LG|O\.?D|PILOT|SLOT|SPACING|BASE|BELT|PULLEY|CONVEYOR|CONV|FAN|SCREW|PIPE"
    r"|DRUM|ROLL|KEY|NPT"
)
_LABEL_AFTER = re.compile(rf"\.? ?(?:{_OTHER_DIMENSION})\b")
_LABEL_BEFORE = re.compile(rf"(?:\b(?:{_OTHER_DIMENSION})[ :=]{{1,3}}|[\d\"NM] ?X ?)$")
_COUNTED_BOLTS = re.compile(r"\b(?:\d|TWO|THREE|FOUR|SIX)[- ]?BOLT[ :=]*$")
_BOLTS = re.compile(r"(?<![\w/.-])([2346]|TWO|THREE|FOUR|SIX)[- ]?(?:BOLT|BLT)\b")
_METRIC_SHAFT_STEP = 5
_NUMBER_WORDS = {"TWO": "2", "THREE": "3", "FOUR": "4", "SIX": "6"}
_FIXED = re.compile(r"\b(?:FIXED|NON[- ]?EXP(?:ANSION)?)\b")
_FLOATING = re.compile(r"(?<!NON[- ])\b(?:EXPANSION|FLOATING)\b")
_SPECIAL = re.compile(r"\b(?:SPECIAL|SPCL|MODIFIED)\b(?![ -]?(?:ORDER|PRICE|OFFER|DELIVERY))")
# These words do not count when they are about a shaft, a fastener or a machine.
_RESISTS_CORROSION = re.compile(
    r"(?i)\b(?:stainless|corrosion[- ]resist\w*|nickel[- ]plated)\b"
    r"(?! (?:steel )?(?:shaft|bolt|set ?screw|fitting|conveyor|tank))"
)


def _upper_with_plain_marks(text: str) -> str:
    return text.translate(_PLAIN_MARKS).upper()


def _possible_bores(text: str) -> Iterator[re.Match[str]]:
    """The sizes in a text, without those that are labelled as another dimension."""
    for size in _SIZE.finditer(text):
        before = text[max(size.start() - 24, 0) : size.start()]
        labelled = _LABEL_BEFORE.search(before) and not _COUNTED_BOLTS.search(before)
        if not labelled and not _LABEL_AFTER.match(text, size.end()):
            yield size


def _is_shaft(size: re.Match[str], shaft: Bore) -> bool:
    """Whether a size in the text means this shaft, as exactly as it is written."""
    if size["fraction"]:
        # Stock systems drop the dash: 27/16 and 115/16 are 2-7/16 and 1-15/16.
        spellings = (size["fraction"], re.sub(r"^(\d)(?=\d+/)", r"\1-", size["fraction"]))
        return any(_bore_or_none(f"{each}in") == shaft for each in spellings)
    stated = Fraction(size["number"].replace(",", "."))
    # Without a unit, a number of 12 or more is taken to be in millimetres.
    metric = size["unit"] == "MM" or (not size["unit"] and stated >= 12)
    actual = shaft.inches * (Fraction(str(MM_PER_INCH)) if metric else 1)
    decimals = len((size["decimals"] or "").rstrip("0"))
    if metric and not decimals and stated % _METRIC_SHAFT_STEP and not shaft.metric:
        # No shaft is made in 43 mm, so that is 1-11/16 in rounded.
        return abs(actual - stated) <= Fraction(1, 2)
    if decimals < (1 if metric else 2):
        # A round figure has to be exact: 60 mm is a shaft of its own, and not 2-3/8 in rounded.
        return stated == actual
    # The writer may have rounded the last decimal, or cut off those after it.
    step = Fraction(1, 10**decimals)
    return -step / 2 <= actual - stated < step


def _bore_or_none(text: str) -> Bore | None:
    try:
        return parse_bore(text)
    except InputError:
        return None


def bore_agrees(texts: Iterable[str], unit: Configuration) -> bool | None:
    """Whether the texts give the bore that the unit has. None if either has no bore."""
    shaft = unit["shaft"]
    sizes = [size for text in texts for size in _possible_bores(_upper_with_plain_marks(text))]
    return any(_is_shaft(size, shaft) for size in sizes) if shaft and sizes else None


def disagreements(text: str, unit: Configuration) -> Iterator[Finding]:
    """A warning for each thing that `text` states and the code contradicts."""
    text = _upper_with_plain_marks(text)
    yield from _other_bore(text, unit)
    yield from _other_bolt_count(text, unit)
    yield from _other_expansion_type(text, unit)
    yield from _other_build(text, unit)


def _other_bore(text: str, unit: Configuration) -> Iterator[Finding]:
    shaft, sizes = unit["shaft"], list(_possible_bores(text))
    if shaft and sizes and not any(_is_shaft(size, shaft) for size in sizes):
        stated = sizes[0].group().strip().lower()
        message = f"The text gives a bore of {stated}, but {unit.code} is for a {shaft} shaft."
        yield Finding("text.bore", "warning", message, fields=tuple(unit.form.fields_with("bore")))


def _other_bolt_count(text: str, unit: Configuration) -> Iterator[Finding]:
    counts = [_NUMBER_WORDS.get(count, count) for count in _BOLTS.findall(text)]
    if counts and unit["bolts"] and unit["bolts"] not in counts:
        message = f"The text says {counts[0]} bolts, but {unit.code} has {unit['bolts']}."
        yield Finding("text.bolts", "warning", message)


def _other_expansion_type(text: str, unit: Configuration) -> Iterator[Finding]:
    says_fixed, says_floating = _FIXED.search(text), _FLOATING.search(text)
    if says_fixed and not says_floating and unit["expansion"] == "yes":
        message = f"The text says fixed, but {unit.code} is an expansion unit."
        yield Finding("text.expansion", "warning", message)
    elif says_floating and not says_fixed and unit["expansion"] == "no":
        message = f"The text says expansion, but {unit.code} is a fixed unit."
        yield Finding("text.expansion", "warning", message)


def _other_build(text: str, unit: Configuration) -> Iterator[Finding]:
    """Ordering by the code alone would bring the standard unit, which is another part."""
    # Another maker's code may say so in a suffix that we do not read.
    if unit.catalog.is_reference or unit.is_unconfirmed:
        return
    if _SPECIAL.search(text):
        message = f"The text says special or modified, but {unit.code} is a standard unit."
        yield Finding("text.special", "warning", message)
    yield from unexplained_material(text, unit)


def unexplained_material(text: str, unit: Configuration) -> Iterator[Finding]:
    """A warning if the text says that the unit resists corrosion, and its code does not."""
    said = _RESISTS_CORROSION.search(text)
    if said and unit["corrosion_resistant"] != "yes":
        message = (
            f"The text says {said[0].lower()}, but {unit.code} is not known to resist corrosion. "
            "Read the code on the unit."
        )
        yield Finding("text.material", "warning", message)
