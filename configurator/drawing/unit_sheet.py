"""The mounting drawing of one unit."""

from collections.abc import Iterable

from configurator.drawing import wording
from configurator.drawing.layout import Label, LabelledView, ShapeGroup
from configurator.drawing.sheet import Heading, TitleBlock
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.view import View
from configurator.messages import Style, render

OUTLINE_NOTE = "The outline is indicative. Rely only on the figures shown."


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
        *wording.mark_notes(mark for name in names for mark in wording.marks_on(subject, name)),
        f"{OUTLINE_NOTE} A grey line lacks a figure for its size.",
        *wording.notes_on(subject, views, metric),
    ]
    figures = [
        f"{wording.label_of(name)} {wording.figure_words(subject, name, metric)}." for name in names
    ]
    description = render(subject.description, Style(metric))
    return TitleBlock(
        title=f"Mounting drawing of {subject.code}",
        headings=[Heading(subject.code, description)],
        notes=notes,
        sources=sources_of(subject, names),
        summary=" ".join([f"{description}.", *figures, *notes]),
    )


def sources_of(subject: Subject, names: Iterable[FigureName]) -> list[str]:
    return list(dict.fromkeys(subject.sources[name] for name in names if name in subject.sources))
