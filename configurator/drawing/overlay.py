"""Two units drawn over one another, with the mounting dimensions that differ marked."""

from collections.abc import Container, Iterable, Iterator

from configurator.catalog.facts import MOUNTING
from configurator.drawing import wording
from configurator.drawing.housings import holes
from configurator.drawing.layout import Label, LabelledView, ShapeGroup, Tone
from configurator.drawing.sheet import Heading, TitleBlock
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.unit_sheet import OUTLINE_NOTE, sources_of
from configurator.drawing.view import View, ViewName
from configurator.messages import Style, render
from configurator.quantities import format_quantity
from configurator.replacement.fit.footprint import SPACINGS, MountingFit, agree, mounting_fit
from configurator.replacement.fit.mounting import FitFact

_COMPARED: tuple[FigureName, ...] = ("bore", *MOUNTING)
# The bores of two catalogs are the same if they are this close, in inches.
_SAME_BORE = 0.0005


def differing(old: Subject, new: Subject) -> list[FigureName | FitFact]:
    """What keeps the new unit from the old one's shaft and mounting, as `compare` judges it."""
    bores_differ = (
        "bore" in old and "bore" in new and not _is_same("bore", old["bore"], new["bore"])
    )
    different: list[FigureName | FitFact] = ["bore"] if bores_differ else []
    return [*different, *_fit(old, new).differing]


def _fit(old: Subject, new: Subject) -> MountingFit:
    assert old.mounting is not None
    assert new.mounting is not None
    return mounting_fit(old.kind, old.mounting, new.mounting)


def _is_same(name: FigureName, old: float, new: float) -> bool:
    if name in ("bore", "seat_diameter"):
        return abs(old - new) <= _SAME_BORE
    return agree(name, old, new)


def overlaid_views(old: list[View], new: list[View], metric: bool) -> list[LabelledView]:
    different = set(differing(old[0].subject, new[0].subject))
    # One callout states both the number of bolts and their size.
    if "bolts" in different:
        different.add("bolt_size")
    merged: dict[ViewName, LabelledView] = {}
    sides: list[tuple[Tone, list[View], list[View]]] = [("old", old, new), ("new", new, old)]
    for tone, views, others in sides:
        for view in views:
            both = merged.setdefault(view.name, LabelledView(view.name))
            both.lines.append(ShapeGroup(view.shapes, tone=tone))
            both.labels += _labels(view, tone, others, different, metric)
    # A view of only one unit compares nothing, unless it shows a mounting dimension.
    return [view for view in merged.values() if len(view.lines) > 1 or view.labels]


def _labels(
    view: View, tone: Tone, others: list[View], different: Container[str], metric: bool
) -> Iterator[Label]:
    """A figure that both units share is shown once. Any other says whose it is."""
    other, shown_on_other = others[0].subject, wording.names_shown(others)
    for target in view.targets:
        name = target.name
        if name not in _COMPARED:
            continue
        words = wording.text_beside(view.subject, target, metric)
        is_shared = (
            name in view.subject
            and name in shown_on_other
            and name not in different
            and _is_same(name, view.subject[name], other[name])
            and wording.marks_on(view.subject, name) == wording.marks_on(other, name)
        )
        if not is_shared:
            yield Label(target, f"{tone} {words}", ShapeGroup([], name, tone, name in different))
        elif tone == "new":
            yield Label(target, words, ShapeGroup([], name))


def overlay_title_block(
    old_views: list[View], new_views: list[View], warnings: Iterable[str], metric: bool
) -> TitleBlock:
    old, new = old_views[0].subject, new_views[0].subject
    notes = [*warnings, *_difference_notes(old, new, metric)]
    to_confirm = wording.to_confirm([old, new], _COMPARED)
    notes.append(f"{OUTLINE_NOTE} Each unit's own drawing says how its holes are drawn.")
    title = f"{new.code} over {old.code}"
    return TitleBlock(
        title=title,
        headings=[
            Heading(f"Old, dashed: {old.code}", render(old.description, Style(metric)), "old"),
            Heading(f"New, solid: {new.code}", render(new.description, Style(metric)), "new"),
        ],
        notes=notes,
        to_confirm=to_confirm,
        sources=sources_of([old, new], _COMPARED),
        summary=" ".join([f"{title}, to one scale.", to_confirm, *notes]),
    )


def _difference_notes(old: Subject, new: Subject, metric: bool) -> Iterator[str]:
    different = differing(old, new)
    if old.kind != new.kind:
        yield "The two housings are of different kinds."
    for name in different:
        if name != "spacing_max":
            label = "Hole spacing" if name == "spacing_min" else wording.label_of(name)
            before, after = [_value_words(each, name, metric) for each in (old, new)]
            yield f"Differs in {label.lower()}: old {before}, new {after}."
    if not different:
        yield "No mounting dimension that is known for both units stands in the way of a fit."
    fit = _fit(old, new)
    if fit.usable_spacing and holes.spacings(old) != holes.spacings(new):
        ends = [format_quantity(each, "in", metric=metric) for each in fit.usable_spacing]
        reach = " The reach of the new slots is inferred." if fit.needs_inferred_slots else ""
        yield f"Both units take a hole spacing of {' to '.join(dict.fromkeys(ends))}.{reach}"
    if fit.unknown:
        labels = "; ".join(wording.label_of(name).lower() for name in fit.unknown)
        yield f"Not compared, for want of a figure: {labels}."


def _value_words(subject: Subject, name: FigureName | FitFact, metric: bool) -> str:
    if name == "seat":
        return subject.seat or "plain"
    names = SPACINGS if name == "spacing_min" else (name,)
    figures = [wording.figure_words(subject, each, metric) for each in names if each in subject]
    return " to ".join(dict.fromkeys(figures)) or "none"
