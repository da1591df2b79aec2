"""Tools for the catalog data: lint, errata, export, and a new line to edit."""
