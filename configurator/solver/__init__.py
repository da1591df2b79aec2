"""Searching the configurations that the rules allow."""
