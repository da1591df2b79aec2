"""Looking after the catalog data: lint, errata and export."""
