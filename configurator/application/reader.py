"""These names now stand in `configurator.inputs`."""

from configurator.inputs.application_files import Source, read_application

__all__ = ["Source", "read_application"]
