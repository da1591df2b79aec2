"""What a description says of a unit, held against what its code says."""

import re
from collections.abc import Iterator
from fractions import Fraction

from configurator.errors import InputError
from configurator.lines.configuration import Configuration
from configurator.results import Finding
from configurator.units import MM_PER_INCH, Bore, parse_bore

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
_MARKS = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u201d\u2033", '"')
    | {"\u00a0": " ", "\u2044": "/"}
)
_NO_BORE = (
    r"TRAVEL|TAKE.?UP TRAVEL|STROKE|BOLTS?|HOLES?|CENT(?:ER|RE)S?|CTRS?|HEIGHT|HIGH|HT|WIDE|WIDTH"
    r"|WD|LONG|LENGTH|LG|O\.?D|PILOT|SLOT|SPACING|BASE|BELT|PULLEY|CONVEYOR|CONV|FAN|SCREW|PIPE"
    r"|DRUM|ROLL|KEY|NPT"
)
_LABEL_AFTER = re.compile(rf"\.? ?(?:{_NO_BORE})\b")
_LABEL_BEFORE = re.compile(rf"(?:\b(?:{_NO_BORE})[ :=]{{1,3}}|[\d\"NM] ?X ?)$")
_COUNTED_BOLTS = re.compile(r"\b(?:\d|TWO|THREE|FOUR|SIX)[- ]?BOLT[ :=]*$")
_BOLTS = re.compile(r"(?<![\w/.-])([2346]|TWO|THREE|FOUR|SIX)[- ]?(?:BOLT|BLT)\b")
_NUMBERS = {"TWO": "2", "THREE": "3", "FOUR": "4", "SIX": "6"}
_FIXED = re.compile(r"\b(?:FIXED|NON[- ]?EXP(?:ANSION)?)\b")
_FLOATING = re.compile(r"(?<!NON[- ])\b(?:EXPANSION|FLOATING)\b")

# A first look, to spare most descriptions the rest.
may_state = re.compile(
    r"(?i)[/\"¼-¾⅛-⅞\u2044\u201d\u2033]|\d[- \xa0]?(?:in|mm|b)|bolt|fixed|exp|float"
).search


def _plain(text: str) -> str:
    return text.translate(_MARKS).upper()


def _sizes(text: str) -> Iterator[re.Match[str]]:
    """The sizes that nothing marks as another dimension than the bore."""
    for size in _SIZE.finditer(text):
        before = text[max(size.start() - 24, 0) : size.start()]
        labelled = _LABEL_BEFORE.search(before) and not _COUNTED_BOLTS.search(before)
        if not labelled and not _LABEL_AFTER.match(text, size.end()):
            yield size


def _is_shaft(size: re.Match[str], shaft: Bore) -> bool:
    if size["fraction"]:
        # Stock systems drop the dash: 27/16 and 115/16 are 2-7/16 and 1-15/16.
        spellings = (size["fraction"], re.sub(r"^(\d)(?=\d+/)", r"\1-", size["fraction"]))
        return any(_bore(f"{each}in") == shaft for each in spellings)
    stated = Fraction(size["number"].replace(",", "."))
    metric = size["unit"] == "MM" or (not size["unit"] and stated >= 12)
    actual = shaft.inches * (Fraction(str(MM_PER_INCH)) if metric else 1)
    decimals = len((size["decimals"] or "").rstrip("0"))
    if decimals < (1 if metric else 2):  # 60 mm is a shaft of its own, not 2-3/8 in rounded
        return stated == actual
    step = Fraction(1, 10**decimals)
    return -step / 2 <= actual - stated < step  # rounded, or cut short


def _bore(text: str) -> Bore | None:
    try:
        return parse_bore(text)
    except InputError:
        return None


def states_bore_of(text: str, unit: Configuration) -> bool:
    shaft = unit["shaft"]
    return shaft is not None and any(_is_shaft(size, shaft) for size in _sizes(_plain(text)))


def disagreements(text: str, unit: Configuration) -> Iterator[Finding]:
    """A warning for each thing that `text` states and the code contradicts."""
    text, code = _plain(text), unit.code
    shaft, sizes = unit["shaft"], list(_sizes(text))
    if shaft and sizes and not any(_is_shaft(size, shaft) for size in sizes):
        stated = sizes[0][0].strip().lower()
        message = f"The text gives a bore of {stated}, but {code} is for a {unit['shaft']} shaft."
        yield Finding("text.bore", "warning", message, None, tuple(unit.form.fields_with("bore")))
    counts = [_NUMBERS.get(count, count) for count in _BOLTS.findall(text)]
    if counts and unit["bolts"] and str(unit["bolts"]) not in counts:
        message = f"The text says {counts[0]} bolts, but {code} has {unit['bolts']}."
        yield Finding("text.bolts", "warning", message)
    fixed, floating = bool(_FIXED.search(text)), bool(_FLOATING.search(text))
    if fixed != floating and unit["expansion"] == ("yes" if fixed else "no"):
        said, actual = ("fixed", "an expansion") if fixed else ("expansion", "a fixed")
        message = f"The text says {said}, but {code} is {actual} unit."
        yield Finding("text.expansion", "warning", message)
