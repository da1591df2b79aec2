"""The search through the lines for the units that pass."""
