"""Each input, declared once: its reader, unit, label, help and choices, and how it is waived.

Python's keywords, the command line, application files, the API and the page's forms all follow
from these declarations. CONTRIBUTING.md shows how to add one.
"""
