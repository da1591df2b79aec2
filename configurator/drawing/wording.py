"""The words on a drawing: its figures, their marks, and the notes that explain them."""

from collections.abc import Iterable, Iterator
from itertools import product

from configurator.catalog.facts import MOUNTING, TERMS
from configurator.catalog.vocabulary import Evidence
from configurator.drawing.housings import holes
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.view import Callout, Measure, View
from configurator.quantities import format_bolt, format_quantity
from configurator.replacement.fit.mounting import FitFact

_MARKS: dict[Evidence, str] = {"in use": "*", "inferred": "**", "unsourced": "***"}
_DOUBT = "(?)"
_MEANINGS = {
    "*": "from a distributor's or a plant's list",
    "**": "inferred from other figures",
    "***": "without a source",
    _DOUBT: "perhaps misprinted",
}
# The line about what to confirm has room for this many names, in their short forms.
_MOST_NAMED = 3
_SHORT_LABELS: dict[FigureName, str] = {
    "spacing_min": "hole spacing",
    "spacing_max": "hole spacing",
    "bolts": "number of bolts",
    "bolt_hole": "hole size",
    "seat_diameter": "bearing seat",
    "housing_width": "width",
}
_DIAMETERS: tuple[FigureName, ...] = ("pilot_diameter", "outside_diameter", "flange_diameter")


def label_of(name: FigureName | FitFact) -> str:
    return TERMS["shaft" if name == "bore" else name].label


def marks_on(subject: Subject, name: FigureName) -> list[str]:
    marks = [_MARKS[subject.unproven[name]]] if name in subject.unproven else []
    return [*marks, _DOUBT] if name in subject.doubtful else marks


def figure_words(subject: Subject, name: FigureName, metric: bool) -> str:
    """A figure with its unit and its marks."""
    if name == "bolts":
        words = str(subject.bolts)
    elif name == "bolt_size":
        words = format_bolt(subject[name])
    else:
        words = format_quantity(subject[name], "in", metric=metric)
    return words + "".join(marks_on(subject, name))


def _number(subject: Subject, name: FigureName, metric: bool) -> str:
    number = format_quantity(abs(subject[name]), "in", metric=metric).split()[0]
    return number + "".join(marks_on(subject, name))


def text_beside(subject: Subject, target: Measure | Callout, metric: bool) -> str:
    """The text of a dimension or a callout. The title block gives the unit of a plain number."""
    name = target.name
    if name == "bore":
        return _bore_words(subject, metric)
    if name == "bolt_size":
        return _hole_words(subject, metric)
    number = _number(subject, name, metric)
    least, most = holes.spacings(subject)
    if name in ("spacing_min", "spacing_max") and most > least:
        return f"{number} min" if name == "spacing_min" else f"{number} max"
    if name == "bolt_circle" and subject.bolts != 2:
        return f"Ø{number} bolt circle"
    if name == "travel_length":
        # The travel in a code is nominal, and often less.
        return f"{number} actual travel"
    if name == "seat_diameter":
        return f"Ø{number} bearing seat"
    if name == "pilot_diameter":
        return f"Ø{number} pilot"
    return f"Ø{number}" if name in _DIAMETERS else number


def _bore_words(subject: Subject, metric: bool) -> str:
    words = f"Ø{_number(subject, 'bore', metric)} bore"
    is_converted = subject.shaft is not None and subject.shaft.metric != metric
    return f"{words} ({subject.shaft})" if is_converted else words


def _hole_words(subject: Subject, metric: bool) -> str:
    noun = "slots" if holes.is_slotted(subject) else "holes"
    words = f"tapped {noun}" if subject.seat == "tapped-base" else noun
    if subject.bolts:
        words = f"{subject.bolts} {words}{''.join(marks_on(subject, 'bolts'))}"
    if "bolt_hole" in subject:
        size = _number(subject, "bolt_hole", metric)
        words += f" {size} wide" if holes.is_slotted(subject) else f" Ø{size}"
    if "bolt_size" in subject:
        return f"{words} for {figure_words(subject, 'bolt_size', metric)} bolts"
    return words if "bolt_hole" in subject else f"{words}, size not known"


def names_shown(views: Iterable[View]) -> list[FigureName]:
    """The figures that the views state, each once."""
    names: list[FigureName] = []
    for view in views:
        names += [each.name for each in view.targets]
        if any(callout.name == "bolt_size" for callout in view.callouts):
            names += ["bolts", "bolt_hole"]
        names = [name for name in names if name in view.subject]
    return list(dict.fromkeys(names))


def to_confirm(subjects: Iterable[Subject], names: Iterable[FigureName]) -> str:
    """One sentence that names each marked figure, and says what its mark means."""
    marks = [(name, marks_on(subject, name)) for subject, name in product(subjects, names)]
    parts = []
    for mark, meaning in _MEANINGS.items():
        labels = [_SHORT_LABELS.get(n) or label_of(n).lower() for n, own in marks if mark in own]
        labels = list(dict.fromkeys(labels))
        if len(labels) > _MOST_NAMED:
            parts.append(f"every figure marked {mark} ({meaning})")
        elif labels:
            parts.append(f"{', '.join(labels)} ({mark} {meaning})")
    if not parts:
        return "The figures are as published. Confirm with the maker that they still hold."
    return f"Confirm with the maker: {'; '.join(parts)}."


def notes_on(subject: Subject, views: list[View], metric: bool) -> Iterator[str]:
    """What the reader must know about the holes, and the figures that no view has a place for."""
    shown = names_shown(views)
    if not any(name in MOUNTING and name != "travel_length" for name in shown):
        yield "No mounting dimension is known. Ask the maker for a drawing before you build."
    has_holes = any(each.name == "bolt_size" for view in views for each in view.callouts)
    if has_holes and "bolt_hole" not in subject:
        yield _hole_size_note(subject, metric)
    yield from dict.fromkeys(note for view in views for note in view.notes)
    if unplaced := names_unplaced(subject, views):
        figures = [f"{label_of(n).lower()} {figure_words(subject, n, metric)}" for n in unplaced]
        yield f"Also known: {'; '.join(figures)}."


def names_unplaced(subject: Subject, views: list[View]) -> list[FigureName]:
    """The known mounting figures that no view states, other than those that follow from one."""
    covered = set(names_shown(views))
    if "spacing_min" in covered:
        covered.add("spacing_max")
    if "bolt_square" in covered:
        covered.add("bolt_circle")
    return [name for name in MOUNTING if name in subject and name not in covered]


def _hole_size_note(subject: Subject, metric: bool) -> str:
    if "bolt_size" not in subject:
        return "Neither the bolt nor its hole has a known size: the size drawn is indicative."
    if subject.seat == "tapped-base":
        return "The tapped holes are drawn at the bolt's diameter. Their depth is indicative."
    clearance = holes.hole_width(subject) - subject["bolt_size"]
    size = "width of the slots" if holes.is_slotted(subject) else "diameter of the holes"
    extra = format_quantity(clearance, "in", metric=metric)
    return f"The {size} is not given: it is drawn as the bolt's diameter plus {extra}."
