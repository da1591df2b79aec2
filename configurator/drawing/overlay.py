"""Two units drawn over one another, with the mounting dimensions that differ marked."""

from collections.abc import Iterable, Iterator

from configurator.catalog.facts import MOUNTING
from configurator.drawing import wording
from configurator.drawing.layout import Label, LabelledView, Part, Tone
from configurator.drawing.sheet import Heading, TitleBlock
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.unit_sheet import OUTLINE_NOTE, sources_of
from configurator.drawing.view import View, ViewName
from configurator.replacement.footprint import agree

_COMPARED: tuple[FigureName, ...] = ("bore", *MOUNTING)
# The bores of two catalogs are the same if they are this close, in inches.
_SAME_BORE = 0.0005


def differing(old: Subject, new: Subject) -> list[FigureName]:
    """The bore and the mounting figures that are known for both units, and are not the same."""
    names = [name for name in _COMPARED if name in old and name in new]
    if "bolt_square" in names:
        # The square and the circle describe the same four holes.
        names = [name for name in names if name != "bolt_circle"]
    return [name for name in names if not _is_same(name, old[name], new[name])]


def _is_same(name: FigureName, old: float, new: float) -> bool:
    return abs(old - new) <= _SAME_BORE if name == "bore" else agree(name, old, new)


def overlaid_views(old: list[View], new: list[View], metric: bool) -> list[LabelledView]:
    different = set(differing(old[0].subject, new[0].subject))
    # One callout states both the number of bolts and their size.
    if "bolts" in different:
        different.add("bolt_size")
    # A base with one spacing has one dimension for it.
    if different & {"spacing_min", "spacing_max"}:
        different |= {"spacing_min", "spacing_max"}
    merged: dict[ViewName, LabelledView] = {}
    sides: list[tuple[Tone, list[View], list[View]]] = [("old", old, new), ("new", new, old)]
    for tone, views, others in sides:
        for view in views:
            both = merged.setdefault(view.name, LabelledView(view.name))
            both.lines.append(Part(view.shapes, tone=tone))
            both.labels += _labels(view, tone, others, different, metric)
    return list(merged.values())


def _labels(
    view: View, tone: Tone, others: list[View], different: set[FigureName], metric: bool
) -> Iterator[Label]:
    """A figure that both units share is shown once. Any other says whose it is."""
    other, shown_on_other = others[0].subject, wording.names_shown(others)
    for target in view.targets:
        name = target.name
        if name not in _COMPARED:
            continue
        words = wording.words_for(view.subject, target, metric)
        is_shared = (
            name in view.subject
            and name in shown_on_other
            and name not in different
            and wording.marks_on(view.subject, name) == wording.marks_on(other, name)
        )
        if not is_shared:
            yield Label(target, f"{tone} {words}", Part([], name, tone, name in different))
        elif tone == "new":
            yield Label(target, words, Part([], name))


def overlay_title_block(
    old_views: list[View], new_views: list[View], warnings: Iterable[str], metric: bool
) -> TitleBlock:
    old, new = old_views[0].subject, new_views[0].subject
    marks = [mark for each in (old, new) for n in _COMPARED for mark in wording.marks_on(each, n)]
    notes = [*warnings, *_difference_notes(old, new, metric), *wording.mark_notes(marks)]
    notes.append(f"{OUTLINE_NOTE} Each unit's own drawing says how its holes are drawn.")
    title = f"{new.code} over {old.code}"
    return TitleBlock(
        title=title,
        headings=[
            Heading(f"Old, dashed: {old.code}", old.description, "old"),
            Heading(f"New, solid: {new.code}", new.description, "new"),
        ],
        notes=notes,
        sources=list(dict.fromkeys([*sources_of(old, _COMPARED), *sources_of(new, _COMPARED)])),
        summary=" ".join([f"{title}, to one scale.", *notes]),
    )


def _difference_notes(old: Subject, new: Subject, metric: bool) -> Iterator[str]:
    different = differing(old, new)
    for name in different:
        before, after = [wording.figure_words(each, name, metric) for each in (old, new)]
        yield f"Differs: {wording.label_of(name).lower()} is {before} old, {after} new."
    if not different:
        yield "No mounting dimension that is known for both units differs."
    one_sided = [name for name in _COMPARED if (name in old) != (name in new)]
    if "bolt_circle" in old and "bolt_circle" in new:
        one_sided = [name for name in one_sided if name != "bolt_square"]
    if one_sided:
        labels = "; ".join(wording.label_of(name).lower() for name in one_sided)
        yield f"Not compared, as only one unit has a figure: {labels}."
