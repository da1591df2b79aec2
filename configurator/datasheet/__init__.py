"""The datasheet of a code: its description, figures and spares."""
