"""Replacements: what fits where a unit stood, and how it differs."""
