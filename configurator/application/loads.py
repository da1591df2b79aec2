"""These names now stand in `configurator.inputs`."""

from configurator.inputs.loads import CyclePhase, Load, LoadType

__all__ = ["CyclePhase", "Load", "LoadType"]
