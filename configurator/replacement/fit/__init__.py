"""Whether one unit mounts in the place of another, from their figures and the series tables."""
