"""What is said about a typed figure that can be read in two ways."""

from fractions import Fraction

from configurator.errors import quoted
from configurator.messages.arguments import InputName
from configurator.messages.message import Message
from configurator.quantities import Ambiguity


def both_readings(doubt: Ambiguity) -> Message:
    """The message of the warning `figure.ambiguous`. Its figures stay in the unit that was typed.

    >>> from configurator.quantities import ambiguities
    >>> print(both_readings(*ambiguities("rpm", "1.750")))
    '1.750' in `rpm` is read as 1.75 rpm. If you mean 1750 rpm, write 1750.
    """
    return Message(
        "{text} in {input} is read as {taken} {unit}. If you mean {other} {unit}, write {other}.",
        text=quoted(doubt.text),
        input=InputName(doubt.field),
        taken=_plainly(doubt.taken),
        other=_plainly(doubt.other),
        unit=doubt.unit,
    )


def _plainly(number: Fraction) -> str:
    return f"{float(number):g}"
