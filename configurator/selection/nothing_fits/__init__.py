"""The answer when no unit passes: what conflicts, and which changes would work."""
