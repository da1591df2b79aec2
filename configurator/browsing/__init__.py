"""Ways in for a user who has no code: `search` takes plain words, and `browse` gives size tables.

`sizes` holds the standard units that both choose from, and `phrases` reads what was typed.
"""
