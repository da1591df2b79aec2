"""These names now stand in `configurator.inputs`."""

from configurator.inputs.application import Application, BearingName

__all__ = ["Application", "BearingName"]
