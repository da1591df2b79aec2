"""From text to a verdict."""
