"""Tools for the catalog data: lint, errata and export."""
