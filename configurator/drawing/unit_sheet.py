"""The mounting drawing of one unit."""

from collections.abc import Iterable
from itertools import product

from configurator.drawing import wording
from configurator.drawing.layout import Label, LabelledView, ShapeGroup
from configurator.drawing.sheet import Heading, TitleBlock
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.view import View
from configurator.messages import Style, render

OUTLINE_NOTE = "The outline is indicative: rely only on the figures."


def labelled_views(views: list[View], metric: bool) -> list[LabelledView]:
    return [
        LabelledView(
            view.name,
            [ShapeGroup([*view.shapes, *view.rings])],
            [
                Label(
                    each, wording.text_beside(view.subject, each, metric), ShapeGroup([], each.name)
                )
                for each in view.targets
            ],
        )
        for view in views
    ]


def title_block(views: list[View], warnings: Iterable[str], metric: bool) -> TitleBlock:
    subject = views[0].subject
    names = [*wording.names_shown(views), *wording.names_unplaced(subject, views)]
    notes = [
        *warnings,
        f"{OUTLINE_NOTE} Grey lines are not to size.",
        *wording.notes_on(subject, views, metric),
    ]
    to_confirm = wording.to_confirm([subject], names)
    figures = [
        f"{wording.label_of(name)} {wording.figure_words(subject, name, metric)}." for name in names
    ]
    description = render(subject.description, Style(metric))
    return TitleBlock(
        title=f"Mounting drawing of {subject.code}",
        headings=[Heading(subject.code, description)],
        notes=notes,
        to_confirm=to_confirm,
        sources=sources_of([subject], names),
        summary=" ".join([f"{description}.", *figures, to_confirm, *notes]),
    )


def sources_of(subjects: Iterable[Subject], names: Iterable[FigureName]) -> list[str]:
    """Where the published dimensions stand, with each document's title once."""
    places: dict[str, dict[str, None]] = {}
    for subject, name in product(subjects, names):
        # A count of bolts may be published where no dimension is.
        if name in subject.sources and name != "bolts":
            title, _, place = subject.sources[name].partition(", ")
            places.setdefault(title, {})[place] = None
    return [f"{title}, {'; '.join(own)}".removesuffix(", ") for title, own in places.items()]
