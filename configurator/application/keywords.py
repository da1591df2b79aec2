"""These names now stand in `configurator.inputs`."""

from configurator.inputs.application import ApplicationKeywords

__all__ = ["ApplicationKeywords"]
