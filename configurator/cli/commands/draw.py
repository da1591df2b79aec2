"""`bearing draw`."""

from pathlib import Path
from typing import Annotated

from configurator.cli.flags import Common, Keywords, argument, option, shared_flags
from configurator.cli.output import finish, say, say_json, say_wrapped
from configurator.drawing.drawer import FORMATS, Drawing, draw
from configurator.errors import InputError, quoted
from configurator.inputs.common import DRAWING_OPTIONS
from configurator.spreadsheets.saving import atomic_write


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
    drawing = draw(
        " ".join(code),
        common.line,
        format=file_format,
        units="metric" if common.metric else "inch",
        **options,
    )
    if drawing.content is not None:
        with atomic_write(output) as draft:
            draft.write_text(drawing.content, encoding="utf-8")
    if common.json:
        say_json(drawing)
    else:
        _say_drawing(common.worded(drawing), output)
    finish(drawing.content is not None)


def _say_drawing(drawing: Drawing, output: Path) -> None:
    if drawing.content is None:
        for finding in drawing.findings:
            say_wrapped(finding.message)
        say("No file was written.")
        return
    subject = f"{drawing.code} over {drawing.against}" if drawing.against else drawing.code
    say(f"Wrote the drawing of {subject} to {output}.", bold=True)
    for note in drawing.notes:
        say_wrapped(note, 2)
