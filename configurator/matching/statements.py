"""Compare what a description says about a unit with what its code says."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from configurator.catalog.facts import MOUNTING
from configurator.lines.configuration import Configuration
from configurator.matching.described import (
    Description,
    StatedSize,
    read_description,
    resists_corrosion,
)
from configurator.messages import Message, ShaftSize
from configurator.quantities import Bore
from configurator.results import Finding, Severity

# Lists give 1-3/16 in as 30 mm, which is 0.16 mm less. But 60 mm is not 2-3/8 in, at 0.33 mm.
_ROUNDED_AWAY = Fraction(1, 127)
# Two catalogs round one dimension differently by up to this many inches.
_SAME_LENGTH = 0.016
# Besides the mounting dimensions, these are the ones that a description may give without a label.
_OVERALL = (
    *("length", "base_length", "base_width", "overall_height", "overall_length"),
    *("flange_width", "flange_diameter"),
)


def _is_rounded(size: StatedSize, shaft: Bore) -> bool:
    is_whole_mm = size.metric and size.number.denominator == 1
    return is_whole_mm and not shaft.metric and 0 < shaft.inches - size.inches < _ROUNDED_AWAY


def _stated_bores(said: Description, unit: Configuration) -> list[StatedSize]:
    """The sizes that may be the unit's bore. One that is another of its dimensions is not."""
    shaft = unit["shaft"]
    # A bare housing takes inserts of several bores, and a list gives the bore of its seat.
    if shaft is None or unit.part_kind == "housing":
        return []
    sizes = list(said.possible_bores)
    if any(size.label == "bore" or size.is_shaft(shaft) for size in sizes):
        return sizes
    return [size for size in sizes if not _dimension_of(size, unit)]


def _dimension_of(size: StatedSize, unit: Configuration) -> str | None:
    """The name of the unit's dimension that a size equals."""
    for name in (*MOUNTING, *_OVERALL):
        length = unit.facts[name]
        if isinstance(length, float) and abs(length - size.inches) < _SAME_LENGTH:
            return name
    return None


def bore_agrees(texts: Iterable[str], unit: Configuration) -> bool | None:
    """Whether the texts give the bore that the unit has. None if either has no bore."""
    sizes = [size for text in texts for size in _stated_bores(read_description(text), unit)]
    shaft = unit["shaft"]
    if not shaft or not sizes:
        return None
    return any(size.is_shaft(shaft) or _is_rounded(size, shaft) for size in sizes)


def disagreements(text: str, unit: Configuration) -> Iterator[Finding]:
    """A warning for each thing that `text` states and the code contradicts."""
    said, code = read_description(text), unit.code
    yield from _other_bore(text, said, unit)
    if said.bolt_counts and unit["bolts"] and unit["bolts"] not in map(str, said.bolt_counts):
        message = f"The text says {said.bolt_counts[0]} bolts, but {code} has {unit['bolts']}."
        yield Finding("text.bolts", "warning", message)
    if said.expansion is False and unit["expansion"] == "yes":
        message = f"The text says fixed, but {code} is an expansion unit."
        yield Finding("text.expansion", "warning", message)
    if said.expansion and unit["expansion"] == "no":
        message = f"The text says expansion, but {code} is a fixed unit."
        yield Finding("text.expansion", "warning", message)
    yield from _only_a_part(said, unit)
    # Ordering by the code alone would bring the standard unit, which is another part. But another
    # maker's code may say so in a suffix that we do not read.
    if unit.catalog.is_reference or unit.is_unconfirmed:
        return
    if said.is_special:
        message = f"The text says special or modified, but {code} is a standard unit."
        yield Finding("text.special", "warning", message)
    if said.is_bare and unit["shaft"] and unit["kind"]:
        message = f"The text names a housing only, but {code} is a whole unit with its bearing."
        yield Finding("text.housing", "warning", message)
    yield from unexplained_material(text, unit)


def _only_a_part(said: Description, unit: Configuration) -> Iterator[Finding]:
    """A warning if only one of the text and the code is a whole unit."""
    if not said.is_unit or said.is_bare or said.housing is None:
        return
    if said.housing == "insert":
        if unit.part_kind not in (None, "insert", "housing", "cartridge"):
            message = f"The text names an insert, but {unit.code} is a whole unit with its housing."
            yield Finding("text.housing", "warning", message)
        return
    # Many languages have one word for a unit and its housing, so that takes a word for a bearing.
    if unit.part_kind == "insert" or (unit.part_kind == "housing" and (said.element or said.lock)):
        what = "an insert without a housing" if unit.part_kind == "insert" else "a bare housing"
        message = f"The text names a whole unit, but {unit.code} is {what}."
        yield Finding("text.housing", "warning", message)


def _other_bore(text: str, said: Description, unit: Configuration) -> Iterator[Finding]:
    shaft, sizes = unit["shaft"], _stated_bores(said, unit)
    if not shaft or unit.part_kind == "housing" or any(size.is_shaft(shaft) for size in sizes):
        return

    def finding(rule: str, template: str, size: StatedSize, **more: str) -> Finding:
        stated = text[size.figure.start : size.figure.end].strip().lower()
        bore = ShaftSize(float(shaft))
        message = Message(template, stated=stated, code=unit.code, shaft=bore, **more)
        severity: Severity = "warning" if rule == "text.bore" else "note"
        return Finding(rule, severity, message, fields=tuple(unit.form.fields_with("bore")))

    if rounded := [size for size in sizes if _is_rounded(size, shaft)]:
        template = "The text's {stated} is taken as the {shaft} shaft of {code}, rounded."
        yield finding("code.rounded-bore", template, rounded[0])
    elif sizes:
        template = "The text gives a bore of {stated}, but {code} is for a {shaft} shaft."
        yield finding("text.bore", template, sizes[0])
    # A figure so near to the bore may have been meant as one after all.
    elif near := [size for size in said.possible_bores if 0.5 < size.inches / shaft.inches < 2]:
        label = unit.catalog.label(_dimension_of(near[0], unit) or "").lower()
        template = "The text's {stated} is the {label} of {code}. Its shaft is {shaft}."
        yield finding("code.other-dimension", template, near[0], label=label)


def unexplained_material(text: str, unit: Configuration) -> Iterator[Finding]:
    """A warning if the text says that the unit resists corrosion, and its code does not."""
    material = read_description(text).material
    if resists_corrosion(material) and unit["corrosion_resistant"] != "yes":
        word = "corrosion-resistant" if material == "coated" else material
        message = (
            f"The text says {word}, but {unit.code} is not known to resist corrosion. "
            "Read the code on the unit."
        )
        yield Finding("text.material", "warning", message)
