"""`bearing draw`."""

from pathlib import Path
from typing import Annotated

from configurator.cli.flags import Common, Keywords, argument, option, shared_flags
from configurator.cli.output import finish
from configurator.cli.screen import Screen
from configurator.drawing.drawer import FORMATS, Drawing, draw
from configurator.errors import InputError, quoted
from configurator.inputs.common import DRAWING_OPTIONS
from configurator.spreadsheets.writing.saving import atomic_write


@shared_flags
def draw_command(
    code: Annotated[list[str], argument("CODE")],
    output: Annotated[Path, option("The file to write: .svg, or .dxf at full size.", "FILE")],
    common: Common,
    options: Annotated[Keywords, DRAWING_OPTIONS],
) -> None:
    """Write a unit's mounting drawing as SVG or DXF.

    The drawing is to scale, and only known figures are dimensioned.
    """
    file_format = output.suffix.lower().removeprefix(".")
    if file_format not in FORMATS:
        raise InputError(f"output: {quoted(output.name)} must end in .svg or .dxf.", "output")
    drawing = draw(" ".join(code), common.line, format=file_format, units=common.units, **options)
    if drawing.content is not None:
        with atomic_write(output) as draft:
            draft.write_text(drawing.content, encoding="utf-8")
    common.answer(drawing, _write_drawing, output=output)
    finish(drawing.content is not None)


def _write_drawing(screen: Screen, drawing: Drawing, output: Path) -> None:
    if drawing.content is None:
        screen.heading("No file was written.", "red")
    else:
        subject = f"{drawing.code} over {drawing.against}" if drawing.against else drawing.code
        screen.heading(f"Wrote the drawing of {subject} to {output}.")
    screen.findings(each for each in drawing.findings if each.message not in drawing.notes)
    for note in drawing.notes:
        screen.text(note)
