"""Building a code field by field: which values each field can still take."""
