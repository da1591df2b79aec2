"""Review a storeroom list: duplicates, units that can replace others, and rows to correct."""
