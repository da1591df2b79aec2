"""These names have moved to `configurator.matching.references`."""

from configurator.matching.makers import maker_key
from configurator.matching.references import ReferenceReading, maker_field_of

__all__ = ["ReferenceReading", "maker_field_of", "maker_key"]
