"""Bearing life under a duty, by each maker's own method."""
