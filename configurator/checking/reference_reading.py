"""These names have moved to `configurator.matching.references`."""

from configurator.matching.references import ReferenceReading, maker_field_of, maker_key

__all__ = ["ReferenceReading", "maker_field_of", "maker_key"]
