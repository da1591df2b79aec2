"""`interchange` and `compare`: what fits where an old unit stood, and how it differs."""
