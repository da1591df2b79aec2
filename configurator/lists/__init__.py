"""Whole lists of codes or requirements, given back with an answer on each row."""
