"""A line's files: their formats, and the tables and conditions in them."""
