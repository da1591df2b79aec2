"""Sentences for people, each written once and rendered for the reader's units and surface.

>>> message = Message("A shim {shim} thick carries {load}.", shim=Length(1 / 16), load=Force(1200))
>>> print(message)
A shim 1/16 in thick carries 1,200 lbf.
>>> render(message, Style(metric=True))
'A shim 1.59 mm thick carries 5.34 kN.'
"""

from configurator.messages.arguments import (
    Bolt,
    CalculatedLength,
    Force,
    Hours,
    InputName,
    Length,
    OperationName,
    Quantity,
    ShaftSize,
    Temperature,
    TemperatureRise,
)
from configurator.messages.figures import both_readings
from configurator.messages.message import PLAIN, Argument, Message, Style, joined, listed, render
